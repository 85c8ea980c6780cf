#pragma once

#include "krylov/algebra/scaled_matrix.hpp"
#include "krylov/base/released.hpp"
#include "krylov/preconditioning/placement.hpp"
#include "krylov/preconditioning/preconditioner.hpp"

#include <functional>
#include <memory>
#include <utility>

namespace krylov {

template <class Scalar>
using PreconditionerBuilder =
    std::function<std::unique_ptr<Preconditioner<Scalar>>(const ScaledMatrix<Scalar>&)>;

/// Puts A and M together into the operator that a method iterates with: A, M^-1 A or A M^-1.
template <class Scalar> class LinearOperator {
public:
  explicit LinearOperator(ScaledMatrix<Scalar> A, PreconditionerPlacement placement = {},
                          PreconditionerBuilder<Scalar> build = {})
      : A_(std::move(A)), placement_(placement), build_(std::move(build)),
        M_(placement.used() ? build_(A_) : nullptr) {}

  /// A alone.
  [[nodiscard]] const ScaledMatrix<Scalar>& scaled() const { return A_; }
  [[nodiscard]] PreconditionerPlacement placement() const { return placement_; }
  [[nodiscard]] Cost most_to_precondition() const { return M_ ? M_->most() : Cost{}; }
  [[nodiscard]] double preconditioner_bytes() const { return M_ ? M_->bytes() : 0; }

  /// v = M^-1 v, wherever M stands. Without one, v stays as it is.
  Cost precondition(Vector<Scalar>& v) const { return M_ ? M_->solve_in_place(v) : Cost{}; }

  /// The whole product: A v, M^-1 A v or A M^-1 v.
  Cost apply(const Vector<Scalar>& v, Vector<Scalar>& result) const {
    Cost cost{.products = 1};
    if (placement_.right_of_product()) {
      Vector<Scalar> z = v;
      cost += precondition(z);
      A_.product().multiply(z, result);
    } else {
      A_.product().multiply(v, result);
      if (placement_.left_of_product()) cost += precondition(result);
    }
    return cost;
  }

  /// Like `apply`, and sets `overlap` to (u, result).
  Cost apply_and_dot(const Vector<Scalar>& v, Vector<Scalar>& result, const Vector<Scalar>& u,
                     Scalar& overlap) const {
    if (!placement_.used() || placement_.by_method()) {
      overlap = A_.product().multiply_and_dot(v, result, u);
      return {.products = 1};
    }
    const Cost cost = apply(v, result);
    overlap = kernels::dot(u, result);
    return cost;
  }

  /// The conjugate transpose, built on first use. Each factorisation here of A^H is the conjugate
  /// transpose of that of A, so M^H needs no code of its own.
  [[nodiscard]] const std::shared_ptr<const LinearOperator>& adjoint() const {
    if (!adjoint_) {
      adjoint_ = std::make_shared<LinearOperator>(A_.adjoint(), placement_.transposed(), build_);
    }
    return adjoint_;
  }

  using Exact = typename ScaledMatrix<Scalar>::Exact;
  KRYLOV_RELEASED explicit LinearOperator(
      Exact matrix, Side side = {},
      std::function<std::unique_ptr<Preconditioner<Scalar>>(const LinearOperator&)> make = {});
  KRYLOV_RELEASED [[nodiscard]] const SparseMatrix<Scalar>& matrix() const;
  KRYLOV_RELEASED [[nodiscard]] const Exact& exact() const;
  KRYLOV_RELEASED [[nodiscard]] int exponent() const;
  KRYLOV_RELEASED [[nodiscard]] Side side() const;
  KRYLOV_RELEASED Cost precondition(Side where, Vector<Scalar>& v) const;
  KRYLOV_RELEASED void multiply_exactly(const Vector<WideOf<Scalar>>& v,
                                        Vector<WideOf<Scalar>>& result) const;

private:
  ScaledMatrix<Scalar> A_;
  PreconditionerPlacement placement_;
  PreconditionerBuilder<Scalar> build_;
  std::unique_ptr<Preconditioner<Scalar>> M_;
  mutable std::shared_ptr<const LinearOperator> adjoint_;
};

} // namespace krylov
