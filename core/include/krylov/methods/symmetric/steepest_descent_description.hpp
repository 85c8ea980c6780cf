#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline MethodDescription steepest_descent_description() {
  return {
      .name = "steepest-descent",
      .like = "cg",
      .needs = {.symmetric = true, .definite = true},
      .placement = placed::symmetrically,
      .flexible = true,
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"r", "r"},
                    {"z", "z"},
                    {"w", "w"},
                    {"alpha", R"(\alpha)"}},
      .listing =
          {
              given_line,
              residual_line,
              test_line,
              {"precondition", 1, R"(z_k = M^{-1} r_k)", "preconditioned"},
              {"product", 1, R"(w_k = A r_k)", "!preconditioned"},
              {"product", 1, R"(w_k = A z_k)", "preconditioned"},
              {"alpha", 1, R"(\alpha_k = (r_k, r_k) \,/\, (r_k, w_k))", "!preconditioned"},
              {"alpha", 1, R"(\alpha_k = (z_k, r_k) \,/\, (z_k, w_k))", "preconditioned"},
              {"move", 1, R"(x_{k+1} = x_k + \alpha_k r_k)", "!preconditioned"},
              {"move", 1, R"(x_{k+1} = x_k + \alpha_k z_k)", "preconditioned"},
              {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
              verify_line,
          },
  };
}

} // namespace krylov
