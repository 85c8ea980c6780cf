#pragma once

#include "krylov/algebra/conditioning.hpp"
#include "krylov/algebra/definiteness.hpp"
#include "krylov/base/message.hpp"

#include <optional>

namespace krylov {

/// What can be proved of a matrix within a budget of work.
class MatrixEvidence {
public:
  /// Some tenths of a second at most.
  static constexpr double most_work = 5e7;

  MatrixEvidence(Matrix A, double work);

  /// With the rows and the columns scaled. Nothing if A is too large to factorise.
  [[nodiscard]] std::optional<double> condition() const { return condition_; }
  /// At least the condition number of A as it was given.
  [[nodiscard]] std::optional<double> condition_bound() const;
  /// Both are false where it is not known. A rectangular matrix is regular if its rank is full.
  [[nodiscard]] bool singular() const { return singular_; }
  [[nodiscard]] bool regular() const { return condition_ && !singular_; }
  [[nodiscard]] bool inconsistent_with(const Entries& B) const;
  [[nodiscard]] Definiteness::Kind definiteness() const;
  /// Set if the scales of the rows or the columns cost an arithmetic of this epsilon many digits.
  [[nodiscard]] std::optional<Finding> bad_scaling(double rounding) const;

private:
  [[nodiscard]] std::optional<double> condition_after_jacobi() const;

  Matrix A_;
  double work_;
  Scales scales_;
  std::optional<double> condition_;
  bool singular_;
};

} // namespace krylov
