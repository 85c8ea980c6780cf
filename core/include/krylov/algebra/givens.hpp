#pragma once

#include "krylov/algebra/types.hpp"

#include <algorithm>
#include <cmath>

namespace krylov {

/// The rotation [conj(c) conj(s); -s c] that takes (a, b) to (length, 0). Eigen's JacobiRotation
/// has the opposite sign of s, which would not be the number that the listing shows.
template <class Scalar> struct Givens {
  Scalar c;
  Scalar s;
  RealOf<Scalar> length;

  static Givens zeroing(Scalar a, Scalar b) {
    // Not std::hypot, whose last bit differs between platforms.
    const RealOf<Scalar> scale = std::max(std::abs(a), std::abs(b));
    if (scale == 0) return {1, 0, 0};
    const RealOf<Scalar> length =
        scale * std::sqrt(Eigen::numext::abs2(a / scale) + Eigen::numext::abs2(b / scale));
    return {a / length, b / length, length};
  }

  void apply(Scalar& upper, Scalar& lower) const {
    const Scalar rotated = conj(c) * upper + conj(s) * lower;
    lower = c * lower - s * upper;
    upper = rotated;
  }
};

} // namespace krylov
