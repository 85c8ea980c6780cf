#include "krylov/algebra/gram_schmidt.hpp"
#include "krylov/analysis/run_analysis.hpp"

namespace krylov::theory {
namespace {

using Relation = Identity::Relation;

/// Rounding errors that are larger than this, beside the start, are no zero.
constexpr double most_noise = 1e-3;

bool is_zero(const TrueResidual& r) {
  return (r.collapsed || r.norm <= r.noise) && r.norm <= most_noise;
}

/// An orthonormal basis of the range of A^H, to which a dependent row adds nothing.
Columns<Complex> row_space(const Matrix& A) {
  const DenseMatrix<Complex> all = A.dense().matrix();
  Columns<Complex> basis;
  for (Index i = 0; i < all.rows(); ++i) {
    const Vector<Complex> row = all.row(i).adjoint();
    Vector<Complex> q = orthogonal_part(row, basis);
    const double length = kernels::norm(q);
    if (!(length > 64 * epsilon<double> * kernels::norm(row))) continue;
    for (Complex& entry : q) entry /= length;
    basis.push_back(std::move(q));
  }
  return basis;
}

Identity within_bound(std::string id, std::string tex, double (*bound)(double, Index)) {
  const auto read = [bound](const RunSnapshot& run) -> std::optional<IdentityReading> {
    const Index k = run.iteration();
    if (k == 0) return std::nullopt;
    Spectra& spectra = run.analysis().spectra();
    const bool preconditioned = spectra.has_preconditioned();
    if (!spectra.eigenvalues(preconditioned) || !spectra.definite()) return std::nullopt;
    const Condition kappa = spectra.eigenvalue_ratio(preconditioned);
    if (kappa.kind == Condition::Kind::at_least) return std::nullopt;
    const std::vector<double>& errors = run.analysis().energy().up_to(k);
    if (k >= std::ssize(errors)) return std::nullopt;
    return compare_norms({k}, errors[k], bound(kappa.value, k), run.analysis().energy().noise());
  };
  return {std::move(id), Relation::at_most,   R"(\|e_{\I}\|_A / \|e_0\|_A)", std::move(tex),
          read,          "symmetric !varying"};
}

} // namespace

Identity on_residuals(Identity identity, std::string_view left, std::string_view right,
                      bool sided) {
  const auto add = [&](std::string_view when, bool solved, const char* measure) {
    const auto norm_at = [&](std::string_view x) {
      const std::string r = "b - A " + std::string(x);
      return R"(\|)" + (solved ? "M^{-1}(" + r + ")" : r) + R"(\| / \|)" + measure + R"(\|)";
    };
    identity.forms.push_back(
        {when, norm_at(left), right.empty() ? identity.right : norm_at(right)});
  };
  add("!left !relative-to-start", false, "b");
  add("!left relative-to-start", false, "r_0");
  if (sided) {
    add("left !relative-to-start", true, "M^{-1}b");
    add("left relative-to-start", true, "r_0");
  }
  identity.left = identity.forms.front().left;
  identity.right = identity.forms.front().right;
  return identity;
}

Identity on_either_side(Identity identity) {
  const auto with = [&](const char* matrix) {
    return std::string(identity.left).replace(identity.left.find('A'), 1, matrix);
  };
  identity.forms = {{"!left !right", identity.left, identity.right},
                    {"left", with("M^{-1}A"), identity.right},
                    {"right", with("AM^{-1}"), identity.right}};
  return identity;
}

IdentityReading compare_norms(std::vector<Index> indices, double left, double right, double noise) {
  IdentityReading reading{std::move(indices), left, right, right, noise};
  if (const double larger = std::max(left, right); larger <= noise) {
    reading.remark = larger <= most_noise ? Remark::both_zero : Remark::blurred;
  }
  return reading;
}

IdentityReading compare_residuals(std::vector<Index> indices, const TrueResidual& left,
                                  const TrueResidual& right) {
  IdentityReading reading =
      compare_norms(std::move(indices), left.norm, right.norm, std::max(left.noise, right.noise));
  if (is_zero(left) && is_zero(right)) reading.remark = Remark::both_zero;
  return reading;
}

std::optional<IdentityReading> read_termination(const RunSnapshot& run, double bound) {
  const Index k = run.iteration();
  if (k == 0) return std::nullopt;
  IdentityReading reading{{}, static_cast<double>(k), bound};
  const Index last = std::min(k, static_cast<Index>(bound));
  for (Index step = 1; step <= last; ++step) {
    const auto r = run.true_residual(step);
    if (!r) return std::nullopt;
    if (r->plain_norm > std::sqrt(run.rounding()) && !is_zero(*r)) continue;
    // Steps past the bound that only polish a solution do not count against it.
    if (k > last) reading.left = static_cast<double>(step);
    return reading;
  }
  if (k == last) reading.remark = Remark::unsolved;
  return reading;
}

Identity same_residual(std::string id, const Twin& twin) {
  const auto read = [twin](const RunSnapshot& run) -> std::optional<IdentityReading> {
    const Index k = run.iteration() -
                    (twin.every != nullptr ? run.iteration() % twin.every(run.settings()) : 0);
    if (k == 0) return std::nullopt;
    const Index steps = twin.by_products ? run.iteration_products() : k;
    const auto own = run.true_residual(k);
    const auto other = run.twin(twin.twin(run.settings()), steps);
    if (!own || !other) return std::nullopt;
    return compare_residuals({k, steps}, *own, *other);
  };
  return on_residuals({std::move(id), Relation::equal, "", "", read, twin.when}, R"(x_{\I})",
                      R"(x_{\J}^{\mathrm{)" + twin.label + "}}", twin.sided);
}

Identity same_residual(std::string id, std::string label, const char* method,
                       std::string_view when) {
  return same_residual(std::move(id), {std::move(label),
                                       [method](const Settings&) { return Choice{method}; }, when});
}

Identity symmetric_twin(std::string id, std::string label, const char* method,
                        std::string_view when) {
  return same_residual(std::move(id), {.label = std::move(label),
                                       .twin = [method](const Settings&) { return Choice{method}; },
                                       .when = when,
                                       .sided = false});
}

Identity residual_never_rises() {
  const auto read = [](const RunSnapshot& run) -> std::optional<IdentityReading> {
    const Index k = run.iteration();
    const auto before = run.true_residual(k - 1);
    const auto now = before ? run.true_residual(k) : std::nullopt;
    if (!before || !now) return std::nullopt;
    return compare_residuals({k, k - 1}, *now, *before);
  };
  return on_residuals({"never-rises", Relation::at_most, "", "", read}, R"(x_{\I})", R"(x_{\J})");
}

Identity arnoldi_relation(std::string tex, std::string_view basis, std::string_view when) {
  const auto read = [basis](const RunSnapshot& snapshot) -> std::optional<IdentityReading> {
    const RunSnapshot run = snapshot.settled();
    const auto H = run.hessenberg();
    const Index k = H ? H->cols() : 0;
    if (k == 0 ||
        static_cast<double>(k * k) * static_cast<double>(run.unknowns()) > limits::analysis_work) {
      return std::nullopt;
    }
    Columns<Complex> Q;
    for (const Index j : run.subscripts(basis)) Q.push_back(*run.vector(basis, j));
    Vector<double> gaps(k);
    for (Index j = 0; j < k; ++j) {
      Vector<Complex> gap = run.apply(run.vector("z", j + 1).value_or(Q[j]));
      for (Index i = 0; i < std::ssize(Q); ++i) {
        if ((*H)(i, j) != 0.0) kernels::add_scaled(gap, -(*H)(i, j), Q[i]);
      }
      // Where the process ends, the last vector is left unnormalised: only its length is known.
      gaps[j] = kernels::norm(gap) - (j + 1 < std::ssize(Q) ? 0 : std::abs((*H)(j + 1, j)));
    }
    return IdentityReading{
        {k, k + 1}, kernels::norm(gaps), 0, Entries::of(*H).norm() * kernels::norm(Q[0])};
  };
  return {"arnoldi-relation", Relation::zero, std::move(tex), "", read, when};
}

Identity shortest_solution() {
  const auto read = [](const RunSnapshot& run) -> std::optional<IdentityReading> {
    constexpr double most_work = 1e7;
    const Matrix& A = run.analysis().plan().problem().matrix;
    const Index k = run.subscripts("x").back();
    if (k == 0 ||
        std::pow(static_cast<double>(A.rows()), 2) * static_cast<double>(A.columns()) > most_work) {
      return std::nullopt;
    }
    const Vector<Complex> x = *run.vector("x", k);
    const Vector<Complex> moved = x - *run.vector("x", 0);
    return IdentityReading{{k},
                           kernels::norm(orthogonal_part(moved, row_space(A))),
                           0,
                           kernels::norm(moved),
                           100 * run.rounding() * kernels::norm(x)};
  };
  return {"shortest-solution",
          Relation::zero,
          R"(\operatorname{dist}(x_{\I} - x_0, \Range A^T))",
          "",
          read,
          "wide"};
}

Identity within_descent_bound() {
  return within_bound("descent-bound", R"(\bigl(\tfrac{\kappa - 1}{\kappa + 1}\bigr)^{\I})",
                      descent_bound);
}

Identity within_chebyshev_bound() {
  return within_bound("chebyshev-bound",
                      R"(2 \bigl(\tfrac{\sqrt\kappa - 1}{\sqrt\kappa + 1}\bigr)^{\I})",
                      chebyshev_bound);
}

} // namespace krylov::theory
