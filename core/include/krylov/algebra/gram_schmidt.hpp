#pragma once

#include "krylov/algebra/entries.hpp"
#include "krylov/algebra/kernels.hpp"

namespace krylov {

/// Removes from v its parts along the first `count` vectors of `basis`, and returns their sizes. It
/// is modified Gram-Schmidt twice over: the second pass removes what rounding left of the first.
/// The size of a part is (dual_j, v), where `dual` is the basis times the inner product's matrix.
template <class Scalar>
Vector<Scalar> orthogonalise(Vector<Scalar>& v, const Columns<Scalar>& basis,
                             const Columns<Scalar>& dual, Index count) {
  Vector<Scalar> coordinates = Vector<Scalar>::Zero(count);
  for (int pass = 0; pass < 2; ++pass) {
    for (Index j = 0; j < count; ++j) {
      const Scalar part = kernels::dot(dual[j], v);
      kernels::add_scaled(v, -part, basis[j]);
      coordinates[j] += part;
    }
  }
  return coordinates;
}

/// The part of v that is orthogonal to an orthonormal basis.
template <class Scalar>
Vector<Scalar> orthogonal_part(Vector<Scalar> v, const Columns<Scalar>& basis) {
  orthogonalise(v, basis, basis, std::ssize(basis));
  return v;
}

} // namespace krylov
