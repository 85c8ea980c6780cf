// GMRES, full or restarted: the iterate of least residual in the Krylov space. Saad and Schultz,
// 1986. The flexible form, which keeps the preconditioned vectors, is Saad's, 1993.
#pragma once

#include "krylov/parts/arnoldi_solver.hpp"

namespace krylov {

template <class Scalar> class Gmres final : public Copyable<Gmres<Scalar>, ArnoldiSolver<Scalar>> {
public:
  using Copyable<Gmres, ArnoldiSolver<Scalar>>::Copyable;

  static MethodInfo info() {
    return {
        .name = "gmres",
        .like = "arnoldi",
        .options = {restart_option(), orthogonalization_option(), flag_option("flexible")},
        .placement =
            [](const Settings& settings, Side asked) {
              return settings.flag("flexible") ? inside_unless_left(settings, asked) : asked;
            },
        .flexible = true,
        .picture = "hessenberg",
        .variables = arnoldi_solver_variables(),
        .listing = joined({
            {given_line,
             residual_line,
             {"first-vector", 0, R"(g_1 = \|r_0\|, \quad q_1 = r_0 / g_1)"},
             {"test", 0, R"(\For k = 1, 2, \dots \While |g_k| > \mathrm{tol}\,\|b\|)"},
             {"", 1, R"(\If k > m)", "restart"},
             {"restart-move", 2, R"(x_0 \gets x_0 + Q_m R_m^{-1} g_{1:m})",
              "restart !preconditioned"},
             {"restart-move", 2, R"(x_0 \gets x_0 + Z_m R_m^{-1} g_{1:m})",
              "restart preconditioned"}},
            restart_lines(),
            arnoldi_lines(),
            old_rotation_lines(),
            new_rotation_lines(),
            {{"solve", 0, R"(\Solve R_k\, y = g_{1:k})"},
             {"combine", 0, R"(x = x_0 + Q_k\, y)", "!preconditioned"},
             {"combine", 0, R"(x = x_0 + Z_k\, y)", "preconditioned"},
             verify_line},
        }),
        .theory = {.keeps = {"q", "z"},
                   .pairings = {orthonormal_basis()},
                   .identities = {theory::arnoldi_relation(R"(\|A Q_{\I} - Q_{\J} \bar H_{\I}\|)",
                                                           "q", "!preconditioned"),
                                  theory::arnoldi_relation(R"(\|A Z_{\I} - Q_{\J} \bar H_{\I}\|)",
                                                           "q", "preconditioned"),
                                  theory::residual_never_rises()},
                   .ritz = Ritz::reported,
                   .roots = theory::harmonic_roots}};
  }

  Step iterate(Trace& trace) override {
    if (this->cycle_is_full()) {
      const auto before = this->first_norm_;
      this->restart(trace);
      // After a cycle that gained nothing, the next would only repeat it.
      if (!(this->first_norm_ > 0 && this->first_norm_ < before)) {
        return Step::breakdown(Reason::restart_stalled);
      }
    }
    const Index k = this->columns();
    if (!this->triangularise(this->next_column(trace), trace)) {
      return Step::breakdown(Reason::singular_matrix);
    }

    // The rotations leave the residual of the least-squares problem in the last entry of g.
    this->best_ = {k + 1, this->g_[k] / this->R_[k][k], std::abs(this->g_[k + 1])};
    return this->outcome();
  }
};

} // namespace krylov
