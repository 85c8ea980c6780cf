#pragma once

#include "krylov/running/plan.hpp"

namespace krylov {

/// What b - A x is for one iterate, whatever the method's recurrences say of it.
struct TrueResidual {
  /// Relative to b or r0, as the run's tolerance is, and of M^-1 times both if M is on the left. Of
  /// the worst column of a block.
  double norm = 0;
  /// The same without M.
  double plain_norm = 0;
  /// How much of `norm` the rounding errors of the run so far can account for.
  double noise = 0;
  /// One step took more than half of its digits away, so what is left is that step's rounding.
  bool collapsed = false;
  /// The method's own residual has parted from it by more than a tenth.
  bool drifted = false;
  /// Of a block, with its columns scaled as for `norm`.
  std::vector<double> singular_values{};
};

/// Repeats a run, as far as it is asked about, and recomputes the residual of each iterate.
class TrueResiduals {
public:
  TrueResiduals(Plan plan, Index column);

  /// Nothing past the end of the run, or past the time allowed.
  std::optional<TrueResidual> at(Index iteration);

private:
  [[nodiscard]] Vector<Complex> on_its_side(const Vector<Complex>& r) const;
  void choose_references();
  void measure();

  Plan plan_;
  Run run_;
  Entries rhs_;
  /// For each column, the norm of b and then that of M^-1 b / |b|.
  std::vector<std::pair<double, double>> references_;
  /// A random vector, which stands for the rounding errors in x and in A x.
  Vector<Complex> jitter_;
  double first_estimate_ = 1;
  std::vector<TrueResidual> residuals_;
};

} // namespace krylov
