#pragma once

#include "krylov/methods/idr/idr_listing.hpp"

namespace krylov {

inline MethodDescription idrs_prototype_description() {
  return {
      .name = "idrs-prototype",
      .like = "idrs",
      .options = idr_options(),
      .picture = "cycles",
      .variables = {{"j", "j", Variable::Role::counter},
                    {"n", "n", Variable::Role::counter},
                    {"x", "x"},
                    {"r", "r", Variable::Role::tracked},
                    {"f", "f"},
                    {"c", "c"},
                    {"v", "v"},
                    {"t", "t"},
                    {"dx", R"(\Delta x)"},
                    {"dr", R"(\Delta r)"},
                    {"omega", R"(\omega)"},
                    {"cosine", R"(|\cos\theta|)"},
                    {"B", "B"},
                    {"p", "p"}},
      .listing = joined({
          first_idr_lines(),
          {{"prepare", 0, R"(f = P^T r, \ \ j = 0, \ \ n = 0)"},
           {"test", 0, R"(\Loop \|r\| > \mathrm{tol}\,\|b\|)"},
           {"restart", 1, R"(\If j = m \Then r = b - Ax, \ \AgainOne 4)", "restart"},
           {"", 1, R"(\If n < s)"},
           {"first-product", 2, R"(t = A r, \quad \omega = (t, r) / (t, t))"},
           {"first-differences", 2, R"(\Delta x = \omega r, \quad \Delta r = -\omega t)"},
           {"", 1, R"(\Else)"},
           {"solve", 2, R"(\Solve B\, c = f)"},
           {"intersect", 2, R"(v = r - \Delta R\, c)"},
           {"", 1, R"(\If n \bmod (s + 1) = s)"},
           {"reduce-product", 2, R"(t = A v)"}},
          omega_lines(R"(\omega = (t, v) / (t, t), \quad \theta = \angle(t, v))"),
          {{"reduce", 2,
            R"(\Delta x = \omega v - \Delta X c, \ \ \Delta r = -\omega t - \Delta R\, c, \ \ j \gets j + 1)"},
           {"", 1, R"(\ElseIf n > s)"},
           {"differences", 2,
            R"(\Delta x = \omega v - \Delta X c, \quad \Delta r = -A\, \Delta x)"},
           {"move", 1, R"(x \gets x + \Delta x, \quad r \gets r + \Delta r)"},
           {"store", 1,
            R"(i = 1 + n \bmod s, \ \ \Delta X_{:,i} = \Delta x, \ \ \Delta R_{:,i} = \Delta r)"},
           {"project", 1, R"(B_{:,i} = P^T \Delta r, \ \ f = P^T r, \ \ n \gets n + 1)"},
           verify_line},
      }),
      .product_bound = idr_product_bound<true>,
  };
}

} // namespace krylov
