#pragma once

#include "assembly.hpp"
#include "krylov/readers/read.hpp"

namespace krylov::formats {

/// A place in typed text that knows its line, and what may stand around a matrix in it.
class TextCursor {
public:
  explicit TextCursor(std::string_view text) : rest_(text) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] std::size_t line() const { return line_; }
  void advance(std::size_t count);
  bool take(std::string_view prefix);
  /// And comments.
  void skip_blanks();

  /// Moves on by `length`, to a matrix. Throws if what stands before it, since the last "=" or line
  /// end, would change its value: "2 *", "inv(". Gives the name that it is assigned to.
  std::string_view take_lead(std::size_t length);
  /// Takes what closes a statement, and applies a transposition to `rows`.
  void take_tail(TypedRows& rows);
  /// Throws unless only blanks are left.
  void expect_end();

private:
  std::string_view rest_;
  std::size_t line_ = 1;
};

/// Whether a matrix of this name, after another, is its right-hand side.
bool names_rhs(std::string_view name);

} // namespace krylov::formats
