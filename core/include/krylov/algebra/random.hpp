#pragma once

#include "krylov/algebra/types.hpp"

#include <cstdint>
#include <random>

namespace krylov {

/// Seeded numbers that are the same to the bit on every platform. The standard fixes the engine
/// but not its distributions, and a true Gaussian would depend on the platform's logarithm.
class Random {
public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// Bell-shaped in (-2, 2): the sum of four uniform 16-bit numbers.
  double next() {
    const std::uint64_t bits = engine_();
    std::uint64_t total = 0;
    for (unsigned shift = 0; shift < 64; shift += 16) total += (bits >> shift) & 0xFFFFU;
    return (static_cast<double>(total) + 2) / 65536 - 2;
  }

  template <class Scalar> Vector<Scalar> vector(Index size) {
    Vector<Scalar> drawn(size);
    for (Scalar& entry : drawn) entry = scalar_cast<Scalar>(next());
    return drawn;
  }

private:
  std::mt19937_64 engine_;
};

} // namespace krylov
