#pragma once

#include <string_view>

namespace krylov {

/// When a block method narrows its block to the directions that have not converged.
enum class Deflation { never, after_first_iteration, at_restart, always };

inline Deflation deflation_of(std::string_view method) {
  if (method == "bgmres-r") return Deflation::after_first_iteration;
  if (method == "bfgmresd") return Deflation::at_restart;
  return method == "dmbr" ? Deflation::always : Deflation::never;
}

} // namespace krylov
