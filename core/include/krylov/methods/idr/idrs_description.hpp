#pragma once

#include "krylov/methods/idr/idr_listing.hpp"

namespace krylov {

inline MethodDescription idrs_description() {
  return {
      .name = "idrs",
      .options = idr_options(),
      .picture = "cycles",
      .variables = {{"j", "j", Variable::Role::counter},
                    {"k", "k", Variable::Role::counter},
                    {"i", "i", Variable::Role::counter},
                    {"x", "x"},
                    {"r", "r", Variable::Role::tracked},
                    {"f", "f", Variable::Role::tracked},
                    {"c", "c"},
                    {"v", "v"},
                    {"u", "u"},
                    {"g", "g"},
                    {"t", "t"},
                    {"alpha", R"(\alpha)"},
                    {"beta", R"(\beta)"},
                    {"omega", R"(\omega)"},
                    {"cosine", R"(|\cos\theta|)"},
                    {"L", "L"},
                    {"p", "p"}},
      .listing = joined({
          first_idr_lines(),
          {{"prepare", 0, R"(G = U = 0, \ \ L = I, \ \ \omega = 1)"},
           {"first-project", 0, R"(f = P^T r, \ \ j = 0, \ \ k = 1)"},
           {"test", 0, R"(\Loop \|r\| > \mathrm{tol}\,\|b\|)"},
           {"restart", 1, R"(\If j = m \Then r = b - Ax, \ \Again 4, 5)", "restart"},
           {"", 1, R"(\If k \le s)"},
           {"solve", 2, R"(\Solve L_{k:s,\,k:s}\, c = f_{k:s})"},
           {"intersect", 2, R"(v = r - G_{:,\,k:s}\, c)"},
           {"direction", 2, R"(u_k \gets \omega v + U_{:,\,k:s}\, c)"},
           {"product", 2, R"(g_k = A u_k)"},
           {"", 2, R"(\For i = 1, \dots, k-1)"},
           {"alpha", 3, R"(\alpha = (p_i, g_k) \,/\, L_{ii})"},
           {"biorthogonalise", 3, R"(g_k \gets g_k - \alpha g_i, \ \ u_k \gets u_k - \alpha u_i)"},
           {"column", 2, R"(L_{ik} = (p_i, g_k), \quad i = k, \dots, s)"},
           {"beta", 2, R"(\beta = f_k \,/\, L_{kk})"},
           {"move", 2, R"(x \gets x + \beta u_k, \quad r \gets r - \beta g_k)"},
           {"update", 2, R"(f \gets f - \beta L_{:,k}, \quad k \gets k + 1)"},
           {"", 1, R"(\Else)"},
           {"reduce-product", 2, R"(t = A r)"}},
          omega_lines(R"(\omega = (t, r) / (t, t), \quad \theta = \angle(t, r))"),
          {{"reduce", 2, R"(x \gets x + \omega r, \quad r \gets r - \omega t)"},
           {"project", 2, R"(f = P^T r, \ \ j \gets j + 1, \ \ k = 1)"},
           verify_line},
      }),
      .advice = {recommended_when("!symmetric", "lean")},
      .product_bound = idr_product_bound<false>,
  };
}

} // namespace krylov
