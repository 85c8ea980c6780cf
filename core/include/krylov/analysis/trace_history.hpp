#pragma once

#include "krylov/iteration/trace.hpp"

#include <map>
#include <span>
#include <vector>

namespace krylov {

/// The history of a run: every number that it reported and the vectors of chosen names. A query
/// sees what was reported up to the line at `position`, since the name was last forgotten.
class TraceHistory final : public Observer {
public:
  /// A stopping test.
  struct Stop {
    Index position;
    Cost cost;
  };

  explicit TraceHistory(std::vector<std::string_view> keeps) : keeps_(std::move(keeps)) {}

  void scalar(Symbol symbol, Complex value) override;
  void vector(Symbol symbol, Entries entries) override;
  void component(std::string_view name, Index row, Complex value) override;
  void entry(std::string_view name, Index row, Index column, Complex value) override;
  void forget(std::string_view name) override;
  void line(std::string_view id, const Cost& so_far) override;

  [[nodiscard]] Index lines() const { return std::ssize(lines_); }
  [[nodiscard]] std::string_view line_at(Index position) const { return lines_[position].id; }
  [[nodiscard]] const std::vector<Stop>& stops() const { return stops_; }
  [[nodiscard]] double bytes() const { return bytes_; }

  [[nodiscard]] std::vector<Complex> scalars(std::string_view name, Index position) const;
  [[nodiscard]] std::vector<Index> subscripts(std::string_view name, Index position) const;
  /// The latest value, or the latest that had `subscript`.
  [[nodiscard]] std::optional<Entries> latest(std::string_view name, std::optional<Index> subscript,
                                              Index position) const;
  /// Nothing if it has more than `most_columns`.
  [[nodiscard]] std::optional<DenseMatrix<Complex>>
  matrix(std::string_view name, Index most_columns, Index position) const;

private:
  /// Counts reports, which orders those of one line.
  using Time = std::int64_t;

  struct Number {
    Time time;
    Index row, column;
    Complex value;
  };
  struct Array {
    Time time;
    std::optional<Index> subscript;
    Entries entries;
  };
  struct Log {
    std::vector<Time> forgotten;
    std::vector<Number> scalars, components, entries;
    std::vector<Array> arrays;
  };
  struct Ended {
    Time time;
    std::string_view id;
  };

  [[nodiscard]] bool keeps(std::string_view name) const;
  void note(std::vector<Number>& numbers, Index row, Index column, Complex value);
  template <class Report>
  [[nodiscard]] std::span<const Report> seen(std::vector<Report> Log::*reports,
                                             std::string_view name, Index position) const;

  std::vector<std::string_view> keeps_;
  std::map<std::string_view, Log> logs_;
  std::vector<Ended> lines_;
  std::vector<Stop> stops_;
  Time now_ = 0;
  double bytes_ = 0;
};

} // namespace krylov
