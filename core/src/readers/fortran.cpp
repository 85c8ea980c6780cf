#include "fortran.hpp"

#include "formats.hpp"

#include <algorithm>
#include <cmath>

namespace krylov::formats {
namespace {

std::optional<std::size_t> take_count(std::string_view& text) {
  constexpr std::size_t most_digits = 4;
  std::optional<std::size_t> count;
  for (std::size_t i = 0; i < most_digits && !text.empty() && text::is_digit(text[0]); ++i) {
    count = 10 * count.value_or(0) + static_cast<std::size_t>(text[0] - '0');
    text.remove_prefix(1);
  }
  return count;
}

std::vector<std::string_view> words_in(std::string_view line) {
  std::vector<std::string_view> words;
  for (line = text::trimmed(line); !line.empty();
       line = text::trimmed(line.substr(words.back().size()))) {
    words.push_back(line.substr(0, line.find_first_of(" \t")));
  }
  return words;
}

} // namespace

std::optional<FortranFormat> parse_format(std::string_view text) {
  std::string plain = text::lower_case(text);
  std::erase_if(plain, [](char letter) {
    return std::string_view(" ,)").find(letter) != std::string_view::npos;
  });
  FortranFormat format;
  for (std::string_view rest = plain; !rest.empty();) {
    const std::optional<std::size_t> count = take_count(rest);
    const char letter = rest.empty() ? '\0' : rest[0];
    rest.remove_prefix(rest.empty() ? 0 : 1);
    if (letter == 'p') {
      format.scale = static_cast<long>(count.value_or(0));
    } else if (letter == 'x') {
      format.width += count.value_or(1);
    } else {
      format.repeat = count.value_or(format.repeat);
      if (letter == '(') continue;
      if (rest.starts_with('s')) rest.remove_prefix(1);
      format.width += take_count(rest).value_or(0);
      if (rest.starts_with('.')) rest.remove_prefix(1);
      format.decimals = letter == 'i' ? 0 : static_cast<long>(take_count(rest).value_or(0));
      const bool known = std::string_view("iedfg").find(letter) != std::string_view::npos;
      return known && format.width > 0 && format.repeat > 0 ? std::optional(format) : std::nullopt;
    }
  }
  return std::nullopt;
}

std::optional<double> FortranArray::value_of(std::string_view field) const {
  const bool has_point = field.find('.') != std::string_view::npos;
  const std::size_t letter = field.find_first_of("eEdD");
  if ((letter != std::string_view::npos || format_.scale == 0) &&
      (has_point || format_.decimals == 0)) {
    if (const std::optional<double> plain = text::parse_number(field)) return plain;
  }
  // An exponent may have a blank for its sign, or a sign and no letter.
  const std::size_t end = std::min({letter, field.find_first_of("+-", 1), field.size()});
  const std::optional<double> exponent =
      end == field.size()
          ? std::optional(static_cast<double>(-format_.scale))
          : text::parse_number(text::trimmed(field.substr(end + (end == letter ? 1 : 0))));
  if (!exponent || std::abs(*exponent) > 1e4) return std::nullopt;
  // A file that has left its columns was written by hand, where 2 means 2.
  const long shift = has_point || !aligned_ ? 0 : format_.decimals;
  return text::parse_number(std::string(field.substr(0, end)) + "e" +
                            std::to_string(static_cast<long>(*exponent) - shift));
}

void FortranArray::load_line() {
  const Details counts{{"expected", static_cast<double>(count_)},
                       {"found", static_cast<double>(taken_)}};
  if (!lines_->next()) fail_at(lines_->number(), "missing-entries", counts);
  const std::string_view whole = lines_->line();
  const std::string_view line = whole.substr(0, whole.find_last_not_of(" \t\x1A") + 1);
  const std::size_t expected = std::min(format_.repeat, count_ - taken_);
  const bool ragged = line.size() < expected * format_.width && line.size() % format_.width != 0;
  if (ragged && aligned_ && taken_ > 0 && !lines_->terminated()) {
    fail_at(lines_->number(), "missing-entries", counts);
  }

  aligned_ = aligned_ && line.size() % format_.width == 0;
  fields_ = lines_->word_count() == expected ? words_in(line) : std::vector<std::string_view>{};
  for (std::size_t i = 0;
       lines_->word_count() != expected && i < expected && i * format_.width < line.size(); ++i) {
    fields_.push_back(text::trimmed(line.substr(i * format_.width, format_.width)));
  }
  if (fields_.empty() || (ragged && lines_->word_count() != expected)) {
    fail_at(lines_->number(), "bad-columns",
            {{"expected", static_cast<double>(expected)},
             {"width", static_cast<double>(format_.width)}});
  }
  std::reverse(fields_.begin(), fields_.end());
}

double FortranArray::next() {
  if (fields_.empty()) load_line();
  const std::string_view field = fields_.back();
  fields_.pop_back();
  ++taken_;
  const std::optional<double> value = value_of(field);
  if (!value) fail_at(lines_->number(), "bad-number", {{"word", text::excerpt(field)}});
  return *value;
}

} // namespace krylov::formats
