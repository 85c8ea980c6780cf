#pragma once

#include "krylov/types.hpp"

#include <vector>

namespace krylov {

/// The weights of the two neighbours along one axis.
struct Neighbours {
  double before;
  double after;
};

/// The matrix of a constant stencil on a grid of `side` points along each of `axes`, with zero
/// boundary values. The first axis runs fastest.
inline SparseMatrix<double> stencil_matrix(Index side, double centre,
                                           const std::vector<Neighbours>& axes) {
  const auto dimensions = static_cast<Index>(axes.size());
  std::vector<Index> strides{1};
  for (Index axis = 0; axis < dimensions; ++axis) strides.push_back(strides.back() * side);
  const Index order = strides.back();

  SparseMatrix<double> A(order, order);
  A.reserve(order * (2 * dimensions + 1));
  for (Index row = 0; row < order; ++row) {
    const auto coordinate = [&](Index axis) { return row / strides[axis] % side; };
    A.startVec(row);
    for (Index axis = dimensions - 1; axis >= 0; --axis) {
      if (coordinate(axis) > 0) A.insertBack(row, row - strides[axis]) = axes[axis].before;
    }
    A.insertBack(row, row) = centre;
    for (Index axis = 0; axis < dimensions; ++axis) {
      if (coordinate(axis) < side - 1) A.insertBack(row, row + strides[axis]) = axes[axis].after;
    }
  }
  A.finalize();
  return A;
}

} // namespace krylov
