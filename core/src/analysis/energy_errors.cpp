#include "krylov/analysis/energy_errors.hpp"

#include "krylov/algebra/random.hpp"
#include "krylov/running/solve.hpp"

namespace krylov {
namespace {

Index affordable_iterations(const Matrix& A) {
  const double work = static_cast<double>(A.nonzeros()) + 5 * static_cast<double>(A.rows());
  return static_cast<Index>(std::min(limits::analysis_work / work, limits::iterations));
}

} // namespace

double descent_bound(double condition, Index iterations) {
  return std::pow((condition - 1) / (condition + 1), static_cast<double>(iterations));
}

double chebyshev_bound(double condition, Index iterations) {
  return 2 * descent_bound(std::sqrt(condition), iterations);
}

EnergyErrors::EnergyErrors(const Plan& plan, Index column) : plan_(&plan), run_(plan.run(column)) {
  if (plan.facts().hold("symmetric")) find_solution(column);
  if (solution_.size() > 0) first_ = energy_norm(solution_ - run_.solution().column<Complex>(0));
  exhausted_ = !known();
  if (exhausted_) return;
  // A rounding error in each entry of x has more energy than the same multiple of x itself.
  const Vector<double> jitter = Random(1).vector<double>(solution_.size());
  Vector<Complex> shaken = solution_;
  for (Index i = 0; i < shaken.size(); ++i) shaken[i] *= jitter[i];
  noise_ = 100 * run_.systems().rounding() * (1 + energy_norm(shaken) / first_);
}

/// Up to a factor, the same for every v.
double EnergyErrors::energy_norm(const Vector<Complex>& v) const {
  const double length = kernels::norm(v);
  if (length == 0) return 0;
  Vector<Complex> unit = v;
  for (Complex& entry : unit) entry /= length;
  return length * std::sqrt(real(kernels::dot(unit, plan_->operators().multiply(unit))));
}

/// Where the solution is not known, CG finds it, and a step of refinement shows how well.
void EnergyErrors::find_solution(Index column) {
  const Problem& problem = plan_->problem();
  if (problem.solution) {
    solution_ = problem.solution->column<Complex>(column);
    return;
  }
  const auto most = static_cast<double>(affordable_iterations(problem.matrix));
  const Experiment cg{.method = {"cg"},
                      .stopping = {{"tolerance", 1e-16}, {"maxIterations", most}}};
  const Result rough = solve(with_rhs(problem, problem.rhs.some_columns(column, 1)), cg);
  const Result correction = solve(with_rhs(problem, run_.systems().residual(rough.x)), cg);
  for (const Result* result : {&rough, &correction}) {
    if (result->status() != "converged" && result->status() != "stagnated") return;
  }
  solution_ = rough.x.column<Complex>(0) + correction.x.column<Complex>(0);
  uncertainty_ = energy_norm(correction.x.column<Complex>(0));
}

const std::vector<double>& EnergyErrors::up_to(Index iteration) {
  const Index last = std::min(iteration, affordable_iterations(plan_->problem().matrix) / 8);
  while (!exhausted_ && !run_.finished() && std::ssize(errors_) <= last) {
    run_.step();
    if (std::ssize(errors_) != run_.iterations()) break;
    const double error = energy_norm(solution_ - run_.solution().column<Complex>(0));
    exhausted_ = !(error >= 10 * uncertainty_ && std::isfinite(error / first_));
    if (!exhausted_) errors_.push_back(error / first_);
  }
  return errors_;
}

} // namespace krylov
