#include "text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

namespace krylov::text {
namespace {

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Surrogate pairs are not joined: they can only stand in comments or in words that are refused.
std::string from_utf16(std::string_view bytes, bool big_endian) {
  std::string utf8;
  utf8.reserve(bytes.size() / 2);
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    const unsigned high = static_cast<unsigned char>(bytes[big_endian ? i : i + 1]);
    const unsigned low = static_cast<unsigned char>(bytes[big_endian ? i + 1 : i]);
    const unsigned unit = (high << 8U) | low;
    if (unit < 0x80) {
      utf8 += static_cast<char>(unit);
      continue;
    }
    if (unit >= 0x800) utf8 += static_cast<char>(0xE0U | (unit >> 12U));
    utf8 += static_cast<char>((unit >= 0x800 ? 0x80U : 0xC0U) | ((unit >> 6U) & 0x3FU));
    utf8 += static_cast<char>(0x80U | (unit & 0x3FU));
  }
  return utf8;
}

bool is_visible(char byte) { return byte > ' ' && byte <= '~'; }

/// The length of the blank at the start of `text`, or 0. The no-break space comes with text copied
/// from a page, and 0x1A ends old DOS files.
std::size_t blank_length(std::string_view text) {
  const char first = text.front();
  if (first == ' ' || first == '\t' || first == '\f' || first == '\x1A' || first == '\xA0') {
    return 1;
  }
  return text.starts_with("\xC2\xA0") ? 2 : 0;
}

/// Removes a sign, and says whether it was a minus.
bool take_sign(std::string_view& word) {
  if (take_prefix(word, "-") || take_prefix(word, "\xE2\x88\x92")) return true;
  take_prefix(word, "+");
  return false;
}

std::string_view take_digits(std::string_view& word) {
  std::size_t count = 0;
  while (count < word.size() && is_digit(word[count])) ++count;
  const std::string_view digits = word.substr(0, count);
  word.remove_prefix(count);
  return digits;
}

double append_digits(double value, std::string_view digits) {
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

/// The digits `whole` and `fraction`, read as one integer, times 10^exponent, correctly rounded.
double compose(std::string_view whole, std::string_view fraction, long exponent) {
  static constexpr auto powers = [] {
    std::array<double, 23> exact{1};
    for (std::size_t i = 1; i < exact.size(); ++i) exact.at(i) = exact.at(i - 1) * 10;
    return exact;
  }();
  const auto magnitude = static_cast<std::size_t>(std::labs(exponent));
  // Two exact doubles and one rounding. Far quicker than strtod, above all in WASM.
  if (whole.size() + fraction.size() <= 15 && magnitude < powers.size()) {
    const double digits = append_digits(append_digits(0, whole), fraction);
    return exponent < 0 ? digits / powers.at(magnitude) : digits * powers.at(magnitude);
  }
  // With no decimal point in it, strtod reads this alike in every locale.
  const std::string plain =
      std::string(whole).append(fraction).append("e").append(std::to_string(exponent));
  return std::strtod(plain.c_str(), nullptr);
}

} // namespace

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string_view take_line(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && text[length] != '\n' && text[length] != '\r') ++length;
  const std::string_view line = text.substr(0, length);
  text.remove_prefix(length);
  take_prefix(text, "\r");
  take_prefix(text, "\n");
  return line;
}

std::string_view decoded(std::string_view bytes, std::string& storage) {
  const auto zero_at = [bytes](std::size_t i) { return bytes.size() > 1 && bytes[i] == '\0'; };
  const bool big_endian = take_prefix(bytes, "\xFE\xFF") || zero_at(0);
  if (big_endian || take_prefix(bytes, "\xFF\xFE") || zero_at(1)) {
    storage = from_utf16(bytes, big_endian);
    bytes = storage;
  }
  while (take_prefix(bytes, "\xEF\xBB\xBF")) {
  }
  return bytes;
}

Lines::Lines(std::string_view bytes) : rest_(decoded(bytes, transcoded_)) {}

bool Lines::next() {
  while (!rest_.empty()) {
    line_ = take_line(rest_);
    split(line_);
    ++number_;
    if (word_count_ > 0) return true;
  }
  return false;
}

void Lines::split(std::string_view line) {
  constexpr std::size_t most_kept = 8;
  words_.clear();
  word_count_ = 0;
  while (!line.empty()) {
    std::size_t length = 0;
    while (length < line.size() &&
           (is_visible(line[length]) || blank_length(line.substr(length)) == 0)) {
      ++length;
    }
    if (length > 0 && ++word_count_ <= most_kept) words_.push_back(line.substr(0, length));
    line.remove_prefix(length > 0 ? length : blank_length(line));
  }
}

std::optional<double> parse_number(std::string_view word) {
  const bool negative = take_sign(word);
  const std::string_view whole = take_digits(word);
  const std::string_view fraction = take_prefix(word, ".") ? take_digits(word) : "";
  if (whole.empty() && fraction.empty()) return std::nullopt;

  long exponent = 0;
  if (!word.empty()) {
    if (std::string_view("eEdD").find(word.front()) == std::string_view::npos) return std::nullopt;
    word.remove_prefix(1);
    const bool below_one = take_sign(word);
    const std::string_view digits = take_digits(word);
    if (digits.empty() || !word.empty()) return std::nullopt;
    exponent = static_cast<long>(std::min(append_digits(0, digits), 1e9)) * (below_one ? -1 : 1);
  }
  const double value = compose(whole, fraction, exponent - static_cast<long>(fraction.size()));
  if (!std::isfinite(value)) return std::nullopt;
  return negative ? -value : value;
}

std::vector<double> counts_in(const Lines& lines, std::size_t first) {
  std::vector<double> counts;
  for (std::size_t i = first; i < lines.words().size(); ++i) {
    const std::optional<double> count = parse_number(lines.words()[i]);
    if (!count || *count < 0 || *count != std::floor(*count)) return {};
    counts.push_back(*count);
  }
  return counts;
}

std::string lower_case(std::string_view word) {
  std::string lower(word);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::string excerpt(std::string_view word) {
  constexpr std::size_t longest = 32;
  std::string shown(word.substr(0, longest));
  std::replace_if(
      shown.begin(), shown.end(), [](char byte) { return byte < ' ' || byte > '~'; }, '?');
  return word.size() > longest ? shown + "..." : shown;
}

} // namespace krylov::text
