#include "krylov/analysis/inquiry.hpp"

namespace krylov {
namespace {

std::vector<std::string_view> kept_names(const Theory& theory) {
  std::vector<std::string_view> names = theory.keeps;
  if (theory.ritz == Ritz::reference) names.emplace_back("r");
  return names;
}

} // namespace

Inquiry::Inquiry(Problem problem, const Experiment& experiment, Index column, Index largest_dense)
    : plan_(std::move(problem), experiment), column_(column), run_(plan_.run(column)),
      archive_(kept_names(plan_.method().theory)), spectra_(plan_, largest_dense) {
  run_.step(&archive_);
}

bool Inquiry::archive_is_full() const { return archive_.bytes() > limits::archive_bytes; }

bool Inquiry::step() {
  if (run_.finished()) return false;
  if (archive_is_full()) {
    throw Error("archive-full",
                {{"iterations", static_cast<double>(run_.iterations())},
                 {"most", static_cast<double>(limits::archive_bytes) / limits::mebibyte}});
  }
  run_.step(&archive_);
  return true;
}

Evidence Inquiry::at_line(Index position) {
  while (archive_.lines() <= position && step()) {
  }
  return {*this, std::clamp<Index>(position, 0, archive_.lines() - 1)};
}

Evidence Inquiry::at_iteration(Index iteration) {
  while (std::ssize(archive_.stops()) <= iteration && step()) {
  }
  return at_line(iteration < std::ssize(archive_.stops()) ? archive_.stops()[iteration].position
                                                          : archive_.lines());
}

Evidence Inquiry::at_most() {
  while (!archive_is_full() && step()) {
  }
  return {*this, archive_.lines() - 1};
}

EnergyErrors& Inquiry::energy() {
  if (!energy_) energy_.emplace(plan_, column_);
  return *energy_;
}

KrylovSpace& Inquiry::krylov_space() {
  if (!space_) {
    const Evidence start = at_iteration(0);
    const bool weighted = plan_.method().needs.symmetric && plan_.side() == Side::inside;
    space_.emplace([start](const Vector<Complex>& v) { return start.apply(v); },
                   [start](const Vector<Complex>& v) { return start.precondition(v); }, weighted,
                   start.vector("r").value());
  }
  return *space_;
}

std::optional<double> Inquiry::twin_residual(const Choice& method, Index iterations) {
  if (iterations < 0) return std::nullopt;
  if (!twins_.contains(method.name)) {
    Experiment other = plan_.experiment();
    other.method = method;
    other.stopping.erase("maxProducts");
    other.stopping["tolerance"] = 0.0;
    other.stopping["maxIterations"] = limits::iterations;
    if (other.preconditioner) {
      other.preconditioner->options["side"] = plan_.side() == Side::left ? "left" : "right";
    }
    twins_.emplace(method.name, Twin{Plan(plan_.problem(), other).run(column_), {}});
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
