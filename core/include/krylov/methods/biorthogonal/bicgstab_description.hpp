#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline MethodDescription bicgstab_description() {
  return {
      .name = "bicgstab",
      .placement = placed::beside_product,
      .picture = "half-steps",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x"},
                    {"r", "r", Variable::Role::tracked},
                    {"shadow", R"(\tilde r)"},
                    {"p", "p"},
                    {"p-hat", R"(\hat p)"},
                    {"v", "v"},
                    {"s", "s", Variable::Role::tracked},
                    {"s-hat", R"(\hat s)"},
                    {"t", "t"},
                    {"rho", R"(\rho)"},
                    {"alpha", R"(\alpha)"},
                    {"omega", R"(\omega)"},
                    {"beta", R"(\beta)"}},
      .listing =
          {
              given_line,
              only_if("!left", residual_line),
              left_residual_line,
              {"shadow", 0, R"(\tilde r = r_0, \quad \rho_0 = (\tilde r, r_0))"},
              {"first-direction", 0, R"(p_0 = r_0)"},
              only_if("!left", test_line),
              left_test_line,
              right_solve_line("first-precondition", 1, R"(\hat p_k = M^{-1} p_k)"),
              {"first-product", 1, R"(v_k = A p_k)", "!left !right"},
              {"first-product", 1, R"(v_k = M^{-1} A p_k)", "left"},
              {"first-product", 1, R"(v_k = A \hat p_k)", "right"},
              {"alpha", 1, R"(\alpha_k = \rho_k \,/\, (\tilde r, v_k))"},
              {"first-half", 1, R"(x \gets x + \alpha_k p_k, \quad s_k = r_k - \alpha_k v_k)",
               "!right"},
              {"first-half", 1, R"(x \gets x + \alpha_k \hat p_k, \quad s_k = r_k - \alpha_k v_k)",
               "right"},
              {"half-test", 1,
               R"(\If \|s_k\| \le \mathrm{tol}\,\|b\| \AndAlso{\|b - Ax\| \le \mathrm{tol}\,\|b\|} \Then {r_{k+1} = s_k}, \ \Stop)",
               "!left"},
              {"half-test", 1,
               R"(\If \|s_k\| \le \mathrm{tol}\,\|M^{-1}b\| \AndAlso{\|b - Ax\| \le \mathrm{tol}\,\|b\|} \Then {r_{k+1} = s_k}, \ \Stop)",
               "left"},
              right_solve_line("second-precondition", 1, R"(\hat s_k = M^{-1} s_k)"),
              {"second-product", 1, R"(t_k = A s_k)", "!left !right"},
              {"second-product", 1, R"(t_k = M^{-1} A s_k)", "left"},
              {"second-product", 1, R"(t_k = A \hat s_k)", "right"},
              {"omega", 1, R"(\omega_k = (t_k, s_k) \,/\, (t_k, t_k))"},
              {"second-half", 1, R"(x \gets x + \omega_k s_k, \quad r_{k+1} = s_k - \omega_k t_k)",
               "!right"},
              {"second-half", 1,
               R"(x \gets x + \omega_k \hat s_k, \quad r_{k+1} = s_k - \omega_k t_k)", "right"},
              {"rho", 1, R"(\rho_{k+1} = (\tilde r, r_{k+1}))"},
              {"beta", 1, R"(\beta_k = (\rho_{k+1} / \rho_k)\,(\alpha_k / \omega_k))"},
              {"direction", 1, R"(p_{k+1} = r_{k+1} + \beta_k\,(p_k - \omega_k v_k))"},
              verify_line,
          },
      .advice = {recommended_when("!symmetric", "lean")},
  };
}

} // namespace krylov
