#pragma once

#include "krylov/preconditioning/linear_operator.hpp"

#include <cmath>
#include <memory>
#include <optional>
#include <utility>

namespace krylov {

/// How a method wants its system.
struct SystemForm {
  /// The method applies the M that stands beside the product, so it gets b and x as they are.
  bool M_in_lines = false;
  /// Residuals are relative to b - A x0, and not to b.
  bool relative_to_start = false;
};

/// Whether A x0 is likely to be larger than b, given their norms and the exponent that scaled A.
inline bool start_outweighs_rhs(double x0_norm, double b_norm, int matrix_exponent) {
  return std::log2(x0_norm) - matrix_exponent > std::log2(b_norm);
}

/// The system that a method iterates on, and the way back from its iterate u to the user's x.
/// The two differ by a safe scale, and by the preconditioner if the method has no M in its lines:
/// on the left it then solves M^-1 A x = M^-1 b, and on the right A M^-1 u = b - A x0 from u = 0,
/// with x = x0 + M^-1 u. The user's side is in double precision, whatever the method computes in.
template <class Scalar> class System {
public:
  using Wide = WideOf<Scalar>;

  /// M^-1 times a vector, and what it took to find.
  struct Solved {
    Vector<Scalar> vector;
    double norm;
    Cost cost;
  };

  /// It never applies M, which may take more memory than the run will be allowed.
  System(std::shared_ptr<const LinearOperator<Scalar>> A, const Vector<Wide>& b,
         const Vector<Wide>& x0, SystemForm form = {})
      : A_(std::move(A)), form_(form), exponent_(safe_exponent(b, x0)),
        b_(scaling::shifted(b, exponent_)),
        x0_(scaling::shifted(x0, exponent_ - A_->scaled().exponent())) {
    const Vector<Wide> measure = this->measure();
    measure_norm_ = kernels::norm(measure);
    if (measure_norm_ == 0) {
      // b = 0 has the answer x = 0 whatever the start, and no norm to be relative to.
      if (!form_.relative_to_start) x0_.setZero();
      measure_norm_ = 1;
    }
    own_measure_norm_ = kernels::norm(vector_cast<Scalar>(measure));
    starts_at_zero_ = (x0_.array() == Wide(0)).all();
    pose();
  }

  [[nodiscard]] const LinearOperator<Scalar>& A() const { return *A_; }
  [[nodiscard]] SystemForm form() const { return form_; }
  /// The numbers of unknowns and of equations.
  [[nodiscard]] Index size() const { return x0_.size(); }
  [[nodiscard]] Index equations() const { return b_.size(); }
  /// b was multiplied by 2 to this power.
  [[nodiscard]] int exponent() const { return exponent_; }
  [[nodiscard]] const Vector<Scalar>& rhs() const {
    return on_left() && !form_.M_in_lines ? solved_rhs().vector : rhs_;
  }
  [[nodiscard]] const Vector<Scalar>& start() const { return start_; }
  /// Whether x0 = 0, which saves the product in the first residual.
  [[nodiscard]] bool starts_at_zero() const { return starts_at_zero_; }
  /// Whether the method's iterate is u, from which x takes one more solve with M.
  [[nodiscard]] bool changes_unknown() const {
    return A_->placement().right_of_product() && !form_.M_in_lines;
  }

  /// From here on, the method applies M.
  void put_M_in_lines() {
    form_.M_in_lines = true;
    pose();
  }

  /// What the method's residuals are relative to with M on the left: M^-1 b, or M^-1 (b - A x0).
  [[nodiscard]] const Solved& left_measure() const {
    if (!form_.relative_to_start || starts_at_zero_) return solved_rhs();
    if (!solved_start_) solved_start_ = solved(vector_cast<Scalar>(measure()), {.products = 1});
    return *solved_start_;
  }

  /// A residual norm of the method, relative to the right-hand side or the first residual.
  [[nodiscard]] double relative(double residual_norm) const {
    const double measure = on_left() ? left_measure().norm : own_measure_norm_;
    return residual_norm / (measure == 0 ? measure_norm_ : measure);
  }

  /// The user's x for the method's iterate u. The work is added to `cost`, if there is one.
  [[nodiscard]] Vector<Wide> solution(Vector<Scalar> u, Cost* cost = nullptr) const {
    const Cost work = changes_unknown() ? A_->precondition(u) : Cost{};
    if (cost != nullptr) *cost += work;
    Vector<Wide> x = vector_cast<Wide>(std::move(u));
    if (changes_unknown()) kernels::add_scaled(x, Wide(1), x0_);
    return scaling::shifted(std::move(x), A_->scaled().exponent() - exponent_);
  }

  /// b - A x in the user's units.
  [[nodiscard]] Vector<Wide> residual(const Vector<Wide>& x) const {
    return scaling::shifted(scaled_residual_of(x), -exponent_);
  }

  /// norm(b - A x) over norm(b) or norm(b - A x0), from the very x that the user gets.
  [[nodiscard]] double true_residual(const Vector<Wide>& x) const {
    return kernels::norm(scaled_residual_of(x)) / measure_norm_;
  }

  /// What the method's own relative residual would be without the drift of its recurrences.
  [[nodiscard]] double own_residual(const Vector<Wide>& x) const {
    Vector<Scalar> r = vector_cast<Scalar>(scaled_residual_of(x));
    if (on_left()) A_->precondition(r);
    return relative(kernels::norm(r));
  }

  /// norm(A^H (b - A x)) at the method's scale.
  [[nodiscard]] double normal_residual(const Vector<Wide>& x) const {
    return adjoint_norm(scaled_residual_of(x));
  }
  /// What that is relative to: norm(A^H b), or norm(A^H (b - A x0)).
  [[nodiscard]] double normal_measure() const { return adjoint_norm(measure()); }

private:
  [[nodiscard]] bool on_left() const { return A_->placement().left_of_product(); }

  /// The scale has to suit what the residuals are measured against.
  [[nodiscard]] int safe_exponent(const Vector<Wide>& b, const Vector<Wide>& x0) const {
    const auto of = [](const Vector<Wide>& v) {
      return scaling::safe_exponent<Scalar>({v.data(), static_cast<std::size_t>(v.size())});
    };
    const int of_matrix = A_->scaled().exponent();
    const bool by_start = form_.relative_to_start &&
                          start_outweighs_rhs(kernels::norm(x0), kernels::norm(b), of_matrix);
    return by_start ? of(x0) + of_matrix : of(b);
  }

  void pose() {
    const bool from_zero = changes_unknown() && !starts_at_zero_;
    rhs_ = from_zero ? vector_cast<Scalar>(scaled_residual(x0_)) : vector_cast<Scalar>(b_);
    start_ = vector_cast<Scalar>(x0_);
    if (from_zero) start_.setZero();
  }

  [[nodiscard]] Vector<Wide> measure() const {
    return form_.relative_to_start ? scaled_residual(x0_) : b_;
  }

  [[nodiscard]] Solved solved(Vector<Scalar> v, Cost cost) const {
    cost += A_->precondition(v);
    const double norm = kernels::norm(v);
    return {std::move(v), norm, cost};
  }

  [[nodiscard]] const Solved& solved_rhs() const {
    if (!solved_rhs_) solved_rhs_ = solved(rhs_, {});
    return *solved_rhs_;
  }

  [[nodiscard]] double adjoint_norm(const Vector<Wide>& r) const {
    Vector<Wide> s;
    kernels::multiply(*A_->adjoint()->scaled().exact(), r, s);
    return kernels::norm(s);
  }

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
  SystemForm form_;
  int exponent_;
  Vector<Wide> b_;
  Vector<Wide> x0_;
  Vector<Scalar> rhs_;
  Vector<Scalar> start_;
  /// In double precision, and in the method's own.
  double measure_norm_ = 1, own_measure_norm_ = 1;
  mutable std::optional<Solved> solved_rhs_, solved_start_;
  bool starts_at_zero_ = true;
};

} // namespace krylov
