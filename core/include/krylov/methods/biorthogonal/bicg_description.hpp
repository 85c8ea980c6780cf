#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline MethodDescription bicg_description() {
  return {
      .name = "bicg",
      .needs = {.transpose = true},
      .options = {vector_option("shadow", {"r0", "random"}),
                  without_default(vector_option("dual", {"ones", "random"})), seed_option()},
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"y", "y"},
                    {"r", "r"},
                    {"shadow", R"(\tilde r)"},
                    {"p", "p"},
                    {"shadow-p", R"(\tilde p)"},
                    {"w", "w"},
                    {"shadow-w", R"(\tilde w)"},
                    {"rho", R"(\rho)"},
                    {"alpha", R"(\alpha)"},
                    {"beta", R"(\beta)"}},
      .listing =
          {
              given_line,
              residual_line,
              {"shadow", 0, R"(\tilde r_0 = r_0)", "!dual shadow=r0"},
              {"shadow", 0, R"(\tilde r_0 = \Random)", "!dual shadow=random"},
              {"shadow", 0, R"(\Given \tilde r_0)", "!dual shadow=given"},
              {"shadow", 0, R"(y_0 = 0, \quad \tilde r_0 = c)", "dual"},
              {"first-direction", 0,
               R"(p_0 = r_0, \ \ \tilde p_0 = \tilde r_0, \ \ \rho_0 = (\tilde r_0, r_0))"},
              {"test", 0, test_line.tex, "!dual"},
              {"test", 0,
               R"(\For k = 0, 1, \dots \While \max(\|r_k\| / \|b\|, \|\tilde r_k\| / \|c\|) > \mathrm{tol})",
               "dual"},
              {"products", 1, R"(w_k = A p_k, \quad \tilde w_k = A^T \tilde p_k)"},
              {"alpha", 1, R"(\alpha_k = \rho_k \,/\, (\tilde p_k, w_k))"},
              {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
              {"dual-move", 1, R"(y_{k+1} = y_k + \alpha_k \tilde p_k)", "dual !complex"},
              {"dual-move", 1, R"(y_{k+1} = y_k + \bar\alpha_k \tilde p_k)", "dual complex"},
              {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
              {"shadow-update", 1, R"(\tilde r_{k+1} = \tilde r_k - \alpha_k \tilde w_k)",
               "!complex"},
              {"shadow-update", 1, R"(\tilde r_{k+1} = \tilde r_k - \bar\alpha_k \tilde w_k)",
               "complex"},
              {"beta", 1,
               R"(\rho_{k+1} = (\tilde r_{k+1}, r_{k+1}), \quad \beta_k = \rho_{k+1} / \rho_k)"},
              {"direction", 1, R"(p_{k+1} = r_{k+1} + \beta_k p_k)"},
              {"shadow-direction", 1, R"(\tilde p_{k+1} = \tilde r_{k+1} + \beta_k \tilde p_k)",
               "!complex"},
              {"shadow-direction", 1, R"(\tilde p_{k+1} = \tilde r_{k+1} + \bar\beta_k \tilde p_k)",
               "complex"},
              verify_line,
          },
  };
}

} // namespace krylov
