#pragma once

#include "krylov/linear_operator.hpp"

namespace krylov {

/// M = diag(A). Eigen's version silently takes 1 for a zero pivot, which must be an error here.
template <class Scalar> class Jacobi final : public Preconditioner<Scalar> {
public:
  static PreconditionerInfo info() { return {"jacobi"}; }

  Jacobi(const LinearOperator<Scalar>& A, const Settings& /*settings*/)
      : diagonal_(A.matrix().diagonal()) {
    for (Index row = 0; row < diagonal_.size(); ++row) {
      this->check_pivot("jacobi", row, diagonal_[row]);
    }
  }

  Cost solve_in_place(Vector<Scalar>& v) const override {
    for (Index row = 0; row < v.size(); ++row) v[row] /= diagonal_[row];
    return {};
  }

private:
  Vector<Scalar> diagonal_;
};

} // namespace krylov
