#pragma once

#include "krylov/analysis/archive.hpp"
#include "krylov/analysis/energy.hpp"
#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/spectra.hpp"

namespace krylov {

/// The analysis of one run. It repeats the run only as far as it is asked about, and computes each
/// other thing when it is first needed.
class Inquiry {
public:
  /// `column` picks the run where right-hand sides are solved one at a time.
  Inquiry(Problem problem, const Experiment& experiment, Index column = 0,
          Index largest_dense = limits::dense_order);
  Inquiry(const Inquiry&) = delete;
  Inquiry& operator=(const Inquiry&) = delete;

  /// Just after that line, or that iteration. Past the end of the run, at its end.
  Evidence at_line(Index position);
  Evidence at_iteration(Index iteration);
  /// At the end of the run, or as far as the archive reaches.
  Evidence at_most();

  [[nodiscard]] const Plan& plan() const { return plan_; }
  [[nodiscard]] const Task& task() const { return run_.task(); }
  [[nodiscard]] const Archive& archive() const { return archive_; }
  Spectra& spectra() { return spectra_; }
  EnergyErrors& energy();
  KrylovSpace& krylov_space();
  std::optional<double> twin_residual(const Choice& method, Index iterations);

private:
  struct Twin {
    Run run;
    std::vector<double> residuals;
  };

  [[nodiscard]] bool archive_is_full() const;
  /// Returns false at the end of the run.
  bool step();

  Plan plan_;
  Index column_;
  Run run_;
  Archive archive_;
  Spectra spectra_;
  std::optional<EnergyErrors> energy_;
  std::optional<KrylovSpace> space_;
  std::map<std::string, Twin> twins_;
};

} // namespace krylov
