#include "krylov/algebra/dense.hpp"
#include "krylov/analysis/run_analysis.hpp"

namespace krylov::theory {
namespace {

using Relation = Identity::Relation;

constexpr const char* relative_residual = R"(\|r_{\I}\| / \|b\|)";

Identity within_bound(std::string id, std::string tex, double (*bound)(double, Index)) {
  const auto read = [bound](const RunSnapshot& run) -> std::optional<IdentityReading> {
    const Index k = run.iteration();
    if (k == 0) return std::nullopt;
    Spectra& spectra = run.analysis().spectra();
    const auto& eigenvalues = spectra.eigenvalues(spectra.has_preconditioned());
    if (!eigenvalues || eigenvalues->front().real() <= 0) return std::nullopt;
    const std::vector<double>& errors = run.analysis().energy().up_to(k);
    if (k >= std::ssize(errors)) return std::nullopt;
    const double most = bound(spectra.condition(spectra.has_preconditioned()).value, k);
    return IdentityReading{{k}, errors[k], most, run.above_noise(most)};
  };
  return {std::move(id), Relation::at_most,   R"(\|e_{\I}\|_A / \|e_0\|_A)", std::move(tex),
          read,          "symmetric !varying"};
}

} // namespace

Identity same_residual(std::string id, const Twin& twin) {
  const auto read = [twin](const RunSnapshot& run) -> std::optional<IdentityReading> {
    const Index k = run.iteration() -
                    (twin.every != nullptr ? run.iteration() % twin.every(run.settings()) : 0);
    if (k == 0) return std::nullopt;
    const Index steps = twin.by_products ? run.iteration_products() : k;
    const auto other = run.twin_residual(twin.twin(run.settings()), steps);
    if (!other) return std::nullopt;
    return IdentityReading{{k, steps}, run.residual(k), *other, run.above_noise(*other)};
  };
  return {std::move(id),
          Relation::equal,
          relative_residual,
          R"(\|r_{\J}^{\mathrm{)" + twin.label + R"(}}\| / \|b\|)",
          read,
          twin.when};
}

Identity same_residual(std::string id, std::string label, const char* method,
                       std::string_view when) {
  return same_residual(std::move(id), {std::move(label),
                                       [method](const Settings&) { return Choice{method}; }, when});
}

Identity residual_never_rises() {
  const auto read = [](const RunSnapshot& run) -> std::optional<IdentityReading> {
    const Index k = run.iteration();
    if (k == 0) return std::nullopt;
    return IdentityReading{
        {k, k - 1}, run.residual(k), run.residual(k - 1), run.above_noise(run.residual(k - 1))};
  };
  return {"never-rises", Relation::at_most, relative_residual, R"(\|r_{\J}\| / \|b\|)", read};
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
      gaps[j] = kernels::norm(gap);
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
    const dense::Matrix rows = dense::adjoint(A.dense().matrix());
    const Vector<Complex> x = *run.vector("x", k);
    const dense::Matrix moved = x - *run.vector("x", 0);
    const dense::Matrix outside = moved - dense::product(rows, dense::least_squares(rows, moved));
    return IdentityReading{
        {k}, Entries::of(outside).norm(), 0, Entries::of(moved).norm() + kernels::norm(x)};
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
