#include "krylov/solve.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace krylov {
namespace {

/// Combines two histories iteration by iteration; the shorter one keeps its last value.
template <class Combine>
void merge(std::vector<double>& into, const std::vector<double>& column, Combine combine) {
  if (into.empty() || column.empty()) {
    into = column;
    return;
  }
  into.resize(std::max(into.size(), column.size()), double{into.back()});
  for (std::size_t i = 0; i < into.size(); ++i) {
    into[i] = combine(into[i], column[std::min(i, column.size() - 1)]);
  }
}

/// A diagnostic of an iterate that has overflowed reads as the largest number.
double capped(double value) {
  return std::isfinite(value) ? value : std::numeric_limits<double>::max();
}

} // namespace

Solver::Solver(Problem problem, const Experiment& experiment, Diagnostics diagnostics)
    : plan_(std::move(problem), experiment), diagnostics_(diagnostics), run_(plan_.run(0)) {
  result_.x.resize(plan_.problem().rhs.rows(), plan_.problem().rhs.cols());
  result_.options = plan_.settings().values();
  result_.notes = plan_.notes();
}

bool Solver::advance() {
  if (column_ == result_.x.cols()) return false;
  if (run_.finished()) run_ = plan_.run(column_, result_.products);
  Trace<double> silent;
  run_.step(silent);
  // A breakdown ends a run without a new iterate.
  if (static_cast<Index>(history_.residuals.size()) == run_.iterations()) record();
  if (run_.finished()) finish_column();
  return column_ < result_.x.cols();
}

Progress Solver::progress() const {
  return {run_.iterations(), result_.products + (run_.finished() ? 0 : run_.products()),
          run_.estimate()};
}

void Solver::record() {
  history_.products.push_back(static_cast<double>(run_.products()));
  history_.residuals.push_back(run_.estimate());
  if (diagnostics_ == Diagnostics::off) return;

  const Vector<double> x = run_.solution();
  history_.true_residuals.push_back(capped(run_.system().true_residual(x)));
  if (const auto& exact = plan_.problem().solution) {
    history_.errors.push_back(capped(kernels::norm<double>(x - *exact) / kernels::norm(*exact)));
  }
}

void Solver::finish_column() {
  const Vector<double> x = run_.solution();
  result_.x.col(column_++) = x;
  result_.iterations = std::max(result_.iterations, run_.iterations());
  result_.products += run_.products();
  const double residual = run_.system().true_residual(x);
  if (residual >= result_.true_residual) {
    result_.true_residual = residual;
    result_.reason = run_.reason();
  }

  const auto worst = [](double a, double b) { return std::max(a, b); };
  const History column = std::exchange(history_, {});
  merge(result_.history.products, column.products, std::plus{});
  merge(result_.history.residuals, column.residuals, worst);
  merge(result_.history.true_residuals, column.true_residuals, worst);
  merge(result_.history.errors, column.errors, worst);
}

Result solve(Problem problem, const Experiment& experiment, Diagnostics diagnostics) {
  Solver solver(std::move(problem), experiment, diagnostics);
  while (solver.advance()) {
  }
  return solver.result();
}

} // namespace krylov
