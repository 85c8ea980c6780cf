#pragma once

#include "krylov/algebra/triangular.hpp"

#include <cmath>
#include <optional>
#include <utility>

namespace krylov {

/// Solves B y = f by elimination with row exchanges; nothing if a pivot is at most `negligible`.
/// By hand, since the order of Eigen's sums, and with it the last digits, varies by platform.
template <class Scalar>
std::optional<Vector<Scalar>> solve_small(DenseMatrix<Scalar> B, Vector<Scalar> f,
                                          RealOf<Scalar> negligible) {
  const Index n = f.size();
  for (Index k = 0; k < n; ++k) {
    Index best = k;
    for (Index i = k + 1; i < n; ++i) best = std::abs(B(i, k)) > std::abs(B(best, k)) ? i : best;
    if (std::abs(B(best, k)) <= negligible) return std::nullopt;
    for (Index j = k; j < n; ++j) std::swap(B(k, j), B(best, j));
    std::swap(f[k], f[best]);
    for (Index i = k + 1; i < n; ++i) {
      const Scalar factor = B(i, k) / B(k, k);
      for (Index j = k + 1; j < n; ++j) B(i, j) -= factor * B(k, j);
      f[i] -= factor * f[k];
    }
  }
  back_substitute(
      f, [&](Index i, Index j) { return B(i, j); }, SumFrom::diagonal);
  return f;
}

} // namespace krylov
