#pragma once

#include "krylov/algebra/types.hpp"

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
  A.resizeNonZeros(order + 2 * dimensions * (order - order / side));
  int* columns = A.innerIndexPtr();
  double* values = A.valuePtr();
  int count = 0;
  const auto put = [&](Index column, double value) {
    columns[count] = static_cast<int>(column);
    values[count++] = value;
  };
  std::vector<Index> point(dimensions);
  for (Index row = 0; row < order; ++row) {
    for (Index axis = dimensions - 1; axis >= 0; --axis) {
      if (point[axis] > 0) put(row - strides[axis], axes[axis].before);
    }
    put(row, centre);
    for (Index axis = 0; axis < dimensions; ++axis) {
      if (point[axis] < side - 1) put(row + strides[axis], axes[axis].after);
    }
    A.outerIndexPtr()[row + 1] = count;
    for (Index axis = 0; axis < dimensions && ++point[axis] == side; ++axis) point[axis] = 0;
  }
  return A;
}

} // namespace krylov
