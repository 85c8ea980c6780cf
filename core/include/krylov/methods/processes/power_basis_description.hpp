#pragma once

#include "krylov/methods/processes/process_listing.hpp"

namespace krylov {

inline MethodDescription power_basis_description() {
  return {
      .name = "power-basis",
      .like = "arnoldi",
      .kind = MethodDescription::Kind::process,
      .options = {steps_option(20)},
      .placement = placed::beside_product,
      .picture = "basis",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"r", "r"},
                    {"q", "q", Variable::Role::drawn},
                    {"w", "w"},
                    {"cosine", R"(|\cos\theta|)"}},
      .listing =
          {
              process_given_line,
              only_if("!left", residual_line),
              left_residual_line,
              {"first-vector", 0, R"(q_1 = r_0 / \|r_0\|)"},
              process_loop_line,
              {"product", 1, R"(w = A q_k)", "!left !right"},
              {"product", 1, R"(w = M^{-1} A q_k)", "left"},
              {"product", 1, R"(w = A M^{-1} q_k)", "right"},
              {"next-vector", 1,
               R"(\If w \ne 0 \Then q_{k+1} = w / \|w\|, \ \ \theta = \angle(q_k, q_{k+1}))"},
              {"verify", 0, R"(\Return Q)"},
          },
  };
}

} // namespace krylov
