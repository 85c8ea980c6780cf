#pragma once

#include "krylov/kernels.hpp"
#include "krylov/preconditioners/preconditioner.hpp"
#include "krylov/preconditioning/linear_operator.hpp"
#include "krylov/scaling.hpp"
#include "krylov/side.hpp"
#include "krylov/sparse_product.hpp"

namespace krylov {

template <class Scalar>
using PreconditionerFactory =
    std::function<std::unique_ptr<Preconditioner<Scalar>>(const LinearOperator<Scalar>&)>;

namespace released {

/// Keeps alive the operator that a released factory was given, since its result may refer to it.
template <class Scalar> class FromFactory final : public Preconditioner<Scalar> {
public:
  FromFactory(const ScaledMatrix<Scalar>& A, const PreconditionerFactory<Scalar>& make)
      : A_(A), M_(make(A_)) {}

  Cost solve_in_place(Vector<Scalar>& v) const override {
    return M_ ? M_->solve_in_place(v) : Cost{};
  }
  [[nodiscard]] Cost most() const override { return M_ ? M_->most() : Cost{}; }
  [[nodiscard]] double bytes() const override { return M_ ? M_->bytes() : 0; }

private:
  LinearOperator<Scalar> A_;
  std::unique_ptr<Preconditioner<Scalar>> M_;
};

} // namespace released

template <class Scalar>
LinearOperator<Scalar>::LinearOperator(Exact matrix, Side side, PreconditionerFactory<Scalar> make)
    : LinearOperator(ScaledMatrix<Scalar>(std::move(matrix)), released::placement_of(side),
                     [make = std::move(make)](const ScaledMatrix<Scalar>& A) {
                       return std::make_unique<released::FromFactory<Scalar>>(A, make);
                     }) {}

template <class Scalar> const SparseMatrix<Scalar>& LinearOperator<Scalar>::matrix() const {
  return A_.entries();
}

template <class Scalar> auto LinearOperator<Scalar>::exact() const -> const Exact& {
  return A_.exact();
}

template <class Scalar> int LinearOperator<Scalar>::exponent() const { return A_.exponent(); }

template <class Scalar> Side LinearOperator<Scalar>::side() const {
  return released::side_of(placement_);
}

template <class Scalar>
Cost LinearOperator<Scalar>::precondition(Side where, Vector<Scalar>& v) const {
  return released::side_of(placement_) == where ? precondition(v) : Cost{};
}

template <class Scalar>
void LinearOperator<Scalar>::multiply_exactly(const Vector<WideOf<Scalar>>& v,
                                              Vector<WideOf<Scalar>>& result) const {
  A_.multiply_exactly(v, result);
}

} // namespace krylov
