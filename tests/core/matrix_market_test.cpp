#include "krylov/readers/matrix_market.hpp"
#include "support/files.hpp"

namespace krylov::test {
namespace {

std::string file(const std::string& kind, const std::string& body) {
  return "%%MatrixMarket matrix " + kind + "\n" + body;
}

std::string general(const std::string& body) { return file("coordinate real general", body); }

Dense read(const std::string& text) { return read_matrix_market(text).dense().real; }

} // namespace

TEST_CASE("every real kind of Matrix Market file is read", "[matrix_market]") {
  CHECK(read(general("2 3 2\n1 3 5\n2 1 -1\n")) == Dense{{0, 0, 5}, {-1, 0, 0}});
  CHECK(read(general("1 1 2\n1 1 2\n1 1 3")) == Dense::Constant(1, 1, 5));
  CHECK(read(file("coordinate pattern symmetric", "2 2 1\n2 1")) == Dense{{0, 1}, {1, 0}});
  CHECK(read(file("coordinate integer symmetric", "2 2 2\n1 1 4\n1 2 7")) == Dense{{4, 7}, {7, 0}});
  CHECK(read(file("coordinate real skew-symmetric", "2 2 1\n2 1 3")) == Dense{{0, -3}, {3, 0}});
  CHECK(read(file("array real general", "2 2\n1\n2\n3\n4")) == Dense{{1, 3}, {2, 4}});
  CHECK(read(file("array real symmetric", "2 2\n1\n2\n3")) == Dense{{1, 2}, {2, 3}});
  CHECK(read(file("array real skew-symmetric", "3 3\n1\n2\n3")) ==
        Dense{{0, -1, -2}, {1, 0, -3}, {2, 3, 0}});
  CHECK(read("%%MatrixMarket vector array real general\n2\n8\n9") == vec({8, 9}));
  CHECK(read("%%MatrixMarket vector coordinate real general\n3 1\n2 9") == vec({0, 9, 0}));
  CHECK(read("2 2 3\n1 1 1\n1 2 2\n2 2 3") == Dense{{1, 2}, {0, 3}});
}

TEST_CASE("a complex file is mirrored as its symmetry says", "[matrix_market]") {
  const auto entries = [](const std::string& kind, const std::string& body) {
    return read_matrix_market(file(kind, body)).dense().interleaved();
  };
  using List = std::vector<double>;
  CHECK(entries("coordinate complex general", "2 1 2\n2 1 0 3\n2 1 1 1") == List{0, 0, 1, 4});
  CHECK(entries("coordinate complex symmetric", "2 2 1\n2 1 1 2") == List{0, 0, 1, 2, 1, 2, 0, 0});
  CHECK(entries("array complex hermitian", "2 2\n5 0\n1 2\n6 0") == List{5, 0, 1, 2, 1, -2, 6, 0});
  CHECK(entries("array complex skew-symmetric", "2 2\n1 2") == List{0, 0, 1, 2, -1, -2, 0, 0});
}

TEST_CASE("a file reads the same however it was saved", "[matrix_market]") {
  const std::string clean = general("% a comment\n2 2 3\n1 1 2.5\n2 1 -1\n2 2 1e-3\n");
  const std::vector<std::string> saved{
      "\xEF\xBB\xBF" + clean,
      "\xFF\xFE" + utf16(clean, false),
      "\xFE\xFF" + utf16(clean, true),
      utf16(clean, false),
      utf16(clean, true),
      replaced(clean, '\n', "\r\n"),
      replaced(clean, '\n', "\r"),
      "\n" + replaced(clean, '\n', " \n\n  "),
      replaced(clean, ' ', "\t"),
      replaced(clean, ' ', "\xC2\xA0"),
      replaced(clean, '-', "\xE2\x88\x92"),
      clean + "% se\xF1or\n\x1A",
      "%MATRIXMARKET Matrix Coordinate Real General\n2 2 3\n1 1 +.25D1\n2 1 -1.\n2 2 0.001",
  };
  for (const std::string& text : saved) CHECK(read(text) == Dense{{2.5, 0}, {-1, 1e-3}});
}

TEST_CASE("printed numbers are read back to the bit", "[matrix_market]") {
  Random random(7);
  for (int trial = 0; trial < 2000; ++trial) {
    const double value =
        random.next() / 3 * std::pow(10, std::round(random.next() * (trial % 150)));
    const std::string digits =
        printed(("%." + std::to_string(1 + trial % 17) + "g").c_str(), value);
    const std::string text = file("array real general", "1 1\n") + digits;
    CHECK(read(text)(0, 0) == std::strtod(digits.c_str(), nullptr));
  }
}

TEST_CASE("a bad file is refused with its line and cause", "[matrix_market]") {
  const auto [text, code, line] = GENERATE(table<std::string, std::string, double>({
      {"1 2\n3 4", "unknown-format", 1},

      {file("sparse real general", ""), "bad-banner", 1},
      {file("coordinate real", "1 1 0"), "bad-banner", 1},
      {file("array pattern general", "1 1"), "bad-banner", 1},
      {file("coordinate complex general", "1 1 1\n1 1 2"), "wrong-field-count", 3},
      {file("array complex general", "1 1\n2 i"), "bad-number", 3},
      {file("coordinate complex hermitian", "1 1 1\n1 1 2 1"), "hermitian-diagonal", 3},
      {general(""), "bad-size-line", 1},
      {general("2 2"), "bad-size-line", 2},
      {general("0 0 0"), "bad-size-line", 2},
      {general("2 -2 1"), "bad-size-line", 2},
      {general("1000000000000 1000000000000 1"), "too-many-unknowns", 2},
      {general("9 9 1000000000000"), "too-many-entries", 2},
      {file("array real general", "100000 100000"), "too-many-entries", 2},
      {general("2 2 2\r\n\r\n1 1 1\r\n"), "missing-entries", 4},
      {general("2 2 1\n1 1 1\n2 2 1"), "extra-entries", 4},
      {general("2 2 1\n1 1"), "wrong-field-count", 3},
      {general("2 2 1\n1 1 1 1"), "wrong-field-count", 3},
      {general("2 2 1\n3 1 1"), "bad-index", 3},
      {general("2 2 1\n1 0 1"), "bad-index", 3},
      {general("2 2 1\n1.5 1 1"), "bad-index", 3},
      {general("2 2 1\n1 1 NaN"), "bad-number", 3},
      {general("2 2 1\n1 1 1e999"), "bad-number", 3},
      {general("2 2 1\n1 1 2,5"), "bad-number", 3},
      {general("2 2 1\n1 1 1e"), "bad-number", 3},
      {file("coordinate real symmetric", "2 3 0"), "symmetric-not-square", 2},
      {file("coordinate real symmetric", "2 2 2\n2 1 1\n1 2 1"), "both-triangles", 4},
      {file("coordinate real skew-symmetric", "2 2 1\n1 1 1"), "skew-diagonal", 3},
  }));
  const std::string bytes = text;
  CAPTURE(bytes);
  const Refusal error = refusal([&] { read(bytes); });
  REQUIRE(error.code == code);
  CHECK(error.number("line") == line);
}

TEST_CASE("an empty or oversized input is refused", "[matrix_market]") {
  CHECK(refusal([] { read(" \n"); }).code == "empty-input");
  CHECK(refusal([] { check_file_size(limits::file_bytes + 1); }).code == "file-too-large");
  CHECK(refusal([] { read(general("100000 100000 0")); }).code == "too-many-entries");
}

} // namespace krylov::test
