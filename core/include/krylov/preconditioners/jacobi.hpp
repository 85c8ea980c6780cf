#pragma once

#include "krylov/preconditioners/preconditioner.hpp"

namespace krylov {

/// M = diag(A). Eigen's version silently takes 1 for a zero pivot, which must be an error here.
template <class Scalar> class Jacobi final : public Preconditioner<Scalar> {
public:
  static constexpr const char* name = "jacobi";

  explicit Jacobi(const SparseMatrix<Scalar>& A) : diagonal_(A.diagonal()) {
    for (Index row = 0; row < A.rows(); ++row) this->check_pivot(name, row, diagonal_[row]);
  }

  void solve_in_place(Vector<Scalar>& v) const override { v.array() /= diagonal_.array(); }

private:
  Vector<Scalar> diagonal_;
};

} // namespace krylov
