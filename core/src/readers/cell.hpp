#pragma once

#include "krylov/algebra/types.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Numbers as people type them and programs print them.
namespace krylov::text {

/// `text` with typographic signs, blanks and exponents in ASCII. It points into `storage` if it
/// had to be changed.
std::string_view without_typography(std::string_view text, std::string& storage);

/// 1/3, 1e-3, 1.5*10^-3, 1,234.5, 2+3i, (2+3j), -i. With `decimal_comma`, 2,5 and 1.234,5.
std::optional<Complex> parse_cell(std::string_view cell, bool decimal_comma);

/// Like `parse_cell`, but throws an Error that names the line and quotes the cell.
Complex cell_value(std::string_view cell, bool decimal_comma, std::size_t line);

/// The length of the number that starts `text` and ends before a blank or one of `stops`. It runs
/// on over the blanks in "2 + 3i", and in NumPy's "2. +3.j".
std::size_t cell_length(std::string_view text, std::string_view stops);

enum class CellKind {
  /// A number, or an attempt at one: "1.2.3", "NaN", "#N/A".
  numeric,
  word,
  /// Empty, or only a rule such as "---".
  blank,
};

CellKind kind_of(std::string_view cell);

inline bool is_word(std::string_view cell) { return kind_of(cell) == CellKind::word; }

} // namespace krylov::text
