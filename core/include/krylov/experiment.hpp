#pragma once

#include "krylov/options.hpp"
#include "krylov/problem.hpp"
#include "krylov/registry.hpp"
#include "krylov/run.hpp"

#include <optional>
#include <vector>

namespace krylov {

/// How to solve a problem.
struct Experiment {
  Choice method;
  std::optional<Choice> preconditioner{};
  /// Zero if absent. With several right-hand sides, its columns come one after another.
  std::optional<Vector<double>> x0{};
  /// `tolerance`, `maxIterations` and `maxProducts`.
  OptionValues stopping{};
};

const std::vector<OptionSpec>& stopping_options();

/// A checked experiment with its preconditioner built, from which runs are made.
class Plan {
public:
  Plan(Problem problem, const Experiment& experiment);

  /// A run, not yet started, for one column of B after `spent` products went on earlier ones.
  [[nodiscard]] Run<double> run(Index column, Index spent = 0) const;

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const MethodInfo& method() const { return *method_; }
  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] Side side() const { return operator_->side(); }
  /// Whether the method works on A or b times a power of two.
  [[nodiscard]] bool rescaled() const { return rescaled_; }
  [[nodiscard]] const std::vector<Note>& notes() const { return notes_; }

private:
  void take_notes();

  Problem problem_;
  const MethodEntry<double>* method_;
  Settings settings_;
  Settings stopping_;
  Vector<double> x0_;
  std::shared_ptr<const LinearOperator<double>> operator_;
  std::vector<Note> notes_;
  bool rescaled_ = false;
};

} // namespace krylov
