#include "matrix_evidence.hpp"

#include <algorithm>
#include <cmath>

namespace krylov {

MatrixEvidence::MatrixEvidence(Matrix A, double work)
    : A_(std::move(A)), work_(work), scales_(largest_in_rows_then_columns(A_)),
      condition_(equilibrated_condition_of(A_, work)),
      singular_(condition_ ? is_singular(*condition_) : is_plainly_singular(A_)) {}

std::optional<double> MatrixEvidence::condition_bound() const {
  if (!condition_) return std::nullopt;
  return *condition_ * spread_of(scales_.rows) * spread_of(scales_.columns);
}

bool MatrixEvidence::inconsistent_with(const Entries& B) const {
  return (singular_ || A_.rows() > A_.columns()) && is_proved_inconsistent(A_, B, work_);
}

Definiteness::Kind MatrixEvidence::definiteness() const {
  if (A_.rows() != A_.columns()) return Definiteness::Kind::unknown;
  return definiteness_within(A_, work_).kind;
}

std::optional<double> MatrixEvidence::condition_after_jacobi() const {
  if (A_.rows() != A_.columns()) return std::nullopt;
  Scales diagonal{scales_.rows, Vector<double>::Ones(A_.columns())};
  for (Index i = 0; i < A_.rows(); ++i) {
    diagonal.rows[i] = std::abs(A_.at(i, i));
    if (!(diagonal.rows[i] > epsilon<double> * scales_.rows[i])) return std::nullopt;
  }
  return condition_of(divided_by(A_, diagonal), work_);
}

std::optional<Finding> MatrixEvidence::bad_scaling(double rounding) const {
  const double quarter_of_digits = 1 / std::sqrt(std::sqrt(rounding));
  const double rows = spread_of(scales_.rows);
  if (singular_ || rows * spread_of(scales_.columns) < quarter_of_digits) return std::nullopt;
  if (!condition_) {
    if (rows < quarter_of_digits) return std::nullopt;
    return Finding{"rows-differ", {{"ratio", rows}}};
  }
  const double given = condition_of(A_, work_).value_or(0);
  const auto helps = [&](std::optional<double> after) {
    return after && *after * quarter_of_digits <= given;
  };
  if (!helps(condition_)) return std::nullopt;
  if (const auto after = condition_after_jacobi(); helps(after)) {
    return Finding{"jacobi-scaling-helps", {{"before", given}, {"after", after.value_or(0)}}};
  }
  if (const auto after = condition_of(divided_by(A_, largest_in_rows(A_)), work_); helps(after)) {
    return Finding{"row-scaling-helps", {{"before", given}, {"after", after.value_or(0)}}};
  }
  return Finding{"column-scaling-helps", {{"before", given}, {"after", *condition_}}};
}

} // namespace krylov
