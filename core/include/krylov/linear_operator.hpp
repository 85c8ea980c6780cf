#pragma once

#include "krylov/kernels.hpp"
#include "krylov/preconditioners/preconditioner.hpp"
#include "krylov/scaling.hpp"
#include "krylov/side.hpp"
#include "krylov/sparse_product.hpp"

#include <functional>
#include <memory>
#include <utility>

namespace krylov {

template <class Scalar> class LinearOperator;

template <class Scalar>
using PreconditionerFactory =
    std::function<std::unique_ptr<Preconditioner<Scalar>>(const LinearOperator<Scalar>&)>;

/// A at a safe scale with its preconditioner: the part of a system that all columns of B share.
template <class Scalar> class LinearOperator {
public:
  using Exact = std::shared_ptr<const SparseMatrix<WideOf<Scalar>>>;

  explicit LinearOperator(Exact matrix, Side side = Side::none,
                          PreconditionerFactory<Scalar> make = {})
      : exact_(std::move(matrix)) {
    const auto count = static_cast<std::size_t>(exact_->nonZeros());
    exponent_ = scaling::safe_exponent<Scalar>({exact_->valuePtr(), count});
    if (exponent_ != 0) {
      auto scaled = std::make_shared<SparseMatrix<WideOf<Scalar>>>(*exact_);
      scaling::shift<WideOf<Scalar>>({scaled->valuePtr(), count}, exponent_);
      exact_ = std::move(scaled);
    }
    if constexpr (std::is_same_v<Scalar, WideOf<Scalar>>) {
      matrix_ = exact_;
    } else {
      matrix_ = std::make_shared<SparseMatrix<Scalar>>(exact_->template cast<Scalar>());
    }
    product_ = std::make_unique<SparseProduct<Scalar>>(*matrix_);
    if (side == Side::none) return;
    preconditioner_ = make(*this); // which sees A alone
    adjoint_.reset();
    side_ = side;
    make_ = std::move(make);
  }

  /// A times 2^exponent, rounded to `Scalar`.
  [[nodiscard]] const SparseMatrix<Scalar>& matrix() const { return *matrix_; }
  /// The same in double precision, which is what the true residual is measured with.
  [[nodiscard]] const Exact& exact() const { return exact_; }
  [[nodiscard]] int exponent() const { return exponent_; }
  [[nodiscard]] Side side() const { return side_; }
  [[nodiscard]] Cost most_to_precondition() const {
    return preconditioner_ ? preconditioner_->most() : Cost{};
  }

  /// v = M^-1 v if M acts on that side; otherwise v stays as it is.
  Cost precondition(Side where, Vector<Scalar>& v) const {
    return side_ == where && preconditioner_ ? preconditioner_->solve_in_place(v) : Cost{};
  }

  /// The product that a method calls A v: with A, with M^-1 A or with A M^-1.
  Cost apply(const Vector<Scalar>& v, Vector<Scalar>& result) const {
    Cost cost{.products = 1};
    if (side_ == Side::right) {
      Vector<Scalar> z = v;
      cost += precondition(Side::right, z);
      product_->multiply(z, result);
    } else {
      product_->multiply(v, result);
      cost += precondition(Side::left, result);
    }
    return cost;
  }

  /// Like `apply`, and sets `overlap` to (u, result).
  Cost apply_and_dot(const Vector<Scalar>& v, Vector<Scalar>& result, const Vector<Scalar>& u,
                     Scalar& overlap) const {
    if (side_ == Side::none || side_ == Side::inside) {
      overlap = product_->multiply_and_dot(v, result, u);
      return {.products = 1};
    }
    const Cost cost = apply(v, result);
    overlap = kernels::dot(u, result);
    return cost;
  }

  /// result = A v in double precision, without M.
  void multiply_exactly(const Vector<WideOf<Scalar>>& v, Vector<WideOf<Scalar>>& result) const {
    if constexpr (std::is_same_v<Scalar, WideOf<Scalar>>) {
      product_->multiply(v, result);
    } else {
      kernels::multiply(*exact_, v, result);
    }
  }

  /// The conjugate transpose of all that, built on first use. Each factorisation here of A^H is
  /// the conjugate transpose of that of A, so M^H needs no code of its own.
  [[nodiscard]] const std::shared_ptr<const LinearOperator>& adjoint() const {
    if (!adjoint_) {
      auto made = std::make_shared<LinearOperator>(
          std::make_shared<SparseMatrix<WideOf<Scalar>>>(exact_->adjoint()), opposite(side_),
          make_);
      made->exponent_ = exponent_;
      adjoint_ = std::move(made);
    }
    return adjoint_;
  }

private:
  Exact exact_;
  std::shared_ptr<const SparseMatrix<Scalar>> matrix_;
  std::unique_ptr<SparseProduct<Scalar>> product_;
  std::unique_ptr<Preconditioner<Scalar>> preconditioner_;
  PreconditionerFactory<Scalar> make_;
  mutable std::shared_ptr<const LinearOperator> adjoint_;
  Side side_ = Side::none;
  int exponent_ = 0;
};

} // namespace krylov
