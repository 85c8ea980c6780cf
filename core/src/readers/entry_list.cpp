// Sparse matrices given entry by entry, without a size.
#include "assembly.hpp"
#include "cell.hpp"
#include "formats.hpp"
#include "krylov/base/limits.hpp"
#include "text.hpp"

#include <algorithm>
#include <cmath>

namespace krylov::formats {
namespace {

struct Listed {
  double row;
  double column;
  Complex value;
  std::size_t line;
};

bool is_position(double value) {
  return value >= 0 && value <= limits::unknowns && value == std::floor(value);
}

/// Positions count from 0 if any is 0. The last row and column must have an entry.
Matrix from_list(const std::vector<Listed>& entries) {
  double base = 1;
  double last_row = 0;
  double last_column = 0;
  for (const Listed& entry : entries) {
    base = std::min({base, entry.row, entry.column});
    last_row = std::max(last_row, entry.row);
    last_column = std::max(last_column, entry.column);
  }
  Assembly assembly;
  for (const auto& [row, column, value, line] : entries) {
    assembly.add(static_cast<Index>(row - base), static_cast<Index>(column - base), value, line);
  }
  return assembly.matrix(static_cast<Index>(last_row - base) + 1,
                         static_cast<Index>(last_column - base) + 1);
}

std::optional<Listed> printed_entry(std::string_view text, std::size_t line) {
  if (!text.starts_with('(')) return std::nullopt;
  const std::size_t comma = text.find(',');
  const std::size_t close = text.find(')');
  if (close == std::string_view::npos || comma > close) return std::nullopt;
  const auto row = text::parse_number(text::trimmed(text.substr(1, comma - 1)));
  const auto column = text::parse_number(text::trimmed(text.substr(comma + 1, close - comma - 1)));
  std::string_view rest = text::trimmed(text.substr(close + 1));
  if (rest.starts_with("->")) rest = text::trimmed(rest.substr(2));
  if (!row || !column || !is_position(*row) || !is_position(*column)) return std::nullopt;
  if (rest.empty() || text::kind_of(rest) != text::CellKind::numeric ||
      rest.find(',') != std::string_view::npos) {
    return std::nullopt;
  }
  return Listed{*row, *column, text::cell_value(rest, false, line), line};
}

} // namespace

std::optional<Document> read_printed_sparse(std::string_view text) {
  constexpr std::size_t longest_heading = 8;
  std::vector<Listed> entries;
  for (std::size_t line = 1; !text.empty() && (!entries.empty() || line <= longest_heading);
       ++line) {
    const std::string_view row = text::trimmed(text::take_line(text));
    if (const auto entry = printed_entry(row, line)) {
      check_size_at(line, 0, 0, static_cast<double>(entries.size()));
      entries.push_back(*entry);
    } else if (!entries.empty() && !row.empty() && row != ">>") {
      fail_at(line, row.starts_with(':') ? Error::Kind("elided") : Error::Kind("extra-text"),
              {{"word", text::excerpt(row)}});
    }
  }
  if (entries.empty()) return std::nullopt;
  return Document{from_list(entries), {"coordinates"}};
}

std::optional<Matrix> listed_in(const Matrix& table) {
  if (table.columns() != 3 || table.rows() <= 3) return std::nullopt;
  std::vector<Listed> entries;
  for (Index i = 0; i < table.rows(); ++i) {
    const Complex row = table.at(i, 0);
    const Complex column = table.at(i, 1);
    if (row.imag() != 0 || column.imag() != 0 || !is_position(row.real()) ||
        !is_position(column.real())) {
      return std::nullopt;
    }
    entries.push_back({row.real(), column.real(), table.at(i, 2), 0});
  }
  Matrix listed = from_list(entries);
  const bool solvable =
      listed.rows() == listed.columns() && listed.rows() <= table.rows() &&
      listed.nonzeros() == std::count_if(entries.begin(), entries.end(),
                                         [](const Listed& entry) { return entry.value != 0.0; });
  return solvable ? std::optional(std::move(listed)) : std::nullopt;
}

} // namespace krylov::formats
