#pragma once

#include "krylov/kernels.hpp"
#include "krylov/preconditioners/preconditioner.hpp"
#include "krylov/scaling.hpp"

#include <functional>
#include <memory>
#include <utility>

namespace krylov {

/// Where M^-1 acts. A symmetric method takes it `inside`, as an inner product, to stay symmetric.
enum class Side { none, left, right, inside };

template <class Scalar>
using PreconditionerFactory =
    std::function<std::unique_ptr<Preconditioner<Scalar>>(const SparseMatrix<Scalar>&)>;

/// A at a safe scale with its preconditioner: the part of a system that all columns of B share.
template <class Scalar> class LinearOperator {
public:
  explicit LinearOperator(std::shared_ptr<const SparseMatrix<Scalar>> matrix,
                          Side side = Side::none, const PreconditionerFactory<Scalar>& make = {})
      : matrix_(std::move(matrix)), side_(side) {
    const auto count = static_cast<std::size_t>(matrix_->nonZeros());
    exponent_ = scaling::safe_exponent<Scalar>({matrix_->valuePtr(), count});
    if (exponent_ != 0) {
      auto scaled = std::make_shared<SparseMatrix<Scalar>>(*matrix_);
      scaling::shift<Scalar>({scaled->valuePtr(), count}, exponent_);
      matrix_ = std::move(scaled);
    }
    if (side_ != Side::none) preconditioner_ = make(*matrix_);
  }

  [[nodiscard]] const SparseMatrix<Scalar>& matrix() const { return *matrix_; }
  [[nodiscard]] int exponent() const { return exponent_; }
  [[nodiscard]] Side side() const { return side_; }

  /// v = M^-1 v if M acts on that side; otherwise v stays as it is.
  void precondition(Side where, Vector<Scalar>& v) const {
    if (side_ == where) preconditioner_->solve_in_place(v);
  }

  /// The product that a method calls A v: with A, with M^-1 A or with A M^-1.
  void apply(const Vector<Scalar>& v, Vector<Scalar>& result) const {
    if (side_ == Side::right) {
      Vector<Scalar> z = v;
      precondition(Side::right, z);
      kernels::multiply(*matrix_, z, result);
    } else {
      kernels::multiply(*matrix_, v, result);
      precondition(Side::left, result);
    }
  }

private:
  std::shared_ptr<const SparseMatrix<Scalar>> matrix_;
  std::unique_ptr<Preconditioner<Scalar>> preconditioner_;
  Side side_;
  int exponent_ = 0;
};

} // namespace krylov
