#pragma once

#include "krylov/operators.hpp"
#include "krylov/problem.hpp"
#include "krylov/run.hpp"

#include <optional>
#include <vector>

namespace krylov {

/// How to solve a problem.
struct Experiment {
  Choice method;
  std::optional<Choice> preconditioner{};
  /// Zero if absent. Its columns come one after another; for a complex problem, real and imaginary
  /// parts may alternate.
  std::optional<Vector<double>> x0{};
  /// `tolerance`, `maxIterations`, `maxProducts` and `precision`.
  OptionValues stopping{};
};

const std::vector<OptionSpec>& stopping_options();

/// A checked experiment with its preconditioner built, from which runs are made.
class Plan {
public:
  Plan(Problem problem, Experiment experiment);

  /// A block method solves all columns of B in one run; the others take a run for each.
  [[nodiscard]] Index runs() const;
  /// That run, not yet started, after `spent` products went on earlier ones.
  [[nodiscard]] Run run(Index index = 0, std::int64_t spent = 0) const;

  /// In the arithmetic of the method; of the longer kind if A is rectangular.
  [[nodiscard]] double bytes_of_vector() const;

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const Experiment& experiment() const { return experiment_; }
  [[nodiscard]] const MethodInfo& method() const { return *method_; }
  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] const Operators& operators() const { return *operators_; }
  [[nodiscard]] Side side() const { return operators_->side(); }
  [[nodiscard]] const Facts& facts() const { return facts_; }
  [[nodiscard]] const std::vector<Note>& notes() const { return notes_; }

private:
  void build_operators();
  void check_suitability();
  void check_scale();

  Problem problem_;
  Experiment experiment_;
  const MethodEntry* method_;
  Settings settings_;
  Settings stopping_;
  Entries x0_;
  Facts facts_;
  std::vector<Note> notes_;
  std::shared_ptr<const Operators> operators_;
};

} // namespace krylov
