#pragma once

#include "krylov/algebra/types.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <span>

/// Inner products square their arguments, so data near 1e200 or 1e-200 must be brought towards 1
/// first. A power of two changes no digit, and ordinary data is left as the user wrote it.
namespace krylov::scaling {

/// The e for which `entries` times 2^e is safe in the arithmetic of `Scalar`; 0 if they already
/// are.
template <class Scalar> int safe_exponent(std::span<const WideOf<Scalar>> entries) {
  double largest = 0;
  for (const auto& entry : entries) {
    largest = std::max(largest, std::abs(std::real(entry)));
    if constexpr (is_complex<Scalar>) largest = std::max(largest, std::abs(entry.imag()));
  }
  if (largest == 0) return 0;
  constexpr int comfortable = std::numeric_limits<RealOf<Scalar>>::max_exponent / 16;
  const int exponent = std::ilogb(largest);
  return std::abs(exponent) > comfortable ? -exponent : 0;
}

/// Multiplies by 2^exponent, which itself may be out of range.
template <class Scalar> void shift(std::span<Scalar> entries, int exponent) {
  if (exponent == 0) return;
  for (Scalar& entry : entries) {
    if constexpr (is_complex<Scalar>) {
      entry = {std::ldexp(entry.real(), exponent), std::ldexp(entry.imag(), exponent)};
    } else {
      entry = std::ldexp(entry, exponent);
    }
  }
}

template <class Scalar> Vector<Scalar> shifted(Vector<Scalar> v, int exponent) {
  shift<Scalar>({v.data(), static_cast<std::size_t>(v.size())}, exponent);
  return v;
}

} // namespace krylov::scaling
