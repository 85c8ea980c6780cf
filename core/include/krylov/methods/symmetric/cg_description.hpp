#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline MethodDescription cg_description() {
  return {
      .name = "cg",
      .needs = {.symmetric = true, .definite = true},
      .options = {without_default(flag_option("indefinite"))},
      .placement = placed::symmetrically,
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"r", "r"},
                    {"z", "z"},
                    {"p", "p"},
                    {"w", "w"},
                    {"alpha", R"(\alpha)"},
                    {"beta", R"(\beta)"}},
      .listing =
          {
              given_line,
              residual_line,
              {"first-direction", 0, R"(p_0 = r_0)", "!preconditioned"},
              {"first-direction", 0, R"(p_0 = z_0 = M^{-1} r_0)", "preconditioned"},
              test_line,
              {"product", 1, R"(w_k = A p_k)"},
              {"alpha", 1, R"(\alpha_k = (r_k, r_k) \,/\, (p_k, w_k))", "!preconditioned"},
              {"alpha", 1, R"(\alpha_k = (r_k, z_k) \,/\, (p_k, w_k))", "preconditioned"},
              {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
              {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
              {"precondition", 1, R"(z_{k+1} = M^{-1} r_{k+1})", "preconditioned"},
              {"beta", 1, R"(\beta_k = (r_{k+1}, r_{k+1}) \,/\, (r_k, r_k))", "!preconditioned"},
              {"beta", 1, R"(\beta_k = (r_{k+1}, z_{k+1}) \,/\, (r_k, z_k))", "preconditioned"},
              {"direction", 1, R"(p_{k+1} = r_{k+1} + \beta_k p_k)", "!preconditioned"},
              {"direction", 1, R"(p_{k+1} = z_{k+1} + \beta_k p_k)", "preconditioned"},
              verify_line,
          },
      .advice = {recommended_when("positive", "definite")},
  };
}

} // namespace krylov
