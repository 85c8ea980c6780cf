#pragma once

#include "krylov/problems/problem.hpp"
#include "krylov/running/operators.hpp"
#include "krylov/running/run.hpp"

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
  /// `tolerance`, `maxIterations`, `maxProducts`, `precision` and `relativeTo`.
  OptionValues stopping{};
};

const std::vector<OptionSpec>& stopping_options();

/// A checked experiment with its preconditioner built, from which runs are made. Copies share A and
/// M, so a solver, a stepper and an analysis that are given one plan set them up once.
class Plan {
public:
  /// Runs the method of the registry that the experiment names.
  Plan(Problem problem, Experiment experiment, SetupLimits allowed = {});
  /// Runs `method`, which need not be in the registry, with the options of `experiment.method`.
  Plan(Problem problem, Experiment experiment, MethodDefinition method, SetupLimits allowed = {});

  /// The same system for a method of the registry, with other stopping options but in the same
  /// precision. It shares M unless that method puts it elsewhere.
  [[nodiscard]] Plan with_method(Choice method, OptionValues stopping) const;

  /// A block method solves all columns of B in one run; the others take a run for each.
  [[nodiscard]] Index runs() const;
  /// That run, not yet started, after `spent` products went on earlier ones.
  [[nodiscard]] Run run(Index index = 0, std::int64_t spent = 0) const;

  /// Whether the residuals of that run are relative to b - A x0, and not to b.
  [[nodiscard]] bool relative_to_start(Index index = 0) const;

  /// In the arithmetic of the method; of the longer kind if A is rectangular.
  [[nodiscard]] double bytes_of_vector() const;

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const Experiment& experiment() const { return experiment_; }
  [[nodiscard]] const MethodDescription& description() const { return *method_; }
  [[nodiscard]] bool is_registered() const { return own_method_ == nullptr; }
  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] const Operators& operators() const { return *operators_; }
  [[nodiscard]] PreconditionerPlacement placement() const { return operators_->placement(); }
  [[nodiscard]] const Facts& facts() const { return facts_; }
  [[nodiscard]] const std::vector<Note>& notes() const { return notes_; }

  KRYLOV_RELEASED [[nodiscard]] const MethodInfo& method() const;
  KRYLOV_RELEASED [[nodiscard]] Side side() const;

private:
  Plan(Problem problem, Experiment experiment, std::shared_ptr<const MethodDefinition> own_method,
       SetupLimits allowed, std::shared_ptr<const Operators> reusable);

  [[nodiscard]] PreconditionerRecipe choose_preconditioner() const;
  void note_preconditioner(const PreconditionerRecipe& M);
  void check_suitability();
  void check_start();
  void check_scale();
  [[nodiscard]] bool only_start_is_nonzero(Index column) const;

  Problem problem_;
  Experiment experiment_;
  std::shared_ptr<const MethodDefinition> own_method_;
  const MethodDefinition* method_;
  SetupLimits allowed_;
  Settings settings_;
  Settings stopping_;
  Entries x0_;
  Facts facts_;
  std::vector<Note> notes_;
  std::shared_ptr<const Operators> operators_;
};

} // namespace krylov
