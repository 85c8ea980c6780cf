#pragma once

#include "krylov/methods/gcg/gcg_options.hpp"

namespace krylov {

inline MethodDescription gcg_mr_description() {
  return {
      .name = "gcg-mr",
      .options = {dimension_option("s", 5, 200), inner_product_option()},
      .placement = placed_by_inner_product,
      .flexible = true,
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"r", "r"},
                    {"p", "p"},
                    {"w", "w"},
                    {"B", "B"},
                    {"f", "f"},
                    {"alpha", R"(\alpha)"}},
      .listing =
          {
              given_line,
              only_if("!left", residual_line),
              left_residual_line,
              only_if("!left", test_line),
              left_test_line,
              {"direction", 1, R"(p_k = r_k)", "!preconditioned"},
              {"direction", 1, R"(p_k = M^{-1} r_k)", "preconditioned"},
              {"product", 1, R"(w_k = A p_k)", "!left"},
              {"product", 1, R"(w_k = M^{-1} A p_k)", "left"},
              {"normalise", 1, R"(p_k \gets p_k / \|w_k\|, \quad w_k \gets w_k / \|w_k\|)"},
              {"window", 1, R"(P = [p_{k-s+1} \cdots p_k], \quad W = [w_{k-s+1} \cdots w_k])"},
              {"small", 1, R"(B = W^T W, \quad f = W^T r_k)"},
              {"solve", 1, R"(\Solve B\, \alpha = f)"},
              {"move", 1, R"(x_{k+1} = x_k + P \alpha)"},
              {"update", 1, R"(r_{k+1} = r_k - W \alpha)"},
              verify_line,
          },
      .advice = {no_guarantee_when("!positive !negative")},
  };
}

} // namespace krylov
