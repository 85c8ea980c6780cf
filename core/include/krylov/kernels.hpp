#pragma once

#include "krylov/pack.hpp"
#include "krylov/types.hpp"

#include <cmath>

/// The vector primitives that all methods are written in. They are kept out of line so that the
/// SIMD check can find each one in the shipped binary.
namespace krylov::kernels {

/// (x, y), conjugating x.
template <class Scalar>
[[gnu::noinline]] Scalar dot(const Vector<Scalar>& x, const Vector<Scalar>& y) {
  return simd::sum<Scalar>(x.size(), [left = x.data(), right = y.data()]<class U>(U, Index i) {
    return simd::conjugate<Scalar>(simd::load<U>(left + i)) * simd::load<U>(right + i);
  });
}

template <class Scalar> RealOf<Scalar> squared_norm(const Vector<Scalar>& x) {
  return Eigen::numext::real(dot(x, x));
}

/// The 2-norm, also where the squares of the entries overflow or underflow.
template <class Scalar> [[gnu::noinline]] RealOf<Scalar> norm(const Vector<Scalar>& x) {
  using Real = RealOf<Scalar>;
  const Real squared = squared_norm(x);
  const bool safe =
      std::isfinite(squared) && squared > std::numeric_limits<Real>::min() / epsilon<Scalar>;
  if (safe || x.size() == 0 || !x.allFinite()) return std::sqrt(squared);
  const Real largest = x.cwiseAbs().maxCoeff();
  return largest == 0 ? largest : largest * std::sqrt(squared_norm<Scalar>(x / largest));
}

/// y += a x
template <class Scalar>
[[gnu::noinline]] void add_scaled(Vector<Scalar>& y, Scalar a, const Vector<Scalar>& x) {
  simd::for_each<Scalar>(y.size(), [a, to = y.data(), from = x.data()]<class U>(U, Index i) {
    simd::store(to + i, simd::load<U>(to + i) + a * simd::load<U>(from + i));
  });
}

/// y += a x, returning (y, y) for the new y from the same pass.
template <class Scalar>
[[gnu::noinline]] RealOf<Scalar> add_scaled_squared_norm(Vector<Scalar>& y, Scalar a,
                                                         const Vector<Scalar>& x) {
  return Eigen::numext::real(
      simd::sum<Scalar>(y.size(), [a, to = y.data(), from = x.data()]<class U>(U, Index i) {
        const U updated = simd::load<U>(to + i) + a * simd::load<U>(from + i);
        simd::store(to + i, updated);
        return simd::conjugate<Scalar>(updated) * updated;
      }));
}

/// y = x + a y
template <class Scalar>
[[gnu::noinline]] void scale_and_add(Vector<Scalar>& y, Scalar a, const Vector<Scalar>& x) {
  simd::for_each<Scalar>(y.size(), [a, to = y.data(), from = x.data()]<class U>(U, Index i) {
    simd::store(to + i, simd::load<U>(from + i) + a * simd::load<U>(to + i));
  });
}

/// y *= a
template <class Scalar> [[gnu::noinline]] void scale(Vector<Scalar>& y, Scalar a) {
  simd::for_each<Scalar>(y.size(), [a, to = y.data()]<class U>(U, Index i) {
    simd::store(to + i, a * simd::load<U>(to + i));
  });
}

/// y = A x, for a compressed A and a y that is not x.
template <class Scalar>
[[gnu::noinline]] void multiply(const SparseMatrix<Scalar>& A, const Vector<Scalar>& x,
                                Vector<Scalar>& y) {
  constexpr Index width = simd::lanes<Scalar>;
  const Index rows = A.rows();
  y.resize(rows);
  const int* starts = A.outerIndexPtr();
  const int* columns = A.innerIndexPtr();
  const Scalar* values = A.valuePtr();
  const Scalar* from = x.data();
  Scalar* to = y.data();
  for (Index row = 0; row < rows; ++row) {
    const Index end = starts[row + 1];
    Index at = starts[row];
    simd::Pack<Scalar> partial{};
    for (; at + width <= end; at += width) {
      partial += simd::load<simd::Pack<Scalar>>(values + at) * simd::gather(from, columns + at);
    }
    auto total = simd::sum_lanes<Scalar>(partial);
    for (; at < end; ++at) total += values[at] * from[columns[at]];
    to[row] = total;
  }
}

// The kernels are compiled once for each scalar, in kernels.cpp, and for speed; the rest of the
// core is compiled for size.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are keywords and a type
#define KRYLOV_KERNELS(declared, S)                                                                \
  declared S dot(const Vector<S>&, const Vector<S>&);                                              \
  declared RealOf<S> norm<S>(const Vector<S>&);                                                    \
  declared void add_scaled(Vector<S>&, S, const Vector<S>&);                                       \
  declared RealOf<S> add_scaled_squared_norm(Vector<S>&, S, const Vector<S>&);                     \
  declared void scale_and_add(Vector<S>&, S, const Vector<S>&);                                    \
  declared void scale(Vector<S>&, S);                                                              \
  declared void multiply(const SparseMatrix<S>&, const Vector<S>&, Vector<S>&)
// NOLINTEND(bugprone-macro-parentheses)

KRYLOV_KERNELS(extern template, double);
KRYLOV_KERNELS(extern template, float);
KRYLOV_KERNELS(extern template, Complex);
KRYLOV_KERNELS(extern template, std::complex<float>);

} // namespace krylov::kernels
