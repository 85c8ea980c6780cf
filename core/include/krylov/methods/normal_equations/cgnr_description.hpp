#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline MethodDescription cgnr_description() {
  return {
      .name = "cgnr",
      .needs = {.transpose = true, .square = false},
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"r", "r"},
                    {"s", "s"},
                    {"p", "p"},
                    {"w", "w"},
                    {"beta", R"(\beta)"},
                    {"alpha", R"(\alpha)"}},
      .listing =
          {
              given_line,
              residual_line,
              test_line,
              {"transpose", 1, R"(s_k = A^T r_k)"},
              {"normal-test", 1, R"(\If \|s_k\| \le \mathrm{tol}\,\|A^T b\| \Then \Stop)", "tall"},
              {"beta", 1, R"(\beta_k = (s_k, s_k) \,/\, (s_{k-1}, s_{k-1}) \quad (\beta_0 = 0))"},
              {"direction", 1, R"(p_k = s_k + \beta_k p_{k-1})"},
              {"product", 1, R"(w_k = A p_k)"},
              {"alpha", 1, R"(\alpha_k = (s_k, s_k) \,/\, (w_k, w_k))"},
              {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
              {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
              {"verify", 0, verify_line.tex, "!tall"},
              {"verify", 0, R"(\Check \|A^T(b - Ax)\| \le \mathrm{tol}\,\|A^T b\|)", "tall"},
          },
      .advice = {recommended_when("tall", "tall")},
  };
}

} // namespace krylov
