#pragma once

#include "krylov/iteration/description.hpp"
#include "krylov/iteration/trace.hpp"
#include "krylov/stepping/frame.hpp"

#include <deque>
#include <map>
#include <memory>
#include <utility>

namespace krylov {

/// The last value that each variable of a run was given. It follows a trace, and
/// stops listening after a chosen line, which is how one looks into the middle of an iteration.
class VariableTable final : public Observer {
public:
  explicit VariableTable(const MethodDescription& method)
      : variables_(std::make_shared<std::vector<Variable>>(method.variables)) {}

  void scalar(Symbol symbol, Complex value) override;
  void vector(Symbol symbol, Entries entries) override;
  void component(std::string_view name, Index row, Complex value) override;
  void entry(std::string_view name, Index row, Index column, Complex value) override;
  void forget(std::string_view name) override;
  void line(std::string_view id, const Cost& so_far) override;

  /// Ignores all that comes after the line at `position`.
  void freeze_after(Index position) { last_heard_ = position; }

  /// How many lines have run.
  [[nodiscard]] Index lines() const { return lines_; }
  [[nodiscard]] std::string_view last_line() const { return last_line_; }
  /// The ids of the lines that have run since this was last called.
  std::vector<std::string_view> take_recent_lines() { return std::exchange(recent_lines_, {}); }
  [[nodiscard]] const Cost& cost() const { return cost_; }
  /// How many times the stopping test has run, and where it last did.
  [[nodiscard]] Index tests() const { return tests_; }
  [[nodiscard]] Index last_test() const { return last_test_; }

  [[nodiscard]] std::vector<VariableView> variables() const;
  [[nodiscard]] std::vector<Mark> trail() const;
  /// The vector `name`, if a line at or after `position` wrote it.
  [[nodiscard]] const Entries* written_since(std::string_view name, Index position) const;
  [[nodiscard]] double bytes() const;

private:
  struct Cell {
    Complex value = 0;
    Index written_at = -1;
  };
  /// From its first written row on, so that a tridiagonal matrix stays small.
  struct Column {
    Index first_row = 0;
    std::vector<Cell> cells;
  };
  /// Copies of a table share their vectors and marks.
  struct Slot {
    Symbol symbol;
    Index written_at = 0;
    Complex scalar = 0;
    std::shared_ptr<Entries> vector;
    /// The last write changed one entry of the vector.
    bool in_part = false;
    std::vector<Column> columns;
    Index last_row = 0;
    Index last_column = 0;
  };

  [[nodiscard]] bool listening() const { return !last_heard_ || lines_ <= *last_heard_; }
  Slot& write(Symbol symbol);
  [[nodiscard]] VariableView view(const Slot& slot) const;
  [[nodiscard]] static Cell cell_of(const Slot& slot, Index row, Index column);
  void fill_window(VariableView& view, const Slot& slot) const;
  void mark(const Variable& variable, std::string_view line);

  std::shared_ptr<const std::vector<Variable>> variables_;
  std::map<std::string_view, Slot> slots_;
  std::deque<std::shared_ptr<const Mark>> trail_;
  std::optional<Index> last_heard_;
  std::string_view last_line_;
  std::vector<std::string_view> recent_lines_;
  Cost cost_;
  Index lines_ = 0;
  Index tests_ = 0;
  Index last_test_ = -1;
};

} // namespace krylov
