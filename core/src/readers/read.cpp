// Recognises a format by its content.
#include "cell.hpp"
#include "formats.hpp"
#include "krylov/base/limits.hpp"
#include "krylov/readers/matrix_market.hpp"
#include "text.hpp"

#include <algorithm>
#include <cmath>

namespace krylov {
namespace {

constexpr std::size_t head_bytes = 1U << 16U;

bool has_banner(std::string_view text) {
  return text::lower_case(text.substr(0, head_bytes)).find("%matrixmarket") != std::string::npos;
}

void refuse_binary(std::string_view bytes) {
  if (bytes.starts_with("\x1F\x8B")) throw Error("compressed");
  for (const std::string_view magic : {"PK\x03\x04", "\x93NUMPY", "MATLAB 5.0", "MATLAB 7.3",
                                       "%PDF", "\xD0\xCF\x11\xE0", "\x89PNG", "BZh"}) {
    if (bytes.starts_with(magic)) throw Error("binary-file");
  }
}

enum class Bannerless { no, perhaps, yes };

/// Some collections strip the banner from Matrix Market files, which leaves a table of three
/// columns.
Bannerless bannerless(std::string_view text) {
  text::Lines lines(text);
  const auto next = [&] {
    while (lines.next()) {
      if (!lines.words()[0].starts_with('%')) return true;
    }
    return false;
  };
  const std::vector<double> sizes = next() ? text::counts_in(lines, 0) : std::vector<double>{};
  if (sizes.size() != 3 || lines.word_count() != 3 || sizes[0] == 0 || sizes[1] == 0) {
    return Bannerless::no;
  }
  const auto indexes = [&](std::size_t word) {
    const double index =
        word < lines.word_count() ? text::parse_number(lines.words()[word]).value_or(0) : 0;
    return index >= 1 && index <= sizes[word] && index == std::floor(index);
  };
  // By then it is no accident, and any fault further down is that of a Matrix Market file.
  constexpr double convincing = 10;
  double entries = 0;
  bool in_range = true;
  while (next()) {
    in_range = in_range && indexes(0) && indexes(1);
    if (in_range && entries >= convincing && sizes[2] > convincing) return Bannerless::yes;
    ++entries;
  }
  if (in_range && entries > 0 && sizes[0] == sizes[1] && sizes[0] > limits::unknowns) {
    return Bannerless::yes;
  }
  if (entries == sizes[2] && entries >= 3) {
    return in_range || sizes[0] == sizes[1] ? Bannerless::yes : Bannerless::perhaps;
  }
  return in_range && entries == sizes[2] && entries > 0 ? Bannerless::perhaps : Bannerless::no;
}

Document read_typed(std::string_view text, const ReadOptions& options) {
  if (auto document = formats::read_latex(text)) return std::move(*document);
  if (auto document = formats::read_printed_sparse(text)) return std::move(*document);
  if (auto document = formats::read_brackets(text, options)) return std::move(*document);
  Document table = formats::read_table(text, options);
  const auto listed =
      options.role == ReadOptions::Role::matrix ? formats::listed_in(table.matrix) : std::nullopt;
  if (!listed) return table;
  Document coordinates{*listed, table.provenance};
  coordinates.provenance.format = "coordinates";
  return formats::either({"coordinates", [&] { return coordinates; }},
                         {"table", [&] { return table; }}, options);
}

} // namespace

Document read_matrix(std::string_view bytes, const ReadOptions& options) {
  check_file_size(bytes.size());
  for (const std::string& reading : options.read_as) {
    if (std::find(readings.begin(), readings.end(), reading) != readings.end()) continue;
    std::string known;
    for (const std::string_view name : readings) {
      known.append(known.empty() ? "" : ", ").append(name);
    }
    throw Error("not-a-choice", {{"name", "readAs"}, {"known", known}});
  }
  refuse_binary(bytes);
  if (auto document = formats::read_tar(bytes, options)) return std::move(*document);

  std::string transcoded;
  const std::string_view text = text::decoded(bytes, transcoded);
  const formats::Interpretation market{
      "coordinates", [&] {
        return Document{read_matrix_market(text), {"matrix-market"}};
      }};
  if (has_banner(text)) return market.read();
  if (text.substr(0, head_bytes).find('\0') != std::string_view::npos) throw Error("binary-file");
  if (auto document = formats::read_harwell_boeing(text)) return std::move(*document);

  std::string plain;
  const formats::Interpretation typed{
      "table", [&] { return read_typed(text::without_typography(text, plain), options); }};
  const Bannerless verdict = options.chose(typed.name) ? Bannerless::no : bannerless(text);
  if (verdict == Bannerless::perhaps) return formats::either(market, typed, options);
  return verdict == Bannerless::yes ? market.read() : typed.read();
}

} // namespace krylov
