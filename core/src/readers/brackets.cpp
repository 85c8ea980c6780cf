// Matrices as MATLAB, Python and Mathematica write them.
#include "cell.hpp"
#include "formats.hpp"
#include "text.hpp"
#include "text_cursor.hpp"

#include <algorithm>

namespace krylov::formats {
namespace {

constexpr std::string_view openers = "[{(";
constexpr std::string_view closers = "]})";

/// Of "(2+3j)" at the start of `text`, or 0.
std::size_t wrapped_number_length(std::string_view text) {
  constexpr std::size_t longest = 80;
  const std::size_t length = text.substr(0, longest).find(')') + 1;
  return text.starts_with('(') && text::parse_cell(text.substr(0, length), false) ? length : 0;
}

bool opens_numbers(std::string_view text, std::size_t bracket) {
  const std::size_t first = text.find_first_not_of(" \t\r\n[{(", bracket);
  const std::string_view cell =
      first == std::string_view::npos
          ? ""
          : text.substr(first, text.find_first_of(" \t\r\n,;]})", first) - first);
  const std::string_view lead = text::trimmed(text.substr(0, bracket));
  const bool typed = text[bracket] != '(' && (lead.empty() || lead.ends_with('='));
  return text::kind_of(cell) == text::CellKind::numeric || cell == "i" ||
         (typed && text.find_first_of(",; ", bracket) < text.find(']', bracket));
}

/// The first bracket that opens numbers, not an index as in "x[0]" or a call as in "array(".
std::size_t opening_in(std::string_view text) {
  constexpr std::size_t longest_lead = 4096;
  bool begun = false;
  for (std::size_t i = 0; i < std::min(text.size(), longest_lead); ++i) {
    if (text[i] == '%' || text[i] == '#') i = text.find_first_of("\r\n", i);
    if (i == std::string_view::npos) break;
    const bool attached = i > 0 && (text::is_letter(text[i - 1]) || text::is_digit(text[i - 1]));
    const bool opens = text[i] == '(' ? !begun && wrapped_number_length(text.substr(i)) == 0
                                      : text[i] == '[' || text[i] == '{';
    begun = text[i] != '=' && (begun || !text::is_space(text[i]));
    if (!opens || attached) continue;
    if (text.substr(i + 1).starts_with(',')) break; // R's "[,1]"
    if (opens_numbers(text, i)) return i;
  }
  return std::string_view::npos;
}

class LiteralReader {
public:
  LiteralReader(TextCursor& cursor, bool decimal_comma)
      : cursor_(&cursor), decimal_comma_(decimal_comma) {}

  TypedRows read() {
    const std::size_t first_line = cursor_->line();
    do {
      if (cursor_->rest().empty()) fail_at(first_line, "unclosed");
      step();
    } while (!expected_.empty());
    return std::move(rows_);
  }

  /// Whether the rows may be no more than the lines that a long list was wrapped into.
  [[nodiscard]] bool only_lines() const { return !nested_ && !semicolons_; }

private:
  [[noreturn]] void misplaced() const {
    fail_at(cursor_->line(), "misplaced", {{"word", text::excerpt(cursor_->rest().substr(0, 1))}});
  }

  void open(char closer) {
    if (expected_.size() == 2 || (expected_.size() == 1 && !nested_ && rows_.count() > 0)) {
      misplaced();
    }
    expected_ += closer;
    nested_ = nested_ || expected_.size() == 2;
  }

  void punctuate(char mark) {
    if (closers.find(mark) != std::string_view::npos) {
      if (mark != expected_.back()) misplaced();
      expected_.pop_back();
      rows_.end_row();
    } else if (mark == ';') {
      if (expected_.size() == 2) misplaced();
      semicolons_ = true;
      rows_.end_row();
    } else if (mark == ',' && after_comma_) {
      misplaced();
    } else if ((mark == '\n' || mark == '\r') && !nested_) {
      rows_.end_row();
    }
    after_comma_ = mark == ',' || (after_comma_ && text::is_space(mark));
  }

  /// MATLAB's "..." at the end of a line. Elsewhere it is NumPy's sign for what it left out.
  bool take_continuation() {
    const std::string_view rest = cursor_->rest();
    const std::size_t end =
        rest.starts_with("...") ? rest.find_first_not_of(" \t", 3) : std::string_view::npos;
    if (nested_ || end == std::string_view::npos || (rest[end] != '\n' && rest[end] != '\r')) {
      return false;
    }
    cursor_->advance(end + (rest.substr(end).starts_with("\r\n") ? 2 : 1));
    return true;
  }

