#pragma once

#include "krylov/algebra/matrix.hpp"

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace krylov {

struct ReadOptions {
  /// What the numbers are for, which settles some readings that the text alone leaves open.
  enum class Role {
    matrix,
    /// One or more columns of length `rows`.
    columns,
    /// One list of any length.
    list,
  };

  Role role = Role::matrix;
  Index rows = 0;
  /// The reader's own choices, from `readings`.
  std::vector<std::string> read_as{};

  [[nodiscard]] bool chose(std::string_view reading) const;
};

/// The names of the ways to read ambiguous text.
inline constexpr auto readings = std::to_array<std::string_view>(
    {"comma-separates", "decimal-comma", "decimal-point", "semicolon-separates",
     "semicolon-ends-rows", "coordinates", "table", "header", "first-row", "labels", "first-column",
     "totals", "last-row", "blank-is-zero"});

/// How a text was taken, for the reader to check.
struct Provenance {
  /// "matrix-market", "harwell-boeing", "table", "coordinates", "brackets" or "latex".
  std::string_view format;
  bool decimal_comma = false;
  /// Titles, headers and footers.
  Index skipped_lines = 0;
  bool row_labels = false;
  /// The file that was taken from an archive.
  std::string member{};
};

struct Document {
  Matrix matrix;
  Provenance provenance;
  /// Right-hand sides that came with it.
  std::optional<Entries> rhs{};
};

/// Reads a matrix in any format of docs/formats.md, recognised by its content; gzip must have been
/// undone. An Error names the line and the cause. For text that can be read in two ways its code is
/// "ambiguous", and its details name both.
Document read_matrix(std::string_view bytes, const ReadOptions& options = {});

} // namespace krylov
