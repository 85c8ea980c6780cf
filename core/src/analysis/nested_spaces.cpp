// The spaces of the IDR theorem: G_0 is the whole Krylov space, and G_j = (I - omega_j A)(G_(j-1) ∩
// S), where S is orthogonal to the shadow vectors.
#include "krylov/algebra/gram_schmidt.hpp"
#include "krylov/algebra/random.hpp"
#include "krylov/analysis/run_views.hpp"

namespace krylov::views {
namespace {

/// Adds the candidates to an orthonormal basis, the most independent first, until the rest is at
/// most `negligible`.
void extend(Columns<Complex>& basis, Columns<Complex> candidates, double negligible) {
  for (Vector<Complex>& v : candidates) v = orthogonal_part(v, basis);
  while (!candidates.empty()) {
    const auto longest =
        std::max_element(candidates.begin(), candidates.end(), [](const auto& a, const auto& b) {
          return kernels::squared_norm(a) < kernels::squared_norm(b);
        });
    Vector<Complex> q = orthogonal_part(*longest, basis);
    candidates.erase(longest);
    const double length = kernels::norm(q);
    if (!(length > negligible)) return;
    kernels::scale(q, Complex(1 / length));
    for (Vector<Complex>& v : candidates) kernels::add_scaled(v, -kernels::dot(q, v), q);
    basis.push_back(std::move(q));
  }
}

/// The part of a Krylov basis that rounding has left intact, and whether that is all of it.
struct TrustedBasis {
  Columns<Complex> vectors;
  bool whole;
};

/// Where the space is invariant, Arnoldi goes on with its own rounding errors, which may have grown
/// past any fixed tolerance. A second run with other errors tells them from true vectors.
TrustedBasis trusted_basis(const RunSnapshot& run, const Vector<Complex>& start) {
  constexpr double intact = 1e-4;
  const Operators& operators = run.analysis().plan().operators();
  const double rounding = operators.placement().used() ? run.rounding() : epsilon<double>;
  Random random(1);
  const auto shaken = [&](Vector<Complex> v, double errors) {
    const Vector<Complex> jitter = random.vector<Complex>(v.size());
    kernels::add_scaled(v, Complex(4 * errors * kernels::norm(v) / kernels::norm(jitter)), jitter);
    return v;
  };
  const LinearMap A = [&](const Vector<Complex>& v) { return applied(operators, v, true); };
  const LinearMap same = [](const Vector<Complex>& v) { return v; };
  KrylovSpace one(A, same, false, start);
  KrylovSpace other([&](const Vector<Complex>& v) { return shaken(A(v), rounding); }, same, false,
                    shaken(start, rounding));
  one.grow_to(start.size());
  other.grow_to(start.size());

  Columns<Complex> basis = one.basis();
  const DenseMatrix<Complex> H = one.hessenberg(start.size());
  for (Index k = 1; k < std::ssize(basis); ++k) {
    const double apart = k < std::ssize(other.basis())
                             ? kernels::norm(Vector<Complex>(basis[k] - other.basis()[k]))
                             : 1;
    if (apart <= intact) continue;
    // An end shows as a short vector that is all error. Errors that grow step by step hide it.
    const bool ended = apart > 0.1 && std::abs(H(k, k - 1)) <=
                                          intact * kernels::norm(Vector<Complex>(H.col(k - 1)));
    const bool last = k + 1 == start.size() && apart <= 0.1;
    if (!last) basis.resize(k);
    return {basis, ended || last};
  }
  return {basis, true};
}

Columns<Complex> next_space(const RunSnapshot& run, const Columns<Complex>& space, Complex omega) {
  constexpr double negligible = 1e-10;
  Columns<Complex> shadows; // as the space sees them
  for (const Index i : run.subscripts("p")) {
    const Vector<Complex> p = *run.vector("p", i);
    shadows.emplace_back(p - orthogonal_part(p, space));
  }
  Columns<Complex> split;
  extend(split, shadows, negligible);
  const auto lost = std::ssize(split);
  extend(split, space, 1e-3);

  Columns<Complex> images(split.begin() + lost, split.end());
  double largest = 1;
  for (Vector<Complex>& v : images) {
    kernels::add_scaled(v, -omega, applied(run.analysis().plan().operators(), v, true));
    largest = std::max(largest, kernels::norm(v));
  }
  Columns<Complex> next;
  extend(next, images, negligible * largest);
  return next;
}

} // namespace

Spaces spaces(const RunSnapshot& snapshot) {
  constexpr Index largest = 100;
  const RunSnapshot run = snapshot.settled();
  if (run.unknowns() > largest || run.analysis().plan().facts().hold("varying")) {
    throw Error("too-large-to-analyse", {{"most", double{largest}}});
  }
  const Vector<Complex> start = run.analysis().at_iteration(0).vector("r").value();
  auto [space, whole] = trusted_basis(run, start);
  Spaces view{{}, 0};
  if (!whole) {
    view.krylov_at_least = std::ssize(space);
    space.clear();
    for (Index i = 0; i < start.size(); ++i) {
      space.emplace_back(Vector<Complex>::Unit(start.size(), i));
    }
  }
  view.dimensions.push_back(std::ssize(space));
  for (const Complex omega : run.scalars("space-omega")) {
    if (space.empty()) break;
    space = next_space(run, space, omega);
    view.dimensions.push_back(std::ssize(space));
  }
  const auto r = run.vector("r");
  const double first = kernels::norm(start);
  if (r && first > 0) view.distance = kernels::norm(orthogonal_part(*r, space)) / first;
  return view;
}

} // namespace krylov::views
