#include "krylov/analysis/trace_history.hpp"

#include <algorithm>

namespace krylov {

bool TraceHistory::keeps(std::string_view name) const {
  return std::find(keeps_.begin(), keeps_.end(), name) != keeps_.end();
}

void TraceHistory::note(std::vector<Number>& numbers, Index row, Index column, Complex value) {
  numbers.push_back({++now_, row, column, value});
  bytes_ += sizeof(Number);
}

void TraceHistory::scalar(Symbol symbol, Complex value) {
  note(logs_[symbol.name].scalars, 0, 0, value);
}

void TraceHistory::vector(Symbol symbol, Entries entries) {
  if (!keeps(symbol.name)) return;
  bytes_ += entries.bytes() + sizeof(Array);
  logs_[symbol.name].arrays.push_back({++now_, symbol.subscript, std::move(entries)});
}

void TraceHistory::component(std::string_view name, Index row, Complex value) {
  if (keeps(name)) note(logs_[name].components, row, 0, value);
}

void TraceHistory::entry(std::string_view name, Index row, Index column, Complex value) {
  note(logs_[name].entries, row, column, value);
}

void TraceHistory::forget(std::string_view name) {
  logs_[name].forgotten.push_back(++now_);
  bytes_ += sizeof(Time);
}

void TraceHistory::line(std::string_view id, const Cost& so_far) {
  if (id == "test") stops_.push_back({lines(), so_far});
  lines_.push_back({now_, id});
  bytes_ += sizeof(Ended);
}

template <class Report>
std::span<const Report> TraceHistory::seen(std::vector<Report> Log::*reports, std::string_view name,
                                           Index position) const {
  const auto found = logs_.find(name);
  if (found == logs_.end()) return {};
  const Log& log = found->second;
  const Time until = lines_[position].time;
  const auto forgotten = std::upper_bound(log.forgotten.begin(), log.forgotten.end(), until);
  const Time since = forgotten == log.forgotten.begin() ? 0 : *(forgotten - 1);
  const auto first_after = [&](Time time) {
    const Report* all = (log.*reports).data();
    return std::partition_point(all, all + (log.*reports).size(),
                                [&](const Report& report) { return report.time <= time; });
  };
  return {first_after(since), first_after(until)};
}

std::vector<Complex> TraceHistory::scalars(std::string_view name, Index position) const {
  std::vector<Complex> values;
  for (const Number& number : seen(&Log::scalars, name, position)) values.push_back(number.value);
  return values;
}

std::vector<Index> TraceHistory::subscripts(std::string_view name, Index position) const {
  std::vector<Index> all;
  for (const Array& array : seen(&Log::arrays, name, position)) {
    if (array.subscript) all.push_back(*array.subscript);
  }
  std::sort(all.begin(), all.end());
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

std::optional<Entries> TraceHistory::latest(std::string_view name, std::optional<Index> subscript,
                                            Index position) const {
  const auto arrays = seen(&Log::arrays, name, position);
  const auto found = std::find_if(arrays.rbegin(), arrays.rend(), [&](const Array& array) {
    return !subscript || array.subscript == subscript;
  });
  if (found == arrays.rend()) return std::nullopt;
  Entries entries = found->entries;
  for (const Number& change : seen(&Log::components, name, position)) {
    if (change.time > found->time && found == arrays.rbegin()) {
      entries.set(change.row, change.value);
    }
  }
  return entries;
}

std::optional<DenseMatrix<Complex>> TraceHistory::matrix(std::string_view name, Index most_columns,
                                                         Index position) const {
  const auto entries = seen(&Log::entries, name, position);
  Index rows = 0;
  Index columns = 0;
  for (const Number& entry : entries) {
    rows = std::max(rows, entry.row + 1);
    columns = std::max(columns, entry.column + 1);
  }
  if (columns > most_columns) return std::nullopt;
  DenseMatrix<Complex> all = DenseMatrix<Complex>::Zero(rows, columns);
  for (const Number& entry : entries) all(entry.row, entry.column) = entry.value;
  return all;
}

} // namespace krylov
