#pragma once

#include "krylov/preconditioners/factored.hpp"

namespace krylov {

/// Incomplete Cholesky on the pattern of A, as L D L^H, which is what incomplete LU gives for a
/// Hermitian matrix. Eigen's IncompleteCholesky scales, shifts and keeps the largest entries
/// instead.
template <class Scalar> class Ic0 final : public Factored<Scalar> {
public:
  static PreconditionerInfo info() { return {.name = "ic0", .symmetrises = true}; }

  Ic0(const LinearOperator<Scalar>& A, const Settings& /*settings*/)
      : Factored<Scalar>((A.matrix() + A.adjoint()->matrix()) * Scalar(0.5)) {
    this->eliminate([this](Index row, Scalar pivot) {
      this->check_pivot("ic0", row, pivot);
      if (real(pivot) < 0) throw Error("negative-pivot", {{"row", static_cast<double>(row + 1)}});
    });
  }
};

} // namespace krylov
