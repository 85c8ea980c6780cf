#pragma once

#include "krylov/running/plan.hpp"

namespace krylov {

/// The error of a run in the norm of A, relative to that of its start.
class EnergyErrors {
public:
  EnergyErrors(const Plan& plan, Index column);

  /// False if the start has no energy, or the solution could not be found accurately. Whether A is
  /// definite is for the caller to find out.
  [[nodiscard]] bool known() const { return first_ > 0; }
  /// From the start to that iteration. It ends sooner with the run, with the time allowed, or where
  /// the reference solution is too inexact to tell.
  const std::vector<double>& up_to(Index iteration);
  /// How much of such an error rounding can account for.
  [[nodiscard]] double noise() const { return noise_; }

private:
  [[nodiscard]] double energy_norm(const Vector<Complex>& v) const;
  void find_solution(Index column);

  const Plan* plan_;
  Run run_;
  Vector<Complex> solution_;
  double first_ = 0;
  double uncertainty_ = 0;
  double noise_ = 0;
  bool exhausted_ = false;
  std::vector<double> errors_;
};

/// ((k - 1) / (k + 1))^n, and 2 ((sqrt k - 1) / (sqrt k + 1))^n, for the condition number k.
double descent_bound(double condition, Index iterations);
double chebyshev_bound(double condition, Index iterations);

} // namespace krylov
