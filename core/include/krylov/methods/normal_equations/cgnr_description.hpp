#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline MethodDescription cgnr_description() {
  return {
      .name = "cgnr",
      .needs = {.transpose = true, .square = false},
      .placement = placed::beside_product,
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"r", "r"},
                    {"s", "s"},
                    {"p", "p"},
                    {"p-hat", R"(\hat p)"},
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
              {"transpose", 1, R"(s_k = A^T r_k)", "!left !right"},
              {"transpose", 1, R"(s_k = A^T M^{-T} r_k)", "left"},
              {"transpose", 1, R"(s_k = M^{-T} A^T r_k)", "right"},
              {"normal-test", 1, R"(\If \|s_k\| \le \mathrm{tol}\,\|A^T b\| \Then \Stop)", "tall"},
              {"beta", 1, R"(\beta_k = (s_k, s_k) \,/\, (s_{k-1}, s_{k-1}) \quad (\beta_0 = 0))"},
              {"direction", 1, R"(p_k = s_k + \beta_k p_{k-1})"},
              {"product", 1, R"(w_k = A p_k)", "!left !right"},
              {"product", 1, R"(w_k = M^{-1} A p_k)", "left"},
              {"product", 1, R"(\hat p_k = M^{-1} p_k, \quad w_k = A \hat p_k)", "right"},
              {"alpha", 1, R"(\alpha_k = (s_k, s_k) \,/\, (w_k, w_k))"},
              {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)", "!right"},
              {"move", 1, R"(x_{k+1} = x_k + \alpha_k \hat p_k)", "right"},
              {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
              {"verify", 0, verify_line.tex, "!tall"},
              {"verify", 0, R"(\Check \|A^T(b - Ax)\| \le \mathrm{tol}\,\|A^T b\|)", "tall"},
          },
      .advice = {recommended_when("tall", "tall")},
  };
}

} // namespace krylov
