#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline MethodDescription bicgstab_description() {
  return {
      .name = "bicgstab",
      .picture = "half-steps",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x"},
                    {"r", "r", Variable::Role::tracked},
                    {"shadow", R"(\tilde r)"},
                    {"p", "p"},
                    {"v", "v"},
                    {"s", "s", Variable::Role::tracked},
                    {"t", "t"},
                    {"rho", R"(\rho)"},
                    {"alpha", R"(\alpha)"},
                    {"omega", R"(\omega)"},
                    {"beta", R"(\beta)"}},
      .listing =
          {
              given_line,
              residual_line,
              {"shadow", 0, R"(\tilde r = r_0, \quad \rho_0 = (\tilde r, r_0))"},
              {"first-direction", 0, R"(p_0 = r_0)"},
              test_line,
              {"first-product", 1, R"(v_k = A p_k)"},
              {"alpha", 1, R"(\alpha_k = \rho_k \,/\, (\tilde r, v_k))"},
              {"first-half", 1, R"(x \gets x + \alpha_k p_k, \quad s_k = r_k - \alpha_k v_k)"},
              {"half-test", 1,
               R"(\If \|s_k\| \le \mathrm{tol}\,\|b\| \Then r_{k+1} = s_k, \ \Stop)"},
              {"second-product", 1, R"(t_k = A s_k)"},
              {"omega", 1, R"(\omega_k = (t_k, s_k) \,/\, (t_k, t_k))"},
              {"second-half", 1, R"(x \gets x + \omega_k s_k, \quad r_{k+1} = s_k - \omega_k t_k)"},
              {"rho", 1, R"(\rho_{k+1} = (\tilde r, r_{k+1}))"},
              {"beta", 1, R"(\beta_k = (\rho_{k+1} / \rho_k)\,(\alpha_k / \omega_k))"},
              {"direction", 1, R"(p_{k+1} = r_{k+1} + \beta_k\,(p_k - \omega_k v_k))"},
              verify_line,
          },
      .advice = {recommended_when("!symmetric", "lean")},
  };
}

} // namespace krylov
