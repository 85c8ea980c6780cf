// The spaces of the IDR theorem: G_0 is the whole Krylov space, and G_j = (I - omega_j A)(G_(j-1) ∩
// S), where S is orthogonal to the shadow vectors.
#include "krylov/algebra/gram_schmidt.hpp"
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
    kernels::add_scaled(v, -omega, run.apply(v));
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
  const KrylovSpace* whole = run.unknowns() <= largest ? run.krylov_space(run.unknowns()) : nullptr;
  if (whole == nullptr) throw Error("too-large-to-analyse", {{"most", double{largest}}});
  Columns<Complex> space = whole->basis();
  Spaces view{{static_cast<Index>(space.size())}, 0};
  for (const Complex omega : run.scalars("space-omega")) {
    if (space.empty()) break;
    space = next_space(run, space, omega);
    view.dimensions.push_back(std::ssize(space));
  }
  const auto r = run.vector("r");
  const double first = kernels::norm(*run.analysis().at_iteration(0).vector("r"));
  if (r && first > 0) view.distance = kernels::norm(orthogonal_part(*r, space)) / first;
  return view;
}

} // namespace krylov::views
