#include "text_cursor.hpp"

#include "formats.hpp"
#include "text.hpp"

#include <algorithm>
#include <array>

namespace krylov::formats {
namespace {

bool in_name(char letter) {
  return text::is_letter(letter) || text::is_digit(letter) || letter == '_';
}

/// Calls and decorations that leave a matrix as it is.
bool is_harmless(std::string_view word) {
  static constexpr auto harmless = std::to_array<std::string_view>(
      {"np",        "numpy",      "sp",   "scipy",        "sympy",  "torch",      "array",
       "asarray",   "matrix",     "mat",  "tensor",       "sparse", "csr_matrix", "csc_matrix",
       "csr_array", "matrixform", "left", "displaystyle", "begin",  "equation"});
  return std::find(harmless.begin(), harmless.end(), text::lower_case(word)) != harmless.end();
}

/// "b" for "b =", and for "\mathbf{b} =".
std::string_view last_name(std::string_view text) {
  while (!text.empty() && !in_name(text.back())) text.remove_suffix(1);
  std::size_t start = text.size();
  while (start > 0 && in_name(text[start - 1])) --start;
  return text.substr(start);
}

} // namespace

void TextCursor::advance(std::size_t count) {
  count = std::min(count, rest_.size());
  for (std::size_t i = 0; i < count; ++i) {
    if (rest_[i] == '\n' || (rest_[i] == '\r' && !rest_.substr(i + 1).starts_with('\n'))) ++line_;
  }
  rest_.remove_prefix(count);
}

bool TextCursor::take(std::string_view prefix) {
  if (!rest_.starts_with(prefix)) return false;
  advance(prefix.size());
  return true;
}

void TextCursor::skip_blanks() {
  while (!rest_.empty() && (text::is_space(rest_[0]) || rest_[0] == '%' || rest_[0] == '#')) {
    advance(text::is_space(rest_[0]) ? 1 : rest_.find_first_of("\r\n"));
  }
}

std::string_view TextCursor::take_lead(std::size_t length) {
  const std::string_view lead = rest_.substr(0, length);
  const std::size_t equals = lead.rfind('=');
  // What follows "=" belongs to the matrix, even on an earlier line.
  const std::size_t start =
      equals != std::string_view::npos ? equals + 1 : lead.find_last_of(":\r\n") + 1;
  advance(length);
  for (std::string_view own = lead.substr(start); !own.empty();) {
    const auto word =
        static_cast<std::size_t>(std::find_if_not(own.begin(), own.end(), in_name) - own.begin());
    const bool fine = word > 0
                          ? is_harmless(own.substr(0, word))
                          : text::is_space(own[0]) || std::string_view(".([{}$>\\").find(own[0]) !=
                                                          std::string_view::npos;
    if (!fine) {
      fail_at(line_, "expression", {{"word", text::excerpt(text::trimmed(lead.substr(start)))}});
    }
    own.remove_prefix(std::max<std::size_t>(word, 1));
  }
  return equals == std::string_view::npos ? "" : last_name(lead.substr(0, equals));
}

void TextCursor::take_tail(TypedRows& rows) {
  const auto take_any = [&](std::initializer_list<std::string_view> marks) {
    return std::any_of(marks.begin(), marks.end(),
                       [&](std::string_view mark) { return take(mark); });
  };
  while (true) {
    skip_blanks();
    if (take_any({".'", ".T", "^T", "^{T}", "^t", "^\\top", "^{\\top}"})) {
      rows.transpose(false);
    } else if (take("'")) {
      rows.transpose(true);
    } else if (take("dtype=")) {
      advance(rest_.find_first_of(")\r\n"));
    } else if (!take_any({"\\right)", "\\right]", "\\]", "\\)", "\\quad", "\\qquad",
                          "\\end{equation}", "\\end{equation*}", ")", ";", ",", "$", ".", ">>"})) {
      return;
    }
  }
}

void TextCursor::expect_end() {
  skip_blanks();
  if (rest_.empty()) return;
  const Details word{{"word", text::excerpt(rest_.substr(0, rest_.find_first_of("\r\n")))}};
  const bool operation = std::string_view("*/+-^@").find(rest_[0]) != std::string_view::npos;
  fail_at(line_, operation ? Error::Kind("expression") : Error::Kind("extra-text"), word);
}

bool names_rhs(std::string_view name) { return name == "b" || name == "B" || name == "rhs"; }

} // namespace krylov::formats
