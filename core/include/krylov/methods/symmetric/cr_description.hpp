#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline MethodDescription cr_description() {
  return {
      .name = "cr",
      .needs = {.symmetric = true},
      .placement = placed::symmetrically,
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"r", "r"},
                    {"z", "z"},
                    {"t", "t"},
                    {"p", "p"},
                    {"w", "w"},
                    {"u", "u"},
                    {"rho", R"(\rho)"},
                    {"beta", R"(\beta)"},
                    {"alpha", R"(\alpha)"}},
      .listing =
          {
              given_line,
              residual_line,
              {"precondition", 0, R"(z_0 = M^{-1} r_0)", "preconditioned"},
              test_line,
              {"product", 1, R"(t_k = A r_k, \quad \rho_k = (r_k, t_k))", "!preconditioned"},
              {"product", 1, R"(t_k = A z_k, \quad \rho_k = (z_k, t_k))", "preconditioned"},
              {"beta", 1, R"(\beta_k = \rho_k / \rho_{k-1} \quad (\beta_0 = 0))"},
              {"direction", 1, R"(p_k = r_k + \beta_k p_{k-1})", "!preconditioned"},
              {"direction", 1, R"(p_k = z_k + \beta_k p_{k-1})", "preconditioned"},
              {"image", 1, R"(w_k = t_k + \beta_k w_{k-1})"},
              {"precondition-image", 1, R"(u_k = M^{-1} w_k)", "preconditioned"},
              {"alpha", 1, R"(\alpha_k = \rho_k \,/\, (w_k, w_k))", "!preconditioned"},
              {"alpha", 1, R"(\alpha_k = \rho_k \,/\, (w_k, u_k))", "preconditioned"},
              {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
              {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)", "!preconditioned"},
              {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k, \quad z_{k+1} = z_k - \alpha_k u_k)",
               "preconditioned"},
              verify_line,
          },
      .advice = {no_guarantee_when("!positive !negative")},
  };
}

} // namespace krylov