  void step() {
    const std::string_view rest = cursor_->rest();
    const char first = rest[0];
    const std::size_t wrapped = expected_.empty() ? 0 : wrapped_number_length(rest);
    if (first == '%' || first == '#') return cursor_->advance(rest.find_first_of("\r\n"));
    if (take_continuation()) return;
    if (wrapped == 0 && openers.find(first) != std::string_view::npos) {
      open(closers[openers.find(first)]);
      after_comma_ = false;
    } else if (text::is_space(first) ||
               std::string_view(",;]})").find(first) != std::string_view::npos) {
      punctuate(first);
    } else {
      return take_number(wrapped);
    }
    cursor_->advance(1);
  }

  void take_number(std::size_t wrapped) {
    const std::string_view rest = cursor_->rest();
    std::string_view cell = rest.substr(
        0, wrapped > 0 ? wrapped : text::cell_length(rest, decimal_comma_ ? ";]})" : ",;]})"));
    if (cell.ends_with(',')) cell.remove_suffix(1);
    if (nested_ && expected_.size() == 1 && !cell.starts_with("...")) misplaced();
    rows_.add(text::cell_value(cell, decimal_comma_, cursor_->line()), cursor_->line());
    after_comma_ = false;
    cursor_->advance(cell.size());
  }

  TextCursor* cursor_;
  bool decimal_comma_;
  /// The closers of the brackets that are open.
  std::string expected_;
  bool nested_ = false;
  bool semicolons_ = false;
  bool after_comma_ = false;
  TypedRows rows_;
};

Matrix literal(TextCursor& cursor, bool decimal_comma, const ReadOptions& options) {
  LiteralReader reader(cursor, decimal_comma);
  TypedRows rows = reader.read();
  const bool one_list =
      options.role == ReadOptions::Role::list ||
      (options.role == ReadOptions::Role::columns && rows.count() == options.rows);
  if (reader.only_lines() && one_list) rows.flatten();
  cursor.take_tail(rows);
  return rows.matrix();
}

Document statements(std::string_view text, bool decimal_comma, const ReadOptions& options) {
  TextCursor cursor(text);
  cursor.take_lead(opening_in(text));
  Document document{literal(cursor, decimal_comma, options), {"brackets", decimal_comma}};
  TextCursor ahead = cursor;
  const std::size_t next = opening_in(cursor.rest());
  const std::string_view name = cursor.rest().substr(0, cursor.rest().find_first_of(" ="));
  if (options.role == ReadOptions::Role::matrix && names_rhs(name) &&
      next != std::string_view::npos && names_rhs(ahead.take_lead(next))) {
    document.rhs =
        literal(ahead, decimal_comma, {ReadOptions::Role::columns, document.matrix.rows()}).dense();
    cursor = ahead;
  }
  cursor.expect_end();
  return document;
}

/// "[2,5 -1; -1 2,5]" may have decimal commas. Where commas alone part the numbers, they are not.
bool may_have_decimal_commas(std::string_view text) {
  bool tight_comma = false;
  bool blank_separator = false;
  for (std::size_t i = 1; i + 1 < text.size(); ++i) {
    if (!text::is_digit(text[i - 1])) continue;
    tight_comma = tight_comma || (text[i] == ',' && text::is_digit(text[i + 1]));
    const std::size_t next =
        text[i] == ' ' ? text.find_first_not_of(' ', i) : std::string_view::npos;
    blank_separator = blank_separator || (next != std::string_view::npos &&
                                          (text::is_digit(text[next]) || text[next] == '-'));
  }
  return tight_comma && blank_separator;
}

} // namespace

std::optional<Document> read_brackets(std::string_view text, const ReadOptions& options) {
  const std::size_t start = opening_in(text);
  if (start == std::string_view::npos) return std::nullopt;
  // A title such as "Table [2]" closes its bracket at once, and has bare numbers under it.
  const std::size_t line_end = std::min(text.find_first_of("\r\n", start), text.size());
  const std::string_view line = text.substr(start, line_end - start);
  const bool titles = line.find_first_of(",;") == std::string_view::npos &&
                      line.find_first_of(closers) != std::string_view::npos &&
                      text.find_first_of("[]{}()", line_end) == std::string_view::npos &&
                      std::any_of(text.begin() + line_end, text.end(), text::is_digit);
  if (titles && !text::trimmed(text.substr(0, start)).empty() &&
      text.substr(0, start).find('=') == std::string_view::npos) {
    return std::nullopt;
  }

  const Interpretation separates{"comma-separates",
                                 [&] { return statements(text, false, options); }};
  const bool doubtful = may_have_decimal_commas(text.substr(start)) ||
                        (options.role == ReadOptions::Role::columns &&
                         text.find(';', start) != std::string_view::npos);
  if (!doubtful) return separates.read();
  return either(separates, {"decimal-comma", [&] { return statements(text, true, options); }},
                options);
}

} // namespace krylov::formats
