// Harwell-Boeing files, and Rutherford-Boeing, which differs only in its header.
#include "assembly.hpp"
#include "formats.hpp"
#include "fortran.hpp"

#include <algorithm>
#include <cmath>

namespace krylov::formats {
namespace {

/// Such as "RUA": the field, the symmetry, and whether it is assembled.
bool is_type(std::string_view word) {
  const std::string type = text::lower_case(word);
  const auto among = [&](std::size_t i, std::string_view letters) {
    return letters.find(type[i]) != std::string_view::npos;
  };
  return type.size() == 3 && among(0, "rcipq") && among(1, "suhzr") && among(2, "ae");
}

class BoeingReader {
public:
  explicit BoeingReader(std::string_view text) : lines_(text) {}

  /// Moves to the line with the type, under a title that may be blank and a line of counts.
  bool recognise() {
    std::vector<double> above;
    for (int i = 0; i < 4 && lines_.next(); ++i) {
      if (above.size() >= 4 && is_type(lines_.words()[0]) && counts_from(1).size() >= 3) {
        has_rhs_ = above.size() > 4 && above[4] > 0;
        return true;
      }
      above = counts_from(0);
    }
    return false;
  }

  Document read() {
    const std::string type = text::lower_case(lines_.words()[0]);
    const std::vector<double> sizes = counts_from(1);
    const auto symmetry = static_cast<Symmetry>(std::string_view("ushzr").find(type[1]) % 4);
    if (type[2] == 'e') fail("elemental");
    if (sizes[0] == 0 || sizes[1] == 0) fail("bad-boeing-header");
    if (symmetry != Symmetry::general && sizes[0] != sizes[1]) fail("symmetric-not-square");
    check_size_at(lines_.number(), sizes[0], sizes[1], sizes[2]);
    rows_ = static_cast<Index>(sizes[0]);
    complex_ = type[0] == 'c';
    const bool pattern = type[0] == 'p' || type[0] == 'q';

    const std::vector<FortranFormat> formats = read_formats();
    if (formats.size() < (pattern ? 2U : 3U) + (has_rhs_ ? 1U : 0U)) fail("bad-boeing-header");
    if (has_rhs_ && !lines_.next()) fail("bad-boeing-header");
    const bool sparse_rhs = has_rhs_ && text::lower_case(lines_.words()[0]).starts_with('m');
    const std::vector<double> rhs_sizes = has_rhs_ ? rhs_counts(sparse_rhs) : std::vector<double>{};

    Document document{
        compressed(formats, pattern ? nullptr : &formats[2], sizes[1], sizes[2], symmetry),
        {"harwell-boeing"}};
    if (!has_rhs_ || rhs_sizes[0] == 0) return document;
    document.rhs = sparse_rhs ? compressed(formats, &formats.back(), rhs_sizes[0], rhs_sizes[1],
                                           Symmetry::general)
                                    .dense()
                              : full(formats.back(), static_cast<Index>(rhs_sizes[0]));
    return document;
  }

private:
  [[noreturn]] void fail(Error::Kind code, Details details = {}) const {
    fail_at(lines_.number(), code, std::move(details));
  }

  /// Empty unless all the words from `first` on are counts.
  [[nodiscard]] std::vector<double> counts_from(std::size_t first) const {
    return text::counts_in(lines_, first);
  }

  std::vector<FortranFormat> read_formats() {
    if (!lines_.next()) fail("bad-boeing-header");
    std::vector<FortranFormat> formats;
    const std::string_view line = lines_.line();
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t i = 0; i < line.size() && formats.size() < 4; ++i) {
      if (line[i] == '(' && depth++ == 0) start = i;
      if (line[i] != ')' || --depth != 0) continue;
      const std::optional<FortranFormat> format = parse_format(line.substr(start, i - start));
      if (!format) fail("bad-format", {{"word", text::excerpt(line.substr(start, i - start + 1))}});
      formats.push_back(*format);
    }
    return formats;
  }

  /// How many right-hand sides there are, and their entries if they are sparse.
  [[nodiscard]] std::vector<double> rhs_counts(bool sparse) const {
    // The type may have a blank in it, as in "F X".
    std::vector<double> counts = counts_from(1).empty() ? counts_from(2) : counts_from(1);
    if (counts.size() < (sparse ? 2U : 1U)) fail("bad-boeing-header");
    counts.resize(2);
    check_size_at(lines_.number(), 0, counts[0],
                  std::max(counts[0] * static_cast<double>(rows_), counts[1]));
    return counts;
  }

  /// From 1 to `most`, and given back from 0.
  std::vector<int> indices(FortranFormat format, double count, double most) {
    FortranArray array(lines_, format, static_cast<std::size_t>(count));
    std::vector<int> found;
    // The header is only a claim: reserve no more than the file could hold.
    found.reserve(std::min(static_cast<std::size_t>(count), lines_.bytes_left()));
    while (static_cast<double>(found.size()) < count) {
      const double index = array.next();
      if (index < 1 || index > most || index != std::floor(index)) {
        fail("bad-index", {{"word", index}, {"most", most}});
      }
      found.push_back(static_cast<int>(index) - 1);
    }
    return found;
  }

  Complex next_value(FortranArray& array) const {
    const double real_part = array.next();
    return {real_part, complex_ ? array.next() : 0};
  }

  /// Column pointers, row indices and values. Without a format for the values, they are all 1.
  Matrix compressed(const std::vector<FortranFormat>& formats, const FortranFormat* value_format,
                    double columns, double entries, Symmetry symmetry) {
    const std::vector<int> starts = indices(formats[0], columns + 1, entries + 1);
    if (starts.front() != 0 || starts.back() != entries ||
        !std::is_sorted(starts.begin(), starts.end())) {
      fail("bad-pointers");
    }
    const std::vector<int> rows = indices(formats[1], entries, static_cast<double>(rows_));
    FortranArray values(lines_, value_format != nullptr ? *value_format : formats[1],
                        rows.size() * (complex_ ? 2 : 1));
    Assembly assembly(complex_, symmetry);
    assembly.reserve(rows.size());
    for (Index j = 0; j + 1 < std::ssize(starts); ++j) {
      for (int place = starts[j]; place < starts[j + 1]; ++place) {
        const Complex value = value_format != nullptr ? next_value(values) : 1.0;
        assembly.add(rows[place], j, value, lines_.number());
      }
    }
    return assembly.matrix(rows_, std::ssize(starts) - 1);
  }

  Entries full(FortranFormat format, Index columns) {
    FortranArray values(lines_, format,
                        static_cast<std::size_t>(rows_ * columns) * (complex_ ? 2 : 1));
    Assembly assembly(complex_);
    for (Index place = 0; place < rows_ * columns; ++place) {
      const Complex value = next_value(values);
      assembly.add(place % rows_, place / rows_, value, lines_.number());
    }
    return assembly.matrix(rows_, columns).dense();
  }

  text::Lines lines_;
  bool has_rhs_ = false;
  bool complex_ = false;
  Index rows_ = 0;
};

} // namespace

std::optional<Document> read_harwell_boeing(std::string_view text) {
  BoeingReader reader(text);
  return reader.recognise() ? std::optional(reader.read()) : std::nullopt;
}

} // namespace krylov::formats
