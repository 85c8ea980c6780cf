// The full orthogonalisation method: the iterate whose residual is orthogonal to the Krylov space.
// Saad, 1981. It solves H_k y = |r_0| e_1 with the rotations of GMRES, all but the last.
#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/parts/arnoldi_solver.hpp"

namespace krylov {

/// rho_k = |g_(k+1)| / |c_k|, where |g_(k+1)| is the residual of GMRES and c_k measures its
/// progress.
inline std::optional<Reading> read_fom_peak(const Evidence& run) {
  const Index k = run.iteration();
  const Choice gmres{"gmres", run.settings().values()};
  const auto now = run.twin_residual(gmres, k);
  const auto before = run.twin_residual(gmres, k - 1);
  const std::vector<Complex> rho = run.settled().scalars("rho");
  if (!now || !before || rho.empty()) return std::nullopt;
  const double cosine_squared = 1 - (*now / *before) * (*now / *before);
  if (!(cosine_squared > 0)) return std::nullopt;
  const double predicted = *now / std::sqrt(cosine_squared);
  // A cosine from a difference of squares is this much less accurate.
  return Reading{
      {k, k - 1}, run.residual(k), predicted, run.above_noise(predicted) / cosine_squared};
}

template <class Scalar> class Fom final : public Copyable<Fom<Scalar>, ArnoldiSolver<Scalar>> {
public:
  using Copyable<Fom, ArnoldiSolver<Scalar>>::Copyable;

  static MethodInfo info() {
    return {
        .name = "fom",
        .like = "gmres",
        .options = {restart_option(), orthogonalization_option()},
        .picture = "hessenberg",
        .variables = arnoldi_solver_variables(),
        .listing = joined({
            {given_line,
             residual_line,
             {"first-vector", 0, R"(g_1 = \|r_0\|, \quad q_1 = r_0 / g_1)"},
             {"test", 0, R"(\For k = 1, 2, \dots \While \|r_{k-1}\| > \mathrm{tol}\,\|b\|)"},
             {"", 1, R"(\If k > m)", "restart"},
             {"restart-move", 2, R"(x_0 \gets x_0 + Q_m H_m^{-1} \|r_0\| e_1)", "restart"}},
            restart_lines(),
            arnoldi_lines(),
            old_rotation_lines(),
            {{"galerkin", 1,
              R"(\If R_{kk} \ne 0 \Then \|r_k\| = \rho_k = h_{k+1,k}\,|g_k / R_{kk}|)"}},
            new_rotation_lines(),
            {{"solve", 0, R"(\Solve H_k\, y = \|r_0\|\, e_1)"},
             {"combine", 0, R"(x = x_0 + Q_k\, y)"},
             verify_line},
        }),
        .theory = {
            .keeps = {"q"},
            .pairings = {orthonormal_basis()},
            .identities = {theory::arnoldi_relation(R"(\|A Q_{\I} - Q_{\J} \bar H_{\I}\|)", "q"),
                           theory::same_residual("same-as-cg", "CG", "cg",
                                                 "symmetric !transformed !restart"),
                           {"fom-peak", Identity::Relation::equal, R"(\|r_{\I}\| / \|b\|)",
                            R"(\gamma_{\I} / \sqrt{1 - \gamma_{\I}^2 / \gamma_{\J}^2})",
                            read_fom_peak, "!restart"}},
            .ritz = Ritz::reported,
            .roots = theory::ritz_roots}};
  }

  Step iterate(Trace& trace) override {
    if (this->cycle_is_full()) {
      if (this->best_.columns == 0) return Step::breakdown(Reason::restart_stalled);
      this->restart(trace);
      if (this->first_norm_ == 0) return Step::breakdown(Reason::restart_stalled);
    }
    const Index k = this->columns();
    Vector<Scalar> h = this->next_column(trace);

    // A singular H_k has no iterate: the one before it stands, and the method goes on.
    if (is_rounding(std::abs(h[k]), kernels::norm(h))) {
      trace.forget("rho");
    } else {
      const Scalar last_y = this->g_[k] / h[k];
      this->best_ = {k + 1, last_y, std::abs(h[k + 1] * last_y)};
      trace.set({"rho", k + 1}, this->best_.residual_norm);
    }
    trace.line("galerkin");

    if (!this->triangularise(std::move(h), trace)) return Step::breakdown(Reason::singular_matrix);
    return this->outcome();
  }
};

} // namespace krylov
