#pragma once

#include "formats.hpp"

#include <span>

/// Lines of cells, with whatever titles, headers and labels stand around the numbers.
namespace krylov::formats {

struct TextRow {
  std::string_view text;
  std::size_t line;
};

struct Dialect {
  /// A space stands for any run of blanks.
  char separator;
  bool decimal_comma;
};

using Cells = std::vector<std::string_view>;

/// Without their quotes and outer blanks.
void split_cells(const TextRow& row, char separator, Cells& cells);

Document read_grid(std::span<const TextRow> rows, Dialect dialect, const ReadOptions& options);

} // namespace krylov::formats
