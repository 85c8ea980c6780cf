#pragma once

#include "krylov/iteration/algorithm.hpp"
#include "krylov/iteration/basis.hpp"

namespace krylov {

/// What the processes have in common. Each builds a basis from the first residual for a set number
/// of steps, and leaves x where it is.
template <class Scalar> struct ProcessState {
  /// A new vector shorter than this fraction of the product is only rounding.
  static constexpr RealOf<Scalar> negligible = 64 * epsilon<Scalar>;

  /// The step to come.
  Index k = 1;
  RealOf<Scalar> r_norm = 0;
  std::vector<Eigen::Triplet<Scalar, Index>> entries;

  Vector<Scalar> first_residual(Operations<Scalar>& ops, Trace& trace) {
    Vector<Scalar> r = ops.first_residual(); // r = b - A x0, or M^-1 times that on the left
    r_norm = kernels::norm(r);
    trace.set({"r", 0}, r).line("residual");
    return r;
  }

  /// Records an entry of the projected matrix.
  void keep(Index row, Index column, Scalar value) { entries.emplace_back(row, column, value); }

  [[nodiscard]] Entries projected() const {
    DenseMatrix<Scalar> H = DenseMatrix<Scalar>::Zero(k, k - 1);
    for (const auto& entry : entries) {
      if (entry.col() < H.cols()) H(entry.row(), entry.col()) = entry.value();
    }
    return Entries::of(H);
  }

  Step end_step(bool grew, const Operations<Scalar>& ops, Trace& trace) {
    trace.set({"k"}, ++k);
    if (!grew) return Step::last(Reason::invariant_subspace);
    return k > ops.settings().integer("steps") ? Step::last(Reason::steps_done) : Step{};
  }
};

} // namespace krylov
