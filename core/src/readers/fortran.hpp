#pragma once

#include "text.hpp"

/// Numbers in the fixed columns of a Fortran format, where they may touch.
namespace krylov::formats {

/// Such as (16I5) or (1P,3D21.15).
struct FortranFormat {
  std::size_t repeat = 1;
  std::size_t width = 0;
  /// Where the point stands in a field that has none.
  long decimals = 0;
  /// A field without an exponent is this many powers of ten too large.
  long scale = 0;
};

std::optional<FortranFormat> parse_format(std::string_view text);

/// One array, which starts on a new line.
class FortranArray {
public:
  FortranArray(text::Lines& lines, FortranFormat format, std::size_t count)
      : lines_(&lines), format_(format), count_(count) {}

  double next();

private:
  void load_line();
  [[nodiscard]] std::optional<double> value_of(std::string_view field) const;

  text::Lines* lines_;
  FortranFormat format_;
  std::size_t count_;
  std::size_t taken_ = 0;
  /// What is left of the line, last first.
  std::vector<std::string_view> fields_;
  /// Whether the lines so far kept to the format's columns.
  bool aligned_ = true;
};

} // namespace krylov::formats
