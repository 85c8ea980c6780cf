#include "krylov/stepping/board.hpp"

#include "krylov/kernels.hpp"
#include "krylov/stepping/field.hpp"

#include <algorithm>

namespace krylov {
namespace {

constexpr Index sketch_length = 64;
constexpr Index longest_marked_vector = 16;
constexpr std::size_t trail_length = 128;
constexpr Index window_columns = 24;

/// The start of a stretch of `width` among `count` places that ends at `focus`, or as near as fits.
Index window_start(Index focus, Index width, Index count) {
  return std::clamp<Index>(focus + 1 - width, 0, count - width);
}

} // namespace

Board::Slot& Board::write(Symbol symbol) {
  Slot& slot = slots_[symbol.name];
  slot.symbol = symbol;
  slot.written_at = lines_;
  return slot;
}

void Board::scalar(Symbol symbol, double value) {
  if (listening()) write(symbol).scalar = value;
}

void Board::vector(Symbol symbol, std::span<const double> entries) {
  if (!listening()) return;
  write(symbol).vector = std::make_shared<Vector<double>>(
      Eigen::Map<const Vector<double>>(entries.data(), static_cast<Index>(entries.size())));
}

void Board::entry(std::string_view name, Index row, Index column, double value) {
  if (!listening()) return;
  Slot& slot = write({name});
  if (column >= std::ssize(slot.columns)) slot.columns.resize(column + 1);
  std::vector<Cell>& cells = slot.columns[column];
  if (row >= std::ssize(cells)) cells.resize(row + 1);
  cells[row] = {value, lines_};
  slot.last_row = row;
  slot.last_column = column;
}

void Board::forget(std::string_view name) {
  if (listening()) slots_.erase(name);
}

void Board::line(std::string_view id) {
  if (!listening()) return;
  for (const Variable& variable : method_->variables) {
    if (variable.role != Variable::Role::tracked) continue;
    const Vector<double>* v = written_since(variable.name, lines_);
    if (v == nullptr) continue;
    trail_.push_back(std::make_shared<Mark>(
        Mark{std::string(variable.name), std::string(id), tests_, kernels::norm(*v),
             v->size() <= longest_marked_vector ? sketch(*v, v->size()) : std::vector<double>{}}));
    if (trail_.size() > trail_length) trail_.pop_front();
  }
  if (id == "test") {
    ++tests_;
    last_test_ = lines_;
  }
  last_line_ = id;
  ++lines_;
}

const Vector<double>* Board::written_since(std::string_view name, Index position) const {
  const auto slot = slots_.find(name);
  return slot != slots_.end() && slot->second.written_at >= position ? slot->second.vector.get()
                                                                     : nullptr;
}

std::vector<VariableView> Board::variables() const {
  std::vector<VariableView> views;
  views.reserve(slots_.size());
  for (const auto& [name, slot] : slots_) views.push_back(view(slot));
  return views;
}

VariableView Board::view(const Slot& slot) const {
  VariableView view{.name = std::string(slot.symbol.name),
                    .changed = slot.written_at == lines_ - 1};
  for (const std::optional<Index>& subscript :
       {slot.symbol.subscript, slot.symbol.second_subscript}) {
    if (subscript) view.subscripts.push_back(*subscript);
  }
  if (!slot.columns.empty()) {
    fill_matrix(view, slot);
  } else if (slot.vector) {
    view.kind = VariableView::Kind::vector;
    view.rows = slot.vector->size();
    view.norm = kernels::norm(*slot.vector);
    view.values = sketch(*slot.vector, sketch_length);
  } else {
    view.norm = std::abs(slot.scalar);
    view.values = {slot.scalar};
  }
  return view;
}

void Board::fill_matrix(VariableView& view, const Slot& slot) const {
  view.kind = VariableView::Kind::matrix;
  view.columns = std::ssize(slot.columns);
  std::vector<double> all;
  for (const std::vector<Cell>& cells : slot.columns) {
    view.rows = std::max<Index>(view.rows, std::ssize(cells));
    for (const Cell& cell : cells) all.push_back(cell.value);
  }
  view.norm = kernels::norm<double>(Eigen::Map<Vector<double>>(all.data(), std::ssize(all)));

  MatrixWindow& window = view.window.emplace();
  window.rows = std::min(view.rows, window_columns + 1);
  window.columns = std::min(view.columns, window_columns);
  window.first_row = window_start(slot.last_row, window.rows, view.rows);
  window.first_column = window_start(slot.last_column, window.columns, view.columns);
  for (Index i = window.first_row; i < window.first_row + window.rows; ++i) {
    for (Index j = window.first_column; j < window.first_column + window.columns; ++j) {
      const Cell cell = i < std::ssize(slot.columns[j]) ? slot.columns[j][i] : Cell{};
      if (cell.written_at == lines_ - 1) window.changed.push_back(std::ssize(window.entries));
      window.entries.push_back(cell.written_at < 0 ? std::nullopt : std::optional(cell.value));
    }
  }
}

std::vector<Mark> Board::trail() const {
  std::vector<Mark> marks;
  marks.reserve(trail_.size());
  for (const auto& mark : trail_) marks.push_back(*mark);
  return marks;
}

double Board::bytes() const {
  std::size_t total = 0;
  for (const auto& [name, slot] : slots_) {
    if (slot.vector) total += slot.vector->size() * sizeof(double);
    for (const std::vector<Cell>& cells : slot.columns) total += cells.size() * sizeof(Cell);
  }
  return static_cast<double>(total);
}

} // namespace krylov
