#pragma once

#include "krylov/linear_operator.hpp"

#include <memory>
#include <utility>

namespace krylov {

/// The system that a method iterates on, and the way back from its iterate u to the user's x.
/// The two differ by a safe scale and by the preconditioner: on the left the method solves
/// M^-1 A x = M^-1 b, and on the right A M^-1 u = b - A x0 from u = 0, with x = x0 + M^-1 u.
template <class Scalar> class System {
public:
  using Real = RealOf<Scalar>;

  System(std::shared_ptr<const LinearOperator<Scalar>> A, const Vector<Scalar>& b,
         const Vector<Scalar>& x0, Real tolerance)
      : A_(std::move(A)), tolerance_(tolerance),
        exponent_(scaling::safe_exponent<Scalar>({b.data(), static_cast<std::size_t>(b.size())})),
        b_(scaling::shifted(b, exponent_)), b_norm_(kernels::norm(b_)),
        x0_(scaling::shifted(x0, exponent_ - A_->exponent())), rhs_(b_) {
    // b = 0 has the answer x = 0 whatever the start, and no norm to be relative to.
    if (b_norm_ == 0) {
      x0_.setZero();
      b_norm_ = 1;
    }
    start_ = x0_;
    starts_at_zero_ = (x0_.array() == Scalar(0)).all();
    A_->precondition(Side::left, rhs_);
    const Real rhs_norm = kernels::norm(rhs_);
    reference_ = rhs_norm == 0 ? b_norm_ : rhs_norm;
    if (A_->side() == Side::right && !starts_at_zero_) {
      rhs_ = scaled_residual(x0_);
      start_.setZero();
    }
  }

  [[nodiscard]] const LinearOperator<Scalar>& A() const { return *A_; }
  [[nodiscard]] Index size() const { return b_.size(); }
  [[nodiscard]] const Vector<Scalar>& rhs() const { return rhs_; }
  [[nodiscard]] const Vector<Scalar>& start() const { return start_; }
  /// Whether x0 = 0, which saves the product in the first residual.
  [[nodiscard]] bool starts_at_zero() const { return starts_at_zero_; }
  [[nodiscard]] Real tolerance() const { return tolerance_; }

  /// A residual norm of the method, relative to the right-hand side.
  [[nodiscard]] Real relative(Real residual_norm) const { return residual_norm / reference_; }

  /// The user's x for the method's iterate u.
  [[nodiscard]] Vector<Scalar> solution(Vector<Scalar> u) const {
    if (A_->side() == Side::right) {
      A_->precondition(Side::right, u);
      u += x0_;
    }
    return scaling::shifted(std::move(u), A_->exponent() - exponent_);
  }

  /// b - A x in the user's units.
  [[nodiscard]] Vector<Scalar> residual(const Vector<Scalar>& x) const {
    return scaling::shifted(scaled_residual_of(x), -exponent_);
  }

  /// norm(b - A x) / norm(b), from the very x that the user gets.
  [[nodiscard]] Real true_residual(const Vector<Scalar>& x) const {
    return kernels::norm(scaled_residual_of(x)) / b_norm_;
  }

  /// What the method's own relative residual would be without the drift of its recurrences.
  [[nodiscard]] Real own_residual(const Vector<Scalar>& x) const {
    Vector<Scalar> r = scaled_residual_of(x);
    A_->precondition(Side::left, r);
    return relative(kernels::norm(r));
  }

  /// The stopping test, for a method that can finish in the middle of an iteration.
  [[nodiscard]] bool accepts(const Vector<Scalar>& u, Real residual_norm) const {
    return relative(residual_norm) <= tolerance_ && true_residual(solution(u)) <= tolerance_;
  }

private:
  [[nodiscard]] Vector<Scalar> scaled_residual(const Vector<Scalar>& scaled_x) const {
    Vector<Scalar> r;
    kernels::multiply(A_->matrix(), scaled_x, r);
    kernels::scale_and_add(r, Scalar(-1), b_);
    return r;
  }

  [[nodiscard]] Vector<Scalar> scaled_residual_of(const Vector<Scalar>& x) const {
    return scaled_residual(scaling::shifted(x, exponent_ - A_->exponent()));
  }

  std::shared_ptr<const LinearOperator<Scalar>> A_;
  Real tolerance_;
  int exponent_;
  Vector<Scalar> b_;
  Real b_norm_;
  Vector<Scalar> x0_;
  Vector<Scalar> rhs_;
  Vector<Scalar> start_;
  Real reference_ = 1;
  bool starts_at_zero_ = true;
};

} // namespace krylov
