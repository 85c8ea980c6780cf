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
      .picture = "path",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"x", "x", Variable::Role::tracked},
                    {"r", "r"},
                    {"V", "V"},
                    {"AV", "AV"},
                    {"W", "W"},
                    {"B", "B"},
                    {"f", "f"},
                    {"y", "y"}},
      .listing =
          {
              given_line,
              residual_line,
              test_line,
              {"search", 1, R"(V = \Orthonormal(r_k, \dots, A^{m-1} r_k))", "K=krylov"},
              {"search", 1, R"(V = [e_{km+1} \cdots e_{km+m}])", "K=coordinates"},
              {"search", 1, R"(V = \Random)", "K=random"},
              {"search", 1, R"(\Given V)", "K=given"},
              {"test-space", 1, R"(W = V)", "L=same"},
              {"test-space", 1, R"(W = A V)", "L=image"},
              {"test-space", 1, R"(W = [e_{km+1} \cdots e_{km+m}])", "L=coordinates"},
              {"test-space", 1, R"(W = \Random)", "L=random"},
              {"test-space", 1, R"(\Given W)", "L=given"},
              {"small", 1, R"(B = W^T A V, \quad f = W^T r_k)"},
              {"solve", 1, R"(\Solve B\, y = f)"},
              {"move", 1, R"(x_{k+1} = x_k + V y)"},
              {"update", 1, R"(r_{k+1} = r_k - A V y)"},
              verify_line,
          },
  };
}

} // namespace krylov
