#pragma once

#include "krylov/preconditioning/context.hpp"
#include "krylov/preconditioning/preconditioner.hpp"

namespace krylov {

/// M = diag(A). Eigen's version silently takes 1 for a zero pivot, which must be an error here.
template <class Scalar> class JacobiPreconditioner : public Preconditioner<Scalar> {
public:
  static PreconditionerInfo info() { return {"jacobi"}; }

  explicit JacobiPreconditioner(const PreconditionerContext<Scalar>& context) {
    context.require_bytes(static_cast<double>(context.matrix.entries().rows()) * sizeof(Scalar));
    diagonal_ = context.matrix.entries().diagonal();
    for (Index row = 0; row < diagonal_.size(); ++row) {
      context.check_cancelled(row);
      this->check_pivot("jacobi", row, diagonal_[row]);
    }
  }

  Cost solve_in_place(Vector<Scalar>& v) const override {
    for (Index row = 0; row < v.size(); ++row) v[row] /= diagonal_[row];
    return {};
  }

  [[nodiscard]] double bytes() const override {
    return static_cast<double>(diagonal_.size()) * sizeof(Scalar);
  }

private:
  Vector<Scalar> diagonal_;
};

} // namespace krylov
