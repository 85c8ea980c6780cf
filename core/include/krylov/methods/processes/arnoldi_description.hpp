#pragma once

#include "krylov/methods/arnoldi/arnoldi_listing.hpp"
#include "krylov/methods/processes/process_listing.hpp"

namespace krylov {

inline MethodDescription arnoldi_description() {
  return {
      .name = "arnoldi",
      .kind = MethodDescription::Kind::process,
      .options = {steps_option(20), orthogonalization_option()},
      .placement = placed::beside_product,
      .picture = "hessenberg",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"i", "i", Variable::Role::counter},
                    {"r", "r"},
                    {"q", "q", Variable::Role::drawn},
                    {"q-hat", R"(\hat q)"},
                    {"w", "w"},
                    {"h", "h"},
                    {"d", "d"},
                    {"H", R"(\bar H)"}},
      .listing = joined({
          {process_given_line,
           only_if("!left", residual_line),
           left_residual_line,
           {"first-vector", 0, R"(q_1 = r_0 / \|r_0\|)"},
           process_loop_line},
          arnoldi_lines(),
          {{"verify", 0, R"(\Return Q,\ \bar H)"}},
      }),
  };
}

} // namespace krylov
