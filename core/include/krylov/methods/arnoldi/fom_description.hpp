#pragma once

#include "krylov/methods/arnoldi/arnoldi_listing.hpp"

namespace krylov {

inline MethodDescription fom_description() {
  return {
      .name = "fom",
      .like = "gmres",
      .options = {restart_option(), orthogonalization_option()},
      .placement = placed::beside_product,
      .picture = "hessenberg",
      .variables = arnoldi_solver_variables(),
      .listing = joined({
          {given_line,
           only_if("!left", residual_line),
           left_residual_line,
           {"first-vector", 0, R"(g_1 = \|r_0\|, \quad q_1 = r_0 / g_1)"},
           {"test", 0, R"(\For k = 1, 2, \dots \While \|r_{k-1}\| > \mathrm{tol}\,\|b\|)", "!left"},
           {"test", 0, R"(\For k = 1, 2, \dots \While \|r_{k-1}\| > \mathrm{tol}\,\|M^{-1}b\|)",
            "left"},
           {"", 1, R"(\If k > m)", "restart"},
           {"restart-move", 2, R"(x_0 \gets x_0 + Q_m H_m^{-1} \|r_0\| e_1)", "restart !right"},
           {"restart-move", 2, R"(x_0 \gets x_0 + M^{-1} Q_m H_m^{-1} \|r_0\| e_1)",
            "right restart"}},
          restart_lines(),
          arnoldi_lines(),
          old_rotation_lines(),
          {{"galerkin", 1,
            R"(\If R_{kk} \ne 0 \Then \|r_k\| = \rho_k = h_{k+1,k}\,|g_k / R_{kk}|)"}},
          new_rotation_lines(),
          {{"solve", 0, R"(\Solve H_k\, y = \|r_0\|\, e_1)"},
           {"combine", 0, R"(x = x_0 + Q_k\, y)", "!right"},
           {"combine", 0, R"(x = x_0 + M^{-1} Q_k\, y)", "right"},
           verify_line},
      }),
  };
}

} // namespace krylov
