#pragma once

#include "krylov/running/diagnosis.hpp"

#include <optional>
#include <string_view>
#include <vector>

namespace krylov {

/// One value for the start, then one an iteration. With several right-hand sides, products are
/// added up over the columns and the rest is the worst column.
struct History {
  std::vector<double> products;
  /// The method's own relative residual.
  std::vector<double> residuals;
  /// norm(b - A x) / norm(b). Empty without diagnostics.
  std::vector<double> true_residuals;
  /// norm(x - x*) / norm(x*). Empty without diagnostics, or where x* is not known or not unique.
  std::vector<double> errors;
};

struct Result {
  Reason reason = Reason::tolerance_met;
  /// Always finite.
  Entries x;
  Index iterations = 0;
  Cost cost;
  /// Of the vectors that `cost` counts.
  double vector_bytes = 0;
  /// What the method needs at most in exact arithmetic, where it has such a bound.
  std::optional<double> product_bound;
  /// Of columns that were solved one at a time, the one that took most iterations.
  Index slowest_column = 0;
  /// Of the last run.
  Outputs outputs;
  double true_residual = 0;
  History history;
  /// The method's options as they were used: defaults filled in, dimensions clamped.
  OptionValues options;
  std::vector<Note> notes;
  /// What M holds between its uses. A method that multiplies by A^H holds as much again for M^H.
  double preconditioner_bytes = 0;
  /// What is known of the cause, if it did not converge.
  std::vector<Finding> findings;

  [[nodiscard]] std::string_view status() const { return info_of(reason).status; }
};

/// Whether to record the true residual and the error, at one uncounted product an iteration.
enum class Diagnostics { off, on };

struct Progress {
  Index iterations;
  std::int64_t products;
  double residual;
};

/// A solve that goes one iteration at a time, so that its caller can report progress or give up.
class Solver {
public:
  Solver(Problem problem, const Experiment& experiment, Diagnostics diagnostics = Diagnostics::off);
  explicit Solver(Plan plan, Diagnostics diagnostics = Diagnostics::off);

  /// Returns false once the result is ready.
  bool advance();
  [[nodiscard]] Progress progress() const;
  [[nodiscard]] const Result& result() const { return result_; }

private:
  void record();
  void finish_run();
  void pass_verdict();

  Plan plan_;
  Diagnostics diagnostics_;
  Index finished_runs_ = 0;
  Run run_;
  History history_;
  /// Of the worst column so far.
  Ending ending_;
  Result result_;
};

Result solve(Problem problem, const Experiment& experiment,
             Diagnostics diagnostics = Diagnostics::off);
Result solve(Plan plan, Diagnostics diagnostics = Diagnostics::off);

} // namespace krylov
