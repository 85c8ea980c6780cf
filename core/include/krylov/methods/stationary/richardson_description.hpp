#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline MethodDescription richardson_description() {
  return {
      .name = "richardson",
      .options = {without_default(real_option("omega", 1, -1e300, 1e300))},
      .placement = placed::right_by_method,
      .flexible = true,
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"r", "r"},
                    {"z", "z"},
                    {"omega", R"(\omega)"}},
      .listing =
          {
              given_line,
              {"omega", 0, R"(\Given \omega)", "omega"},
              {"omega", 0, R"(\omega = 1 / \|A\|_\infty)", "!omega !preconditioned"},
              {"omega", 0, R"(\omega = 1)", "!omega preconditioned"},
              residual_line,
              test_line,
              {"precondition", 1, R"(z_k = M^{-1} r_k)", "preconditioned"},
              {"move", 1, R"(x_{k+1} = x_k + \omega\, r_k)", "!preconditioned"},
              {"move", 1, R"(x_{k+1} = x_k + \omega\, z_k)", "preconditioned"},
              {"update", 1, R"(r_{k+1} = b - A x_{k+1})"},
              verify_line,
          },
      .advice = {no_guarantee_when("!positive"), no_guarantee_when("!symmetric")},
  };
}

} // namespace krylov
