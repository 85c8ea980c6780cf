#pragma once

#include "krylov/running/solve.hpp"
#include "krylov/stepping/landscape.hpp"
#include "krylov/stepping/variable_table.hpp"

namespace krylov {

/// A run as a sequence of lines, each with a position from 0.
struct Timeline {
  Index length = 0;
  /// The position of each stopping test: one after the start, then one an iteration.
  std::vector<Index> stops;
  /// The indices of the lines of the listing that this run uses.
  std::vector<int> listing;
  /// The positions of the lines that the first edition of the listings did not have.
  std::vector<Index> added;
};

/// Random access to every line of a run. It runs once to lay out the timeline and leave
/// checkpoints; any frame is then a replay from the checkpoint before it.
class Stepper {
public:
  /// `column` picks the run where right-hand sides are solved one at a time.
  Stepper(Problem problem, const Experiment& experiment, Index column = 0,
          std::size_t checkpoint_bytes = limits::checkpoint_bytes);
  explicit Stepper(Plan plan, Index column = 0,
                   std::size_t checkpoint_bytes = limits::checkpoint_bytes);

  /// One step of the first pass. Returns false once the timeline is complete.
  bool advance();
  [[nodiscard]] Progress progress() const;

  [[nodiscard]] const Timeline& timeline() const { return timeline_; }
  [[nodiscard]] const Plan& plan() const { return plan_; }
  [[nodiscard]] const std::optional<Landscape>& landscape() const { return landscape_; }
  [[nodiscard]] double checkpoint_bytes() const;

  /// A position outside the timeline gives its nearest end.
  [[nodiscard]] Frame frame(Index position);

private:
  /// A run between two steps.
  struct Cursor {
    Run run;
    VariableTable table;
    Index steps = 0;

    void step();
  };

  void note_added_lines();
  void leave_checkpoint();
  void move_cursor_to(Index steps);

  Plan plan_;
  std::optional<Landscape> landscape_;
  double budget_;
  Cursor cursor_;
  std::vector<Cursor> checkpoints_;
  Index spacing_ = 1;
  /// The position of the first line of each step.
  std::vector<Index> starts_;
  Timeline timeline_;
  bool complete_ = false;
};

} // namespace krylov
