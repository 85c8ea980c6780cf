#pragma once

#include "krylov/methods/gcg/gcg_options.hpp"

namespace krylov {

inline MethodDescription gcg_ls_description() {
  return {
      .name = "gcg-ls",
      .options = {dimension_option("s", std::nullopt, limits::unknowns),
                  word_option("directions", {"residual", "product"}), inner_product_option()},
      .placement = placed_by_inner_product,
      .flexible = true,
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"i", "i", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"r", "r"},
                    {"p", "p"},
                    {"w", "w"},
                    {"beta", R"(\beta)"},
                    {"alpha", R"(\alpha)"}},
      .listing =
          {
              given_line,
              only_if("!left", residual_line),
              left_residual_line,
              only_if("!left", test_line),
              left_test_line,
              {"direction", 1, R"(p_k = r_k)", "directions=residual !preconditioned"},
              {"direction", 1, R"(p_k = M^{-1} r_k)", "directions=residual preconditioned"},
              {"next-power", 1, R"(p_k = w_{k-1} \quad (w_{-1} = r_0))",
               "directions=product !preconditioned"},
              {"next-power", 1, R"(p_k = M^{-1} w_{k-1} \quad (w_{-1} = r_0))",
               "directions=product preconditioned"},
              {"product", 1, R"(w_k = A p_k)", "!left"},
              {"product", 1, R"(w_k = M^{-1} A p_k)", "left"},
              {"", 1, R"(\For i = 0, \dots, k-1)", "!s"},
              {"", 1, R"(\For i = \max(0, k-s), \dots, k-1)", "s"},
              {"beta", 2, R"(\beta = (w_i, w_k))"},
              {"orthogonalise", 2, R"(w_k \gets w_k - \beta w_i, \ \ p_k \gets p_k - \beta p_i)"},
              {"normalise", 1, R"(p_k \gets p_k / \|w_k\|, \quad w_k \gets w_k / \|w_k\|)"},
              {"alpha", 1, R"(\alpha_k = (w_k, r_k))"},
              {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
              {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
              verify_line,
          },
      .advice = {no_guarantee_when("!positive !negative")},
  };
}

} // namespace krylov
