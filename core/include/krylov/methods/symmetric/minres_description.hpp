#pragma once

#include "krylov/methods/symmetric/lanczos_listing.hpp"

namespace krylov {

inline MethodDescription minres_description() {
  return {
      .name = "minres",
      .like = "lanczos",
      .needs = {.symmetric = true},
      .placement = placed::symmetrically,
      .picture = "hessenberg",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x"},
                    {"r", "r"},
                    {"q", "q"},
                    {"z", "z"},
                    {"w", "w"},
                    {"alpha", R"(\alpha)"},
                    {"beta", R"(\beta)"},
                    {"c", "c"},
                    {"s", "s"},
                    {"d", "d"},
                    {"g", "g"},
                    {"H", R"(\bar T)"},
                    {"R", "R"}},
      .listing = joined({
          {given_line, residual_line},
          first_lanczos_lines(),
          {{"prepare", 0, R"(g_1 = \beta_1, \quad d_0 = d_{-1} = 0)"},
           {"test", 0, R"(\For k = 1, 2, \dots \While |g_k| > \mathrm{tol}\,\|b\|)",
            "!preconditioned"},
           {"test", 0, R"(\For k = 1, 2, \dots \While \|r_{k-1}\| > \mathrm{tol}\,\|b\|)",
            "preconditioned"}},
          lanczos_lines(),
          {{"rotate", 1, R"(R_{:,k} = G_{k-1} G_{k-2} \bar T_{:,k})"},
           {"givens", 1, R"((c_k, s_k) = (R_{kk}, R_{k+1,k}) \,/\, \|R_{k:k+1,k}\|)"},
           {"eliminate", 1, R"(R_{:,k} \gets G_k R_{:,k})"},
           {"rotate-rhs", 1, R"(g_{k+1} = -s_k g_k, \quad g_k \gets c_k g_k)"},
           {"direction", 1, R"(d_k = (q_k - R_{k-1,k} d_{k-1} - R_{k-2,k} d_{k-2}) / R_{kk})",
            "!preconditioned"},
           {"direction", 1, R"(d_k = (z_k - R_{k-1,k} d_{k-1} - R_{k-2,k} d_{k-2}) / R_{kk})",
            "preconditioned"},
           {"move", 1, R"(x_k = x_{k-1} + g_k d_k)"},
           {"update", 1, R"(r_k = s_k^2\, r_{k-1} + c_k\, g_{k+1} q_{k+1})", "preconditioned"},
           verify_line},
      }),
      .advice = {recommended_when("symmetric", "symmetric")},
  };
}

} // namespace krylov
