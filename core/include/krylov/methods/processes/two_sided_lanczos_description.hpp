#pragma once

#include "krylov/methods/processes/process_listing.hpp"

namespace krylov {

inline MethodDescription two_sided_lanczos_description() {
  return {
      .name = "two-sided-lanczos",
      .like = "arnoldi",
      .kind = MethodDescription::Kind::process,
      .needs = {.transpose = true},
      .options = {steps_option(20), vector_option("shadow", {"r0", "random"}), seed_option()},
      .placement = placed::beside_product,
      .picture = "hessenberg",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"r", "r"},
                    {"v", "v", Variable::Role::drawn},
                    {"w", "w"},
                    {"next-v", R"(\hat v)"},
                    {"next-w", R"(\hat w)"},
                    {"alpha", R"(\alpha)"},
                    {"beta", R"(\beta)"},
                    {"delta", R"(\delta)"},
                    {"H", R"(\bar T)"}},
      .listing =
          {
              process_given_line,
              only_if("!left", residual_line),
              left_residual_line,
              {"first-vector", 0, R"(v_1 = r_0 / \|r_0\|, \quad v_0 = w_0 = 0)"},
              {"shadow", 0, R"(w_1 = v_1)", "shadow=r0"},
              {"shadow", 0, R"(w_1 = \tilde r \,/\, (v_1, \tilde r), \quad \tilde r = \Random)",
               "shadow=random"},
              {"shadow", 0, R"(w_1 = \tilde r \,/\, (v_1, \tilde r))", "shadow=given"},
              process_loop_line,
              {"product", 1, R"(\hat v = A v_k - \beta_k v_{k-1})", "!left !right"},
              {"product", 1, R"(\hat v = M^{-1} A v_k - \beta_k v_{k-1})", "left"},
              {"product", 1, R"(\hat v = A M^{-1} v_k - \beta_k v_{k-1})", "right"},
              {"shadow-product", 1, R"(\hat w = A^T w_k - \delta_k w_{k-1})", "!left !right"},
              {"shadow-product", 1, R"(\hat w = A^T M^{-T} w_k - \delta_k w_{k-1})", "left"},
              {"shadow-product", 1, R"(\hat w = M^{-T} A^T w_k - \delta_k w_{k-1})", "right"},
              {"alpha", 1, R"(\alpha_k = (w_k, \hat v))"},
              {"subtract", 1,
               R"(\hat v \gets \hat v - \alpha_k v_k, \quad \hat w \gets \hat w - \alpha_k w_k)",
               "!complex"},
              {"subtract", 1,
               R"(\hat v \gets \hat v - \alpha_k v_k, \quad \hat w \gets \hat w - \bar\alpha_k w_k)",
               "complex"},
              {"length", 1, R"(\delta_{k+1} = \|\hat v\|, \quad v_{k+1} = \hat v / \delta_{k+1})"},
              {"next-shadow", 1,
               R"(\beta_{k+1} = (\hat w, v_{k+1}), \quad w_{k+1} = \hat w / \beta_{k+1})",
               "!complex"},
              {"next-shadow", 1,
               R"(\beta_{k+1} = (\hat w, v_{k+1}), \quad w_{k+1} = \hat w / \bar\beta_{k+1})",
               "complex"},
              {"verify", 0, R"(\Return V,\ W,\ \bar T)"},
          },
  };
}

} // namespace krylov
