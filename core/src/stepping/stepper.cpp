#include "krylov/stepping/stepper.hpp"

#include "krylov/stepping/field.hpp"

#include <algorithm>
#include <utility>

namespace krylov {

void Stepper::Cursor::step() {
  Trace<double> trace(board);
  run.step(trace);
  ++steps;
}

Stepper::Stepper(Problem problem, const Experiment& experiment, std::size_t checkpoint_bytes)
    : plan_(std::move(problem), experiment),
      landscape_(plan_.rescaled() ? std::nullopt : Landscape::of(plan_.problem())),
      budget_(static_cast<double>(checkpoint_bytes)), cursor_{plan_.run(0), Board(plan_.method())},
      checkpoints_{cursor_} {
  if (plan_.problem().rhs.cols() > 1) {
    throw Error("one-column-only", {{"found", static_cast<double>(plan_.problem().rhs.cols())}});
  }
  timeline_.listing = active_lines(plan_.method(), plan_.settings(), plan_.side() == Side::inside);
}

bool Stepper::advance() {
  if (complete_) return false;
  starts_.push_back(cursor_.board.lines());
  cursor_.step();
  if (cursor_.board.last_test() >= starts_.back()) {
    timeline_.stops.push_back(cursor_.board.last_test());
  }
  timeline_.length = cursor_.board.lines();
  complete_ = cursor_.run.finished();
  if (!complete_ && cursor_.steps % spacing_ == 0) leave_checkpoint();
  return !complete_;
}

Progress Stepper::progress() const {
  return {cursor_.run.iterations(), cursor_.run.products(), cursor_.run.estimate()};
}

double Stepper::checkpoint_bytes() const {
  double total = 0;
  // The first is from before the start, and holds nothing.
  for (std::size_t i = 1; i < checkpoints_.size(); ++i) {
    total += checkpoints_[i].run.bytes() + checkpoints_[i].board.bytes();
  }
  return total;
}

/// The length of the run is not known in advance, so the spacing doubles whenever room runs out.
void Stepper::leave_checkpoint() {
  constexpr std::size_t most_checkpoints = 256;
  checkpoints_.push_back(cursor_);
  while (checkpoints_.size() > most_checkpoints || checkpoint_bytes() > budget_) {
    spacing_ *= 2;
    std::erase_if(checkpoints_, [&](const Cursor& kept) { return kept.steps % spacing_ != 0; });
  }
}

void Stepper::move_cursor_to(Index steps) {
  const Cursor& checkpoint = *std::find_if(checkpoints_.rbegin(), checkpoints_.rend(),
                                           [&](const Cursor& kept) { return kept.steps <= steps; });
  if (cursor_.steps > steps || cursor_.steps < checkpoint.steps) cursor_ = Cursor(checkpoint);
  while (cursor_.steps < steps) cursor_.step();
}

Frame Stepper::frame(Index position) {
  while (advance()) {
  }
  position = std::clamp<Index>(position, 0, timeline_.length - 1);
  const auto start = std::upper_bound(starts_.begin(), starts_.end(), position) - 1;
  move_cursor_to(start - starts_.begin());
  Cursor ahead = cursor_;
  ahead.board.freeze_after(position);
  ahead.step();
  const Board& board = ahead.board;

  // The iterate follows the line that moves it; if no line does, it follows the stopping test.
  const System<double>& system = ahead.run.system();
  const Vector<double>* moved = board.written_since("x", *start);
  const Vector<double> x = moved != nullptr              ? system.solution(*moved)
                           : board.last_test() >= *start ? ahead.run.solution()
                                                         : cursor_.run.solution();
  return {
      .position = position,
      .line = std::string(board.last_line()),
      .iteration = std::max<Index>(board.tests() - 1, 0),
      .variables = board.variables(),
      .trail = board.trail(),
      .iterate_fields = fields_of(x, plan_.problem().grid),
      .residual_fields = fields_of(system.residual(x), plan_.problem().grid),
      .level_curve = landscape_ ? landscape_->level_through({x[0], x[1]}) : std::vector<Polyline>{},
  };
}

} // namespace krylov
