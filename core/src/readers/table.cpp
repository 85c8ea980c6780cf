// Works out how a table parts its rows and cells, and what its commas mean.
#include "assembly.hpp"
#include "cell.hpp"
#include "grid.hpp"
#include "krylov/base/limits.hpp"
#include "text.hpp"

#include <algorithm>

namespace krylov::formats {
namespace {

using Rows = std::span<const TextRow>;

/// A spreadsheet shows "###" for a number that is too wide for its column.
bool starts_with_hidden_number(std::string_view line) {
  const std::size_t end = line.find_first_not_of('#');
  return line.starts_with("###") && end != std::string_view::npos &&
         end == line.find_first_of(",;\t") && text::is_digit(line.back());
}

bool is_comment(std::string_view line) {
  const bool error_value =
      starts_with_hidden_number(line) ||
      text::kind_of(line.substr(0, line.find_first_of(",;\t "))) == text::CellKind::numeric;
  return line.starts_with('%') || line.starts_with("//") || (line.starts_with('#') && !error_value);
}

void keep_row(std::vector<TextRow>& rows, TextRow row) {
  if (row.text.find_first_not_of(" \t\f\x1A,;|\"") == std::string_view::npos) return;
  if (is_comment(text::trimmed(row.text))) return;
  constexpr double room_for_titles = 1000;
  if (static_cast<double>(rows.size()) > limits::unknowns + room_for_titles) {
    fail_at(row.line, "too-many-cells", {{"most", limits::unknowns}});
  }
  rows.push_back(row);
}

/// Without comments, and without lines that hold only separators.
std::vector<TextRow> rows_in(std::string_view text) {
  std::vector<TextRow> rows;
  for (std::size_t line = 1; !text.empty(); ++line) keep_row(rows, {text::take_line(text), line});
  return rows;
}

std::vector<TextRow> cut_at_semicolons(Rows lines) {
  std::vector<TextRow> rows;
  for (TextRow row : lines) {
    for (std::size_t end = 0; end != std::string_view::npos; row.text.remove_prefix(end + 1)) {
      end = row.text.find(';');
      keep_row(rows, {row.text.substr(0, end), row.line});
    }
  }
  return rows;
}

/// Whether it ends in a number.
bool looks_like_data(std::string_view line) {
  const std::string_view end =
      line.substr(std::min(line.find_last_not_of(" \t\f\x1A,;|\"'.)ij"), line.size() - 1));
  return text::is_digit(end[0]);
}

/// The lines at the end that are data. Titles are at the top, and may hold any punctuation.
Rows sample_of(Rows rows) {
  while (rows.size() > 1 && !looks_like_data(rows.back().text)) rows = rows.first(rows.size() - 1);
  std::size_t count = 1;
  const auto is_heading = [](std::string_view line) {
    return !looks_like_data(line) ||
           std::count_if(line.begin(), line.end(), text::is_letter) >
               3 + 2 * std::count_if(line.begin(), line.end(), text::is_digit);
  };
  while (count < rows.size() && !is_heading(rows[rows.size() - 1 - count].text)) ++count;
  return rows.last(count);
}

/// Whether `mark` stands between two other things in a line, outside quotes if `bare`.
bool has_mark(Rows rows, char mark, bool bare = true) {
  return std::any_of(rows.begin(), rows.end(), [&](const TextRow& row) {
    bool quoted = false;
    for (const char letter : text::trimmed(row.text)) {
      quoted = quoted != (bare && letter == '"');
      if (letter == mark && !quoted) return true;
    }
    return false;
  });
}

/// With semicolons or decimal commas about, a point may part thousands, and the reverse.
Document with_separator(Rows rows, char separator, const ReadOptions& options) {
  const Rows sample = sample_of(rows);
  const Interpretation point{"decimal-point", [&] {
                               return read_grid(rows, {separator, false}, options);
                             }};
  const bool commas =
      separator == ',' ? has_mark(sample, '"', false) : has_mark(sample, ',', false);
  if (!commas && (separator != ';' || !has_mark(sample, '.', false))) return point.read();
  const Interpretation comma{"decimal-comma", [&] {
                               return read_grid(rows, {separator, true}, options);
                             }};
  // Spreadsheets part cells with semicolons because their comma is a decimal one.
  if (commas && separator == ';' && !has_mark(sample, '.', false) && !options.chose(point.name)) {
    return comma.read();
  }
  return either(point, comma, options);
}

/// Whether the faulty cell, or its line taken as one cell, could pass for a title.
bool blames_a_word(const Error& error, Rows rows) {
  if (std::string_view(error.what()) != "bad-cell") return false;
  const auto& word = std::get<std::string>(error.details().at("word"));
  const double line = std::get<double>(error.details().at("line"));
  const auto is_faulty_word = [line](const TextRow& row) {
    return static_cast<double>(row.line) == line && text::is_word(text::trimmed(row.text));
  };
  return text::is_word(word) || std::none_of(word.begin(), word.end(), text::is_digit) ||
         std::any_of(rows.begin(), rows.end(), is_faulty_word);
}

Document with_commas_or_blanks(Rows rows, const ReadOptions& options) {
  const Rows sample = sample_of(rows);
  if (!has_mark(sample, ',')) return with_separator(rows, ' ', options);
  // Among decimal commas the faulty row "1,NaN" would be skipped as a title.
  std::optional<Error> slip;
  const auto at_commas = [&] {
    try {
      return with_separator(rows, ',', options);
    } catch (const Error& error) {
      if (blames_a_word(error, rows)) slip = error;
      throw;
    }
  };
  const auto at_blanks = [&] {
    // A blank that parts numbers stands in every row.
    if (slip && (!has_mark(sample.last(1), ' ') || !has_mark(sample.first(1), ' '))) {
      throw Error(*slip);
    }
    return with_separator(rows, ' ', options);
  };
  return either({"comma-separates", at_commas}, {"decimal-comma", at_blanks}, options);
}

Document with_semicolons(Rows rows, const ReadOptions& options) {
  const Interpretation cells{"semicolon-separates",
                             [&] { return with_separator(rows, ';', options); }};
  const Interpretation ends{"semicolon-ends-rows", [&] {
                              return with_commas_or_blanks(cut_at_semicolons(rows), options);
                            }};
  const Rows sample = sample_of(rows);
  const bool only_at_ends = std::all_of(sample.begin(), sample.end(), [](const TextRow& row) {
    return row.text.find_first_not_of("; \t", row.text.find(';')) == std::string_view::npos;
  });
  if (only_at_ends) return ends.read();
  // A faulty last cell keeps its line out of the sample, but not from being a row.
  const auto starts_with_number = [](const TextRow& row) {
    const std::size_t end = row.text.find(';');
    return end != std::string_view::npos &&
           text::parse_cell(text::trimmed(row.text.substr(0, end)), true);
  };
  if (sample.size() > 1 || std::count_if(rows.begin(), rows.end(), starts_with_number) > 1) {
    return cells.read();
  }
  const bool one_list = !has_mark(sample, ',') && !has_mark(sample, ' ');
  return one_list ? cells.read() : either(ends, cells, options);
}

Document with_tabs(Rows rows, const ReadOptions& options) {
  try {
    return with_separator(rows, '\t', options);
  } catch (const Error& error) {
    // Tabs and spaces may be mixed. But an empty cell must not vanish among the blanks.
    const bool empty_cells = std::any_of(rows.begin(), rows.end(), [](const TextRow& row) {
      return text::trimmed(row.text).find("\t\t") != std::string_view::npos;
    });
    const std::string_view code = error.what();
    if (empty_cells || (code != "bad-cell" && code != "uneven-row")) throw;
    return has_mark(sample_of(rows), ';') ? with_semicolons(rows, options)
                                          : with_commas_or_blanks(rows, options);
  }
}

/// Cells parted by commas need no quotes around a label such as "north; coast".
bool has_marks_in_labels_only(Rows sample) {
  const auto is_label_and_commas = [](const TextRow& row) {
    const std::size_t comma = row.text.find(',');
    if (comma == std::string_view::npos) return false;
    const std::string_view label = row.text.substr(0, comma);
    if (!text::is_word(text::trimmed(label))) return false;
    const std::size_t mark = row.text.find_last_of(";\t");
    if (mark == std::string_view::npos) return true;
    // In "north;4,5" the semicolon parts cells, and the comma is a decimal one.
    return mark < comma && std::none_of(label.begin() + mark, label.end(), text::is_digit);
  };
  return std::all_of(sample.begin(), sample.end(), is_label_and_commas) &&
         (has_mark(sample, ';') || has_mark(sample, '\t'));
}

Document any_table(Rows rows, const ReadOptions& options) {
  if (rows.empty()) throw Error("empty-input");
  const Rows sample = sample_of(rows);
  if (has_marks_in_labels_only(sample)) return with_separator(rows, ',', options);
  if (has_mark(sample, '\t')) return with_tabs(rows, options);
  if (has_mark(sample, ';')) return with_semicolons(rows, options);
  if (has_mark(sample, '|') && !has_mark(sample, ' ')) return with_separator(rows, '|', options);
  if (text::trimmed(sample.back().text).starts_with('|')) return with_separator(rows, '|', options);
  // R labels its rows "[1,]".
  if (text::trimmed(sample.back().text).starts_with('[')) {
    return read_grid(rows, {' ', false}, options);
  }
  return with_commas_or_blanks(rows, options);
}

/// "Columns 1 through 8:", where MATLAB and Octave start another band of a wide matrix.
bool starts_band(const TextRow& row) {
  const std::string_view line = text::trimmed(row.text);
  return (line.starts_with("Columns ") || line.starts_with("Column ")) &&
         line.find("Column", 1) == std::string_view::npos &&
         line.find_first_of(",;\t") == std::string_view::npos;
}

/// "1.0e+03 *", which they print above a matrix of large or small numbers.
std::optional<double> common_factor(const TextRow& row) {
  const std::string_view line = text::trimmed(row.text);
  return line.ends_with('*') ? text::parse_number(text::trimmed(line.substr(0, line.size() - 1)))
                             : std::nullopt;
}

Document printed_in_bands(Rows rows, double factor) {
  Assembly assembly;
  Index height = 0;
  Index width = 0;
  for (auto start = rows.begin(); start != rows.end();) {
    if (starts_band(*start) && ++start == rows.end()) fail_at(rows.back().line, "cut-short");
    const auto end = std::find_if(start + 1, rows.end(), starts_band);
    // No shape fits, so no row or column of a band is taken for a label.
    const Entries band = read_grid({&*start, static_cast<std::size_t>(end - start)}, {' ', false},
                                   {ReadOptions::Role::columns, -1})
                             .matrix.dense();
    if (width > 0 && band.rows() != height) fail_at(start->line, "cut-short");
    height = band.rows();
    for (Index place = 0; place < band.real.size(); ++place) {
      assembly.add(place % height, width + place / height, factor * band.at(place), start->line);
    }
    width += band.columns();
    start = end;
  }
  return {assembly.matrix(height, width), {"table"}};
}

} // namespace

Document read_table(std::string_view text, const ReadOptions& options) {
  const std::vector<TextRow> lines = rows_in(text);
  const Rows rows = lines;
  const Rows top = rows.first(std::min<std::size_t>(rows.size(), 6));
  for (std::size_t i = 0; i < top.size(); ++i) {
    if (const auto factor = common_factor(top[i])) {
      return printed_in_bands(rows.subspan(i + 1), *factor);
    }
    if (starts_band(top[i]) && text::trimmed(top[i].text).starts_with("Columns")) {
      return printed_in_bands(rows.subspan(i), 1);
    }
    if (looks_like_data(top[i].text)) break;
  }
  return any_table(rows, options);
}

} // namespace krylov::formats
