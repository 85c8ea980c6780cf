#pragma once

#include "krylov/preconditioning/linear_operator.hpp"

#include <memory>
#include <utility>

namespace krylov {

/// The system that a method iterates on, and the way back from its iterate u to the user's x.
/// The two differ by a safe scale and by the preconditioner: on the left the method solves
/// M^-1 A x = M^-1 b, and on the right A M^-1 u = b - A x0 from u = 0, with x = x0 + M^-1 u.
/// The user's side is in double precision, whatever the method computes in.
template <class Scalar> class System {
public:
  using Wide = WideOf<Scalar>;

  System(std::shared_ptr<const LinearOperator<Scalar>> A, const Vector<Wide>& b,
         const Vector<Wide>& x0)
      : A_(std::move(A)),
        exponent_(scaling::safe_exponent<Scalar>({b.data(), static_cast<std::size_t>(b.size())})),
        b_(scaling::shifted(b, exponent_)), b_norm_(kernels::norm(b_)),
        x0_(scaling::shifted(x0, exponent_ - A_->scaled().exponent())),
        rhs_(vector_cast<Scalar>(b_)) {
    // b = 0 has the answer x = 0 whatever the start, and no norm to be relative to.
    if (b_norm_ == 0) {
      x0_.setZero();
      b_norm_ = 1;
    }
    start_ = vector_cast<Scalar>(x0_);
    starts_at_zero_ = (x0_.array() == Wide(0)).all();
    if (A_->placement().left_of_product()) A_->precondition(rhs_);
    const double rhs_norm = kernels::norm(rhs_);
    reference_ = rhs_norm == 0 ? b_norm_ : rhs_norm;
    if (A_->placement().right_of_product() && !starts_at_zero_) {
      rhs_ = vector_cast<Scalar>(scaled_residual(x0_));
      start_.setZero();
    }
  }

  [[nodiscard]] const LinearOperator<Scalar>& A() const { return *A_; }
  /// The number of unknowns.
  [[nodiscard]] Index size() const { return x0_.size(); }
  /// b was multiplied by 2 to this power.
  [[nodiscard]] int exponent() const { return exponent_; }
  [[nodiscard]] const Vector<Scalar>& rhs() const { return rhs_; }
  [[nodiscard]] const Vector<Scalar>& start() const { return start_; }
  /// Whether x0 = 0, which saves the product in the first residual.
  [[nodiscard]] bool starts_at_zero() const { return starts_at_zero_; }

  /// A residual norm of the method, relative to the right-hand side.
  [[nodiscard]] double relative(double residual_norm) const { return residual_norm / reference_; }

  /// The user's x for the method's iterate u.
  [[nodiscard]] Vector<Wide> solution(Vector<Scalar> u) const {
    const bool right = A_->placement().right_of_product();
    if (right) A_->precondition(u);
    Vector<Wide> x = vector_cast<Wide>(std::move(u));
    if (right) kernels::add_scaled(x, Wide(1), x0_);
    return scaling::shifted(std::move(x), A_->scaled().exponent() - exponent_);
  }

  /// b - A x in the user's units.
  [[nodiscard]] Vector<Wide> residual(const Vector<Wide>& x) const {
    return scaling::shifted(scaled_residual_of(x), -exponent_);
  }

  /// norm(b - A x) / norm(b), from the very x that the user gets.
  [[nodiscard]] double true_residual(const Vector<Wide>& x) const {
    return kernels::norm(scaled_residual_of(x)) / b_norm_;
  }

  /// What the method's own relative residual would be without the drift of its recurrences.
  [[nodiscard]] double own_residual(const Vector<Wide>& x) const {
    Vector<Scalar> r = vector_cast<Scalar>(scaled_residual_of(x));
    if (A_->placement().left_of_product()) A_->precondition(r);
    return relative(kernels::norm(r));
  }

  /// norm(A^H (b - A x)) at the method's scale.
  [[nodiscard]] double normal_residual(const Vector<Wide>& x) const {
    Vector<Wide> s;
    kernels::multiply(*A_->adjoint()->scaled().exact(), scaled_residual_of(x), s);
    return kernels::norm(s);
  }

private:
  [[nodiscard]] Vector<Wide> scaled_residual(const Vector<Wide>& scaled_x) const {
    Vector<Wide> r;
    A_->scaled().multiply_exactly(scaled_x, r);
    kernels::scale_and_add(r, Wide(-1), b_);
    return r;
  }

  [[nodiscard]] Vector<Wide> scaled_residual_of(const Vector<Wide>& x) const {
    if (exponent_ == A_->scaled().exponent()) return scaled_residual(x);
    return scaled_residual(scaling::shifted(x, exponent_ - A_->scaled().exponent()));
  }

  std::shared_ptr<const LinearOperator<Scalar>> A_;
  int exponent_;
  Vector<Wide> b_;
  double b_norm_;
  Vector<Wide> x0_;
  Vector<Scalar> rhs_;
  Vector<Scalar> start_;
  double reference_ = 1;
  bool starts_at_zero_ = true;
};

} // namespace krylov
