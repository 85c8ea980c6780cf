#pragma once

#include "krylov/algebra/kernels.hpp"
#include "krylov/algebra/scaling.hpp"
#include "krylov/algebra/sparse_product.hpp"

#include <memory>
#include <utility>

namespace krylov {

/// A times a power of two that makes it safe in the arithmetic of a run, laid out for products.
/// Copies share their entries.
template <class Scalar> class ScaledMatrix {
public:
  using Wide = WideOf<Scalar>;
  using Exact = std::shared_ptr<const SparseMatrix<Wide>>;

  explicit ScaledMatrix(Exact matrix) : exact_(std::move(matrix)) {
    const auto count = static_cast<std::size_t>(exact_->nonZeros());
    exponent_ = scaling::safe_exponent<Scalar>({exact_->valuePtr(), count});
    if (exponent_ != 0) {
      auto scaled = std::make_shared<SparseMatrix<Wide>>(*exact_);
      scaling::shift<Wide>({scaled->valuePtr(), count}, exponent_);
      exact_ = std::move(scaled);
    }
    if constexpr (std::is_same_v<Scalar, Wide>) {
      entries_ = exact_;
    } else {
      entries_ = std::make_shared<SparseMatrix<Scalar>>(exact_->template cast<Scalar>());
    }
    product_ = std::make_shared<SparseProduct<Scalar>>(*entries_);
  }

  /// A times 2^exponent, rounded to `Scalar`.
  [[nodiscard]] const SparseMatrix<Scalar>& entries() const { return *entries_; }
  /// The same in double precision, which is what the true residual is measured with.
  [[nodiscard]] const Exact& exact() const { return exact_; }
  [[nodiscard]] int exponent() const { return exponent_; }
  [[nodiscard]] const SparseProduct<Scalar>& product() const { return *product_; }

  /// result = A v in double precision.
  void multiply_exactly(const Vector<Wide>& v, Vector<Wide>& result) const {
    if constexpr (std::is_same_v<Scalar, Wide>) {
      product_->multiply(v, result);
    } else {
      kernels::multiply(*exact_, v, result);
    }
  }

  /// The conjugate transpose, at the same scale.
  [[nodiscard]] ScaledMatrix adjoint() const {
    ScaledMatrix transposed(std::make_shared<SparseMatrix<Wide>>(exact_->adjoint()));
    transposed.exponent_ = exponent_;
    return transposed;
  }

  /// These entries as if the user had given them, for a solver that works within the scaled system.
  [[nodiscard]] ScaledMatrix as_given() const {
    ScaledMatrix copy = *this;
    copy.exponent_ = 0;
    return copy;
  }

private:
  Exact exact_;
  std::shared_ptr<const SparseMatrix<Scalar>> entries_;
  std::shared_ptr<const SparseProduct<Scalar>> product_;
  int exponent_ = 0;
};

} // namespace krylov
