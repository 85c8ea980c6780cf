#pragma once

#include "krylov/types.hpp"

#include <cstring>
#include <type_traits>

/// 128 bits of scalars. Emscripten leaves Eigen's packet code off, so the kernels use the
/// compiler's vector types, which become f64x2 in WASM and SSE2 or NEON natively.
namespace krylov::simd {

/// A scalar with no vector type (a complex number fills 128 bits already) is its own pack.
template <class Scalar> struct PackOf { using Type = Scalar; };
#ifdef __GNUC__
template <> struct PackOf<double> { using Type [[gnu::vector_size(16)]] = double; };
template <> struct PackOf<float> { using Type [[gnu::vector_size(16)]] = float; };
#endif

template <class Scalar> using Pack = typename PackOf<Scalar>::Type;
template <class Scalar> inline constexpr Index lanes = sizeof(Pack<Scalar>) / sizeof(Scalar);

/// `Unit` is a pack in the body of a loop and a scalar in its tail.
template <class Unit, class Scalar> Unit load(const Scalar* from) {
  Unit unit;
  std::memcpy(&unit, from, sizeof unit);
  return unit;
}

template <class Unit, class Scalar> void store(Scalar* to, Unit unit) {
  std::memcpy(to, &unit, sizeof unit);
}

template <class Scalar> Pack<Scalar> gather(const Scalar* from, const int* at) {
  if constexpr (lanes<Scalar> == 4) {
    return Pack<Scalar>{from[at[0]], from[at[1]], from[at[2]], from[at[3]]};
  } else if constexpr (lanes<Scalar> == 2) {
    return Pack<Scalar>{from[at[0]], from[at[1]]};
  } else {
    return from[at[0]];
  }
}

template <class Scalar> Scalar sum_lanes(Pack<Scalar> pack) {
  if constexpr (lanes<Scalar> == 4) {
    return (pack[0] + pack[1]) + (pack[2] + pack[3]);
  } else if constexpr (lanes<Scalar> == 2) {
    return pack[0] + pack[1];
  } else {
    return pack;
  }
}

template <class Scalar, class Unit> Unit conjugate(Unit unit) {
  if constexpr (is_complex<Scalar>) {
    return std::conj(unit);
  } else {
    return unit;
  }
}

/// Calls `body(Unit{}, i)` over `size` entries: by packs, then by scalars for what is left.
template <class Scalar, class Body> void for_each(Index size, Body body) {
  Index i = 0;
  for (; i + lanes<Scalar> <= size; i += lanes<Scalar>) body(Pack<Scalar>{}, i);
  for (; i < size; ++i) body(Scalar{}, i);
}

/// Like `for_each`, adding up what `term` returns. The order of the sum is fixed, so every
/// platform gives the same digits; two accumulators hide the latency of the addition.
template <class Scalar, class Term> Scalar sum(Index size, Term term) {
  constexpr Index width = lanes<Scalar>;
  Pack<Scalar> even{};
  Pack<Scalar> odd{};
  Index i = 0;
  for (; i + 2 * width <= size; i += 2 * width) {
    even += term(Pack<Scalar>{}, i);
    odd += term(Pack<Scalar>{}, i + width);
  }
  auto total = sum_lanes<Scalar>(even + odd);
  for (; i < size; ++i) total += term(Scalar{}, i);
  return total;
}

} // namespace krylov::simd
