#pragma once

#include "krylov/iteration/method.hpp"

namespace krylov {

/// The output of a method that stopped at a negative number, although it could have divided by it.
inline Outputs negative_divisor(double divisor) {
  if (!(divisor < 0)) return {};
  return {{"negativeDivisor", Entries::of(&divisor, 1, 1)}};
}

} // namespace krylov
