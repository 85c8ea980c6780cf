#include "krylov/analysis/run_analysis.hpp"

namespace krylov {
namespace {

std::vector<std::string_view> kept_names(const MethodTheory& theory) {
  std::vector<std::string_view> names = theory.keeps;
  if (theory.ritz == Ritz::reference) names.emplace_back("r");
  return names;
}

} // namespace

const MethodTheory& theory_of(const Plan& plan) {
  return theory_of(plan.is_registered() ? plan.description().name : "");
}

RunAnalysis::RunAnalysis(Problem problem, const Experiment& experiment, Index column,
                         Index largest_dense)
    : RunAnalysis(Plan(std::move(problem), experiment), column, largest_dense) {}

RunAnalysis::RunAnalysis(Plan plan, Index column, Index largest_dense,
                         std::optional<MethodTheory> theory)
    : plan_(std::move(plan)), theory_(std::move(theory).value_or(theory_of(plan_))),
      column_(column), run_(plan_.run(column)), history_(kept_names(theory_)),
      spectra_(plan_, largest_dense) {
  run_.step(&history_);
}

bool RunAnalysis::history_is_full() const { return history_.bytes() > limits::history_bytes; }

bool RunAnalysis::step() {
  if (run_.finished()) return false;
  if (history_is_full()) {
    throw Error("archive-full",
                {{"iterations", static_cast<double>(run_.iterations())},
                 {"most", static_cast<double>(limits::history_bytes) / limits::mebibyte}});
  }
  run_.step(&history_);
  return true;
}

RunSnapshot RunAnalysis::at_line(Index position) {
  while (history_.lines() <= position && step()) {
  }
  return {*this, std::clamp<Index>(position, 0, history_.lines() - 1)};
}

RunSnapshot RunAnalysis::at_iteration(Index iteration) {
  while (std::ssize(history_.stops()) <= iteration && step()) {
  }
  return at_line(iteration < std::ssize(history_.stops()) ? history_.stops()[iteration].position
                                                          : history_.lines());
}

RunSnapshot RunAnalysis::at_most() {
  while (!history_is_full() && step()) {
  }
  return {*this, history_.lines() - 1};
}

EnergyErrors& RunAnalysis::energy() {
  if (!energy_) energy_.emplace(plan_, column_);
  return *energy_;
}

KrylovSpace& RunAnalysis::krylov_space() {
  if (!space_) {
    const RunSnapshot start = at_iteration(0);
    const bool weighted = plan_.description().needs.symmetric && plan_.placement().by_method();
    space_.emplace([start](const Vector<Complex>& v) { return start.apply(v); },
                   [start](const Vector<Complex>& v) { return start.precondition(v); }, weighted,
                   start.vector("r").value());
  }
  return *space_;
}

std::optional<double> RunAnalysis::twin_residual(const Choice& method, Index iterations) {
  if (iterations < 0) return std::nullopt;
  if (!twins_.contains(method.name)) {
    const Plan twin =
        plan_.with_method(method, {{"tolerance", 0.0}, {"maxIterations", limits::iterations}});
    twins_.emplace(method.name, Twin{twin.run(column_), {}});
  }
  auto& [run, residuals] = twins_.at(method.name);
  const auto unknowns = static_cast<double>(plan_.problem().matrix.columns());
  while (std::ssize(residuals) <= iterations) {
    if (run.finished() ||
        static_cast<double>(run.cost().inner_products) * unknowns > limits::analysis_work) {
      return std::nullopt;
    }
    run.step();
    if (std::ssize(residuals) == run.iterations()) residuals.push_back(run.estimate());
  }
  return residuals[iterations];
}

} // namespace krylov
