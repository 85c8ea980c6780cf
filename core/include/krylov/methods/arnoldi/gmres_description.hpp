#pragma once

#include "krylov/methods/arnoldi/arnoldi_listing.hpp"

namespace krylov {

inline MethodDescription gmres_description() {
  return {
      .name = "gmres",
      .like = "arnoldi",
      .options = {restart_option(), orthogonalization_option(), flag_option("flexible")},
      .placement =
          [](const Settings& settings, PreconditionerSide asked) {
            return settings.flag("flexible") ? placed::flexibly(settings, asked)
                                             : placed::beside_product(settings, asked);
          },
      .flexible = true,
      .picture = "hessenberg",
      .variables = arnoldi_solver_variables(),
      .listing = joined({
          {given_line,
           only_if("!left", residual_line),
           left_residual_line,
           {"first-vector", 0, R"(g_1 = \|r_0\|, \quad q_1 = r_0 / g_1)"},
           {"test", 0, R"(\For k = 1, 2, \dots \While |g_k| > \mathrm{tol}\,\|b\|)", "!left"},
           {"test", 0, R"(\For k = 1, 2, \dots \While |g_k| > \mathrm{tol}\,\|M^{-1}b\|)", "left"},
           {"", 1, R"(\If k > m)", "restart"},
           {"restart-move", 2, R"(x_0 \gets x_0 + Q_m R_m^{-1} g_{1:m})",
            "restart !preconditioned !right"},
           {"restart-move", 2, R"(x_0 \gets x_0 + M^{-1} Q_m R_m^{-1} g_{1:m})", "right restart"},
           {"restart-move", 2, R"(x_0 \gets x_0 + Z_m R_m^{-1} g_{1:m})",
            "restart preconditioned"}},
          restart_lines(),
          arnoldi_lines(),
          old_rotation_lines(),
          new_rotation_lines(),
          {{"solve", 0, R"(\Solve R_k\, y = g_{1:k})"},
           {"combine", 0, R"(x = x_0 + Q_k\, y)", "!preconditioned !right"},
           {"combine", 0, R"(x = x_0 + M^{-1} Q_k\, y)", "right"},
           {"combine", 0, R"(x = x_0 + Z_k\, y)", "preconditioned"},
           verify_line},
      }),
      .advice = {recommended_when("!symmetric", "optimal")},
  };
}

} // namespace krylov
