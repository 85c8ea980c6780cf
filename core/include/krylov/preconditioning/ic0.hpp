#pragma once

#include "krylov/preconditioning/factored.hpp"

namespace krylov {

/// Incomplete Cholesky on the pattern of A, as L D L^H, which is what incomplete LU gives for a
/// Hermitian matrix. Eigen's class of this name scales, shifts and keeps the largest entries
/// instead.
template <class Scalar> class IncompleteCholesky : public Factored<Scalar> {
public:
  static PreconditionerInfo info() { return {.name = "ic0", .symmetrises = true}; }

  explicit IncompleteCholesky(const PreconditionerContext<Scalar>& context)
      : Factored<Scalar>(hermitian_part(Factored<Scalar>::affordable(context, 2))) {
    this->eliminate([&](Index row, Scalar pivot) {
      context.check_cancelled(row);
      this->check_pivot("ic0", row, pivot);
      if (real(pivot) < 0) throw Error("negative-pivot", {{"row", static_cast<double>(row + 1)}});
    });
  }

private:
  /// It has at most twice the entries of A.
  static SparseMatrix<Scalar> hermitian_part(const SparseMatrix<Scalar>& A) {
    return (A + SparseMatrix<Scalar>(A.adjoint())) * Scalar(0.5);
  }
};

} // namespace krylov
