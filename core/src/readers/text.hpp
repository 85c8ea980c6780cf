#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// From bytes to lines, words and numbers, however the file was saved.
namespace krylov::text {

constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_letter(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}
/// 0x1A ends old DOS files.
constexpr bool is_space(char byte) {
  return byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == '\x1A';
}

std::string_view trimmed(std::string_view text);

/// Removes a line from `text`, with whatever kind of line end it has, and gives it without.
std::string_view take_line(std::string_view& text);

/// Without a byte-order mark. UTF-16, with or without one, becomes UTF-8 in `storage`.
std::string_view decoded(std::string_view bytes, std::string& storage);

/// The lines of a file that are not blank, split into words. It takes UTF-8 and UTF-16, with or
/// without a byte-order mark, any code page that extends ASCII, and any kind of line end.
class Lines {
public:
  explicit Lines(std::string_view bytes);
  Lines(const Lines&) = delete;
  Lines& operator=(const Lines&) = delete;

  /// Moves to the next line; false at the end of the file.
  bool next();
  /// The first few words of the line, which is all that a reader can want of a well-formed one.
  [[nodiscard]] const std::vector<std::string_view>& words() const { return words_; }
  [[nodiscard]] std::size_t word_count() const { return word_count_; }
  [[nodiscard]] std::string_view line() const { return line_; }
  /// False for a last line that no line end follows.
  [[nodiscard]] bool terminated() const { return line_.data() + line_.size() != rest_.data(); }
  /// From 1, as an editor counts.
  [[nodiscard]] std::size_t number() const { return number_; }
  [[nodiscard]] std::size_t bytes_left() const { return rest_.size(); }

private:
  void split(std::string_view line);

  std::string transcoded_;
  std::string_view rest_;
  std::string_view line_;
  std::vector<std::string_view> words_;
  std::size_t word_count_ = 0;
  std::size_t number_ = 0;
};

/// A finite decimal number, whatever the locale: 3, -.5, 1e-3, 1.0D-3, also with a Unicode minus.
std::optional<double> parse_number(std::string_view word);

/// The words of a line from `first` on. Empty unless all of them are counts.
std::vector<double> counts_in(const Lines& lines, std::size_t first);

std::string lower_case(std::string_view word);

/// A short piece of `word` in printable ASCII, fit to quote in a message.
std::string excerpt(std::string_view word);

} // namespace krylov::text
