#pragma once

#include "krylov/methods/processes/process_listing.hpp"
#include "krylov/methods/symmetric/lanczos_listing.hpp"

namespace krylov {

inline MethodDescription lanczos_description() {
  return {
      .name = "lanczos",
      .like = "arnoldi",
      .kind = MethodDescription::Kind::process,
      .needs = {.symmetric = true},
      .options = {steps_option(20), flag_option("reorthogonalize")},
      .placement = placed::symmetrically,
      .picture = "hessenberg",
      .variables = {{"k", "k", Variable::Role::counter},
                    {"r", "r"},
                    {"q", "q", Variable::Role::drawn},
                    {"z", "z"},
                    {"w", "w"},
                    {"alpha", R"(\alpha)"},
                    {"beta", R"(\beta)"},
                    {"H", R"(\bar T)"}},
      .listing = joined({
          {process_given_line, residual_line},
          first_lanczos_lines(),
          {process_loop_line},
          lanczos_lines(),
          {{"verify", 0, R"(\Return Q,\ \bar T)"}},
      }),
  };
}

} // namespace krylov
