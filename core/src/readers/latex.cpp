#include "cell.hpp"
#include "formats.hpp"
#include "text.hpp"
#include "text_cursor.hpp"

#include <algorithm>

namespace krylov::formats {
namespace {

/// Where the first matrix environment begins.
std::size_t environment_in(std::string_view text) {
  for (std::size_t at = text.find("\\begin{"); at != std::string_view::npos;
       at = text.find("\\begin{", at + 1)) {
    const std::string_view head = text.substr(at, 24);
    const std::string_view name = head.substr(0, head.find('}'));
    if (name.ends_with("matrix") || name.ends_with("matrix*") || name.ends_with("array")) return at;
  }
  return std::string_view::npos;
}

/// "{12}" or "1", as TeX takes it.
std::string_view take_argument(std::string_view& tex) {
  tex = text::trimmed(tex);
  const bool braced = tex.starts_with('{');
  std::size_t length = std::min<std::size_t>(tex.size(), 1);
  for (int depth = braced ? 1 : 0; depth > 0 && length < tex.size(); ++length) {
    depth += tex[length] == '{' ? 1 : 0;
    depth -= tex[length] == '}' ? 1 : 0;
  }
  const std::string_view argument = tex.substr(0, length);
  tex.remove_prefix(length);
  return argument;
}

std::string without_braces(std::string_view tex) {
  std::string plain(tex);
  std::erase_if(plain, [](char letter) { return letter == '{' || letter == '}'; });
  return plain;
}

/// A cell as it would be typed. Commands that mean something else stay, and are refused by name.
std::string plain_cell(std::string_view tex) {
  std::string plain;
  while (!tex.empty()) {
    const auto letters = static_cast<std::size_t>(
        std::find_if_not(tex.begin() + 1, tex.end(), text::is_letter) - tex.begin());
    const std::string_view token =
        tex.substr(0, tex[0] == '\\' ? std::max<std::size_t>(letters, 2) : 1);
    tex.remove_prefix(token.size());
    const auto is = [&](std::initializer_list<std::string_view> names) {
      return std::find(names.begin(), names.end(), token) != names.end();
    };
    if (is({"\\frac", "\\tfrac", "\\dfrac", "\\nicefrac"})) {
      // "2\frac12" is two and a half, not 21/2.
      if (!plain.empty() && text::is_digit(plain.back())) plain += token;
      plain += without_braces(take_argument(tex)) + "/";
      plain += without_braces(take_argument(tex));
    } else if (is({"\\phantom", "\\hphantom"})) {
      take_argument(tex);
    } else if (is({"\\cdot", "\\times"})) {
      plain += '*';
    } else if (!is({"{", "}", "~", "\\,", "\\;", "\\!", "\\ ", "\\hline", "\\mathrm", "\\num"})) {
      plain += token;
    }
  }
  return std::string(text::trimmed(plain));
}

struct Environment {
  TypedRows rows;
  /// The columns before the bar of an augmented matrix.
  std::optional<Index> bar;
};

void read_cells(TextCursor& cursor, TypedRows& rows) {
  const std::size_t first_line = cursor.line();
  for (bool row_start = true;;) {
    cursor.skip_blanks();
    const std::string_view rest = cursor.rest();
    std::size_t end = rest.find_first_of("&\\");
    while (end != std::string_view::npos && rest[end] == '\\' &&
           !rest.substr(end).starts_with("\\\\") && !rest.substr(end).starts_with("\\end{")) {
      end = rest.find_first_of("&\\", end + 1);
    }
    if (end == std::string_view::npos) fail_at(first_line, "unclosed");
    const std::string cell = plain_cell(rest.substr(0, end));
    const std::size_t line = cursor.line();
    cursor.advance(end);
    const bool more = cursor.take("&");
    // An empty cell is a zero, as in a printed band matrix.
    if (more || !row_start || !cell.empty()) {
      rows.add(cell.empty() ? 0 : text::cell_value(cell, cell.find('.') == std::string::npos, line),
               line);
    }
    row_start = !more;
    if (more) continue;
    rows.end_row();
    if (!cursor.take("\\\\")) return;
    if (cursor.rest().starts_with('[')) cursor.advance(cursor.rest().find(']') + 1);
  }
}

Environment environment(TextCursor& cursor) {
  const std::string_view name = cursor.rest().substr(0, cursor.rest().find('}') + 1);
  if (name.empty()) fail_at(cursor.line(), "unclosed");
  cursor.advance(name.size());
  Environment found;
  if (cursor.rest().starts_with('[')) cursor.advance(cursor.rest().find(']') + 1);
  if (name.ends_with("array}")) {
    std::string_view rest = cursor.rest();
    const std::string columns = without_braces(take_argument(rest));
    const std::size_t bar = columns.find('|');
    if (bar != std::string::npos && bar > 0 && bar + 1 < columns.size() &&
        bar == columns.rfind('|')) {
      found.bar = std::count_if(columns.begin(), columns.begin() + static_cast<Index>(bar),
                                text::is_letter);
    }
    cursor.advance(static_cast<std::size_t>(rest.data() - cursor.rest().data()));
  }
  read_cells(cursor, found.rows);
  if (cursor.rest().find('}') == std::string_view::npos) fail_at(cursor.line(), "unclosed");
  cursor.advance(cursor.rest().find('}') + 1);
  cursor.take_tail(found.rows);
  return found;
}

} // namespace

std::optional<Document> read_latex(std::string_view text) {
  const std::size_t start = environment_in(text);
  if (start == std::string_view::npos) return std::nullopt;
  TextCursor cursor(text);
  cursor.take_lead(start);
  const Environment first = environment(cursor);
  Document document{first.rows.matrix(0, first.bar), {"latex"}};
  if (first.bar) document.rhs = first.rows.matrix(*first.bar).dense();
  TextCursor ahead = cursor;
  const std::size_t next = environment_in(cursor.rest());
  if (!first.bar && next != std::string_view::npos && names_rhs(ahead.take_lead(next))) {
    document.rhs = environment(ahead).rows.matrix().dense();
    cursor = ahead;
  }
  cursor.expect_end();
  return document;
}

} // namespace krylov::formats
