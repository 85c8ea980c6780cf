// The lines that MINRES and the Lanczos process share.
#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline std::vector<Line> first_lanczos_lines() {
  return {
      {"first-vector", 0, R"(\beta_1 = \|r_0\|, \quad q_1 = r_0 / \beta_1, \quad q_0 = 0)",
       "!preconditioned"},
      {"first-vector", 0,
       R"(\beta_1 = (r_0, M^{-1} r_0)^{1/2}, \ \ q_1 = r_0 / \beta_1, \ \ z_1 = M^{-1} q_1, \ \ q_0 = 0)",
       "preconditioned"}};
}

inline std::vector<Line> lanczos_lines() {
  return {
      {"product", 1, R"(w = A q_k - \beta_k q_{k-1})", "!preconditioned"},
      {"product", 1, R"(w = A z_k - \beta_k q_{k-1})", "preconditioned"},
      {"alpha", 1, R"(\alpha_k = (q_k, w))", "!preconditioned"},
      {"alpha", 1, R"(\alpha_k = (z_k, w))", "preconditioned"},
      {"subtract", 1, R"(w \gets w - \alpha_k q_k)"},
      {"again", 1, R"(w \gets w - Q_k Q_k^T w)", "reorthogonalize !preconditioned"},
      {"again", 1, R"(w \gets w - Q_k Q_k^T M^{-1} w)", "reorthogonalize preconditioned"},
      {"length", 1, R"(\beta_{k+1} = \|w\|)", "!preconditioned"},
      {"length", 1, R"(\beta_{k+1} = (w, M^{-1} w)^{1/2})", "preconditioned"},
      {"next-vector", 1, R"(\If \beta_{k+1} \ne 0 \Then q_{k+1} = w / \beta_{k+1})",
       "!preconditioned"},
      {"next-vector", 1,
       R"(\If \beta_{k+1} \ne 0 \Then q_{k+1} = w / \beta_{k+1}, \ \ z_{k+1} = M^{-1} q_{k+1})",
       "preconditioned"},
  };
}

} // namespace krylov
