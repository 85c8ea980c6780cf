#pragma once

#include "krylov/methods/processes/process_listing.hpp"

namespace krylov {

inline MethodDescription projection_description() {
  return {
      .name = "projection",
      .kind = MethodDescription::Kind::step,
      .options = {vector_option("K", {"krylov", "coordinates", "random"}),
                  vector_option("L", {"same", "image", "coordinates", "random"}),
                  dimension_option("m", 1, 200), steps_option(1), seed_option()},
      .placement = placed::beside_product,
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"r", "r"},
                    {"V", "V"},
                    {"AV", "AV"},
                    {"left-AV", R"(M^{-1}AV)"},
                    {"right-AV", R"(AM^{-1}V)"},
                    {"W", "W"},
                    {"B", "B"},
                    {"f", "f"},
                    {"y", "y"}},
      .listing =
          {
              given_line,
              only_if("!left", residual_line),
              left_residual_line,
              only_if("!left", test_line),
              left_test_line,
              {"search", 1, R"(V = \Orthonormal(r_k, \dots, A^{m-1} r_k))",
               "K=krylov !left !right"},
              {"search", 1, R"(V = \Orthonormal(r_k, \dots, (M^{-1}A)^{m-1} r_k))",
               "left K=krylov"},
              {"search", 1, R"(V = \Orthonormal(r_k, \dots, (AM^{-1})^{m-1} r_k))",
               "right K=krylov"},
              {"search", 1, R"(V = [e_{km+1} \cdots e_{km+m}])", "K=coordinates"},
              {"search", 1, R"(V = \Random)", "K=random"},
              {"search", 1, R"(\Given V)", "K=given"},
              {"test-space", 1, R"(W = V)", "L=same"},
              {"test-space", 1, R"(W = A V)", "L=image !left !right"},
              {"test-space", 1, R"(W = M^{-1} A V)", "left L=image"},
              {"test-space", 1, R"(W = A M^{-1} V)", "right L=image"},
              {"test-space", 1, R"(W = [e_{km+1} \cdots e_{km+m}])", "L=coordinates"},
              {"test-space", 1, R"(W = \Random)", "L=random"},
              {"test-space", 1, R"(\Given W)", "L=given"},
              {"small", 1, R"(B = W^T A V, \quad f = W^T r_k)", "!left !right"},
              {"small", 1, R"(B = W^T M^{-1} A V, \quad f = W^T r_k)", "left"},
              {"small", 1, R"(B = W^T A M^{-1} V, \quad f = W^T r_k)", "right"},
              {"solve", 1, R"(\Solve B\, y = f)"},
              {"move", 1, R"(x_{k+1} = x_k + V y)", "!right"},
              {"move", 1, R"(x_{k+1} = x_k + M^{-1} V y)", "right"},
              {"update", 1, R"(r_{k+1} = r_k - A V y)", "!left !right"},
              {"update", 1, R"(r_{k+1} = r_k - M^{-1} A V y)", "left"},
              {"update", 1, R"(r_{k+1} = r_k - A M^{-1} V y)", "right"},
              verify_line,
          },
  };
}

} // namespace krylov
