#include "support/files.hpp"

namespace krylov::test {
namespace {

using Role = ReadOptions::Role;

std::string boeing(const std::string& type, const std::string& formats, const std::string& body) {
  const bool has_rhs = body.starts_with('F') || body.starts_with('M');
  return "A title\n4 1 1 1 " + std::string(has_rhs ? "1\n" : "0\n") + type + "\n" + formats + "\n" +
         body;
}

/// [2 -1; -1 2], with the values to come.
std::string lower_triangle(const std::string& format, const std::string& values) {
  return boeing("RSA 2 2 3 0", "(3I1) (3I1) " + format, "134\n122\n" + values);
}

} // namespace

TEST_CASE("one matrix, however it is typed, printed or saved", "[formats]") {
  const std::string text = GENERATE(values<std::string>({
      "[2 -1; -1 2]",
      "A = [2, -1; -1, 2];",
      "[[2,-1],[-1,2]]",
      "np.array([[2., -1.], [-1., 2.]])",
      "{{2,-1},{-1,2}}",
      "((2, -1), (-1, 2))",
      "2 -1; -1 2",
      "####,\n### Exercise 2\n2,-1\n-1,2",
      "node,a,b\nnorth; coast,2,-1\nsouth,-1,2",
      "north,2,-1\nsouth\tcoast,-1,2",
      "2 -1;\n-1 2;",
      "[2 -1\n-1 2]",
      ">> A = [2 ...\n -1 % first row\n -1 2]'",
      "[[2 -1]; [-1 2]]",
      "[[ 2. -1.]\n [-1.  2.]]",
      "import numpy as np\nA = np.array([[2, -1],\n  [-1, 2]], dtype=float)",
      "Out[3]: array([[ 2, -1],\n       [-1,  2]])",
      "Matrix([[2, -1], [-1, 2]])",
      "\\begin{pmatrix} 2 & -1 \\\\ -1 & 2 \\end{pmatrix}",
      R"($$A = \begin{bmatrix}
\phantom{-}2 & -\frac{3}{3} \\[2pt]
-1 & 2{,}0 \\
\end{bmatrix}.$$)",
      "\\left(\\begin{array}{rr} 2 & -1 \\\\ -1 & 0.2 \\cdot 10^{1} \\end{array}\\right)",
      "2\t-1\r\n-1\t2\r\n",
      "2,-1\n-1,2",
      "2, -1\n-1, 2",
      "2;-1\n-1;2",
      "2|-1\n-1|2",
      "\"2\",\"-1\"\n\"-1\",\"2\"",
      "2,0;-1\n-1;2,00",
      "2,0 -1,0\n-1,0 2,0",
      "\"2,0\",-1\n-1,\"2,0\"",
      "2 \t-1\n-1 2",
      "A =\n\n   2  -1\n  -1   2\n\n>>",
      "A =\n\n   1.0e-03 *\n\n  2000 -1000\n -1000 2000",
      "A =\n Columns 1 through 1:\n\n 2\n -1\n\n Column 2:\n\n -1\n 2",
      "# name: A\n# rows: 2\n 2 -1\n -1 2",
      "     [,1] [,2]\n[1,]    2   -1\n[2,]   -1    2",
      "   0  1\n0  2 -1\n1 -1  2",
      ",0,1\n0,2,-1\n1,-1,2",
      "A =\n (1,1)  2\n (2,1) -1\n (1,2) -1\n (2,2) 2",
      "  (0, 0)\t2.0\n  (0, 1)\t-1.0\n  (1, 0)\t-1.0\n  (1, 1)\t2.0",
      std::string("\xEF\xBB\xBF") + "2,-1\r\n-1,2",
      "\xFF\xFE" + utf16("2\t-1\r\n-1\t2", false),
      std::string("a\xF1o;b\n2;\x96") + "1\n-1;2",
      "2\u00A0\u22121\n\u22121 2",
      "\n,,\n2,-1,\n\n,,\n-1,2,\n",
      ",2,-1\n,-1,2",
      "2,-1\r-1,2\r\x1A",
      "Stiffness, 2 by 2\n\nx1,x2\n2,-1\n-1,2",
      "Matrix 2 x 2\n2 -1\n-1 2",
      "sep=;\n2;-1\n-1;2",
      "Table [1]\n2,-1\n-1,2",
      "Exported 2026-01-02 10:00\n2;-1\n-1;2\nEnd of report",
      ",x,y\neq 1,2,-1\neq 2,-1,2",
      "row\tx\ty\nr1\t2\t-1\nr2\t-1\t2",
      "i,2,-1\nj,-1,2",
      "\"a,b\",c\n2,-1\n-1,2",
      "| a | b |\n|---|---|\n| 2 | -1 |\n| -1 | 2 |",
      "\"\",\"V1\",\"V2\"\n\"1\",2,-1\n\"2\",-1,2",
      "2 2 4\n1 1 2\n1 2 -1\n2 1 -1\n2 2 2",
      "%%MatrixMarket matrix array real symmetric\n2 2\n2\n-1\n2",
      lower_triangle("(3E8.1)", " 2.0E+00-1.0D+00 0.2+001\n"),
      lower_triangle("(1P,2F5.1)", " 20.0-10.0\n 20.0\n"),
      lower_triangle("(3F4.2)", " 200-100 200\n"),
      lower_triangle("(3E20.12)", "2 -1 2\n"),
      lower_triangle("(3E8.1)", " 0.2E 01-0.1E 01 0.2E 01"),
      tar_of({{"t/README", "1 2"},
              {"t/._t.mtx", "x"},
              {"t/t_coord.csv", "7"},
              {"t/t.csv", "2,-1\n-1,2"}}),
  }));
  CAPTURE(text);
  const Dense expected{{2, -1}, {-1, 2}};
  CHECK(distance(numbers_in(text), expected) == 0);
}

TEST_CASE("numbers are read in all their spellings", "[formats]") {
  const auto [word, value] = GENERATE(table<std::string, Complex>({
      {"1/3", 1.0 / 3},
      {"\xE2\x88\x92"
       "2",
       -2},
      {"1e-3", 1e-3},
      {"1.0D-3", 1e-3},
      {".5", 0.5},
      {"-1/-4", 0},
      {"1.5\xC3\x97"
       "10\xE2\x81\xBB\xC2\xB3",
       1.5e-3},
      {"2*^3", 2000},
      {"2+3i", {2, 3}},
      {"2+3j", {2, 3}},
      {"2 - 3i", {2, -3}},
      {"2. +3.j", {2, 3}},
      {"(2-1e-3j)", {2, -1e-3}},
      {"-i", {0, -1}},
      {"1/2+3/4*I", {0.5, 0.75}},
  }));
  const std::string cell = word;
  for (const std::string& text : {"[7 " + cell + "; 0 1]", "7\t" + cell + "\n0\t1",
                                  "7 " + cell + "\n0 1", "7," + cell + "\n0,1"}) {
    CAPTURE(text);
    if (value == 0.0) {
      CHECK(refusal([&] { read_matrix(text); }).code == "bad-cell");
    } else {
      CHECK(read_matrix(text).matrix.at(0, 1) == value);
    }
  }
}

TEST_CASE("commas and points are told apart by the rest of the text", "[formats]") {
  CHECK(numbers_in("2,5;-1\n-1;2,5") == Dense{{2.5, -1}, {-1, 2.5}});
  CHECK(numbers_in("1.234,5;1\n2;3") == Dense{{1234.5, 1}, {2, 3}});
  CHECK(numbers_in("1,234.5\t1\n2\t3") == Dense{{1234.5, 1}, {2, 3}});
  CHECK(numbers_in("1.250;0.125\n2;3") == Dense{{1.25, 0.125}, {2, 3}});
  CHECK(numbers_in("4,1\n1,3") == Dense{{4, 1}, {1, 3}});
  CHECK(numbers_in("[4,1;1,3]") == Dense{{4, 1}, {1, 3}});
  CHECK(numbers_in("4 1 3\n1 5 2\n3 2 6") == Dense{{4, 1, 3}, {1, 5, 2}, {3, 2, 6}});
  CHECK(numbers_in("[1. 2.\n 3.]", {Role::columns, 3}) == vec({1, 2, 3}));
  CHECK(numbers_in("0,5\n0,25", {Role::list}) == vec({0.5, 0.25}));
  CHECK(numbers_in("0 1.5\n1 0.5\n2 0.25", {Role::list}) == vec({1.5, 0.5, 0.25}));
  CHECK(numbers_in("1,,3\n4,5,\n,8,9", {.read_as = {"blank-is-zero"}}) ==
        Dense{{1, 0, 3}, {4, 5, 0}, {0, 8, 9}});
}

TEST_CASE("text that can be read in two ways names both, and either can be chosen", "[formats]") {
  struct Doubt {
    std::string text;
    std::string first, second;
    Dense one, other;
    ReadOptions options{};
  };
  const Doubt doubt = GENERATE(values<Doubt>({
      {"1,234\t1\n2\t3", "decimal-point", "decimal-comma", Dense{{1234, 1}, {2, 3}},
       Dense{{1.234, 1}, {2, 3}}},
      {"1.234;1\n2;3", "decimal-point", "decimal-comma", Dense{{1.234, 1}, {2, 3}},
       Dense{{1234, 1}, {2, 3}}},
      {"2,5\n1,5",
       "comma-separates",
       "decimal-comma",
       Dense{{2, 5}, {1, 5}},
       vec({2.5, 1.5}),
       {Role::columns, 2}},
      {"[2,5 -1; -1 2,5]", "comma-separates", "decimal-comma", Dense{{2, 5, -1}, {-1, 2, 5}},
       Dense{{2.5, -1}, {-1, 2.5}}},
      {"1,5;2,5", "semicolon-ends-rows", "semicolon-separates", Dense{{1, 5}, {2, 5}},
       Dense{{1.5, 2.5}}},
      {"a,2,1\nb,1,3\nTotal,3,4", "totals", "last-row", Dense{{2, 1}, {1, 3}},
       Dense{{2, 1}, {1, 3}, {3, 4}}},
      {"2 2 2\n1 1 5\n2 2 3", "coordinates", "table", Dense{{5, 0}, {0, 3}},
       Dense{{2, 2, 2}, {1, 1, 5}, {2, 2, 3}}},
      {"0,1\n2,-1\n-1,2", "header", "first-row", Dense{{2, -1}, {-1, 2}},
       Dense{{0, 1}, {2, -1}, {-1, 2}}},
      {"1 4 5\n2 6 7", "labels", "first-column", Dense{{4, 5}, {6, 7}},
       Dense{{1, 4, 5}, {2, 6, 7}}},
  }));
  CAPTURE(doubt.text);
  const Refusal error = refusal([&] { read_matrix(doubt.text, doubt.options); });
  REQUIRE(error.code == "ambiguous");
  CHECK(std::get<std::string>(error.details.at("first")) == doubt.first);
  CHECK(std::get<std::string>(error.details.at("second")) == doubt.second);
  CHECK(distance(numbers_in(doubt.text, {doubt.options.role, 2, {doubt.first}}), doubt.one) == 0);
  CHECK(distance(numbers_in(doubt.text, {doubt.options.role, 2, {doubt.second}}), doubt.other) ==
        0);
}

TEST_CASE("a right-hand side comes with its matrix", "[formats]") {
  const std::string text = GENERATE(values<std::string>({
      "A = [2 -1; -1 2];\nb = [0; 3];",
      "A = np.array([[2, -1], [-1, 2]])\nb = np.array([0, 3])",
      "\\begin{array}{cc|c} 2 & -1 & 0 \\\\ -1 & 2 & 3 \\end{array}",
      R"(A = \begin{pmatrix} 2 & -1 \\ -1 & 2 \end{pmatrix}, \quad b = \begin{pmatrix} 0 & 3 \end{pmatrix}^T)",
      boeing("RSA 2 2 3 0", "(3I2) (3I2) (3F4.1) (2F4.1)",
             "FGX 1\n 1 3 4\n 1 2 2\n 2.0-1.0 2.0\n 0.0 3.0\n 9.0 9.0\n 1.0 2.0\n"),
      boeing("RSA 2 2 3 0", "(3I2) (3I2) (3F4.1) (2F4.1)",
             "MNN 1 1\n 1 3 4\n 1 2 2\n 2.0-1.0 2.0\n 1 2\n 2\n 3.0\n"),
      tar_of({{"t/t_b.mtx", "0\n3"}, {"t/t.mtx", "2 -1\n-1 2"}, {"t/t_x.mtx", "1\n2"}}),
  }));
  CAPTURE(text);
  const Document document = read_matrix(text);
  const Problem problem = make_problem(document.matrix, document.rhs);
  CHECK(problem.matrix.dense().real == Dense{{2, -1}, {-1, 2}});
  CHECK(distance(problem.rhs.real, vec({0, 3})) == 0);
}

TEST_CASE("bad text is refused with its line and cause", "[formats]") {
  std::string bannerless = "20 20 20\n";
  for (int i = 1; i <= 15; ++i) bannerless += std::to_string(i) + " 1 1.5\n";
  const auto [text, code, line] = GENERATE_COPY(table<std::string, std::string, double>({
      {"1 2\n3 4 5\n6 7", "uneven-row", 2},
      {"1,2\n3\n4,5", "uneven-row", 2},
      {"[1 2;\n 3]", "uneven-row", 2},
      {"x,y\n1,2\n\n3", "uneven-row", 4},
      {"1,NaN\n2,3", "bad-cell", 1},
      {"2,3\n1,NaN", "bad-cell", 2},
      {"1,abc\n2,3", "bad-cell", 1},
      {"1,#DIV/0!\n2,3", "bad-cell", 1},
      {"2,3\n#DIV/0!,1", "bad-cell", 2},
      {"#DIV/0!,1.5,0\n-1,2,3\n4,5,6", "bad-cell", 1},
      {"####,1\n2,3", "bad-cell", 1},
      {"2\t3\n####\t1", "bad-cell", 2},
      {"3,5;5,5\n10,5;abc", "bad-cell", 2},
      {"3,5;####\n10,5;1,5", "bad-cell", 1},
      {"1a,2ab\n2,3", "bad-cell", 1},
      {"about 4.5,1\n2,3", "bad-cell", 1},
      {"NaN NaN\n2 3", "bad-cell", 1},
      {"1;2\n#N/A;#DIV/0!", "bad-cell", 2},
      {"x,2\n1,3\n4,5", "bad-cell", 1},
      {"1 2\n3 4x", "bad-cell", 2},
      {"1\t(2)\n3\t4", "bad-cell", 1},
      {"1;50%\n3;4", "bad-cell", 1},
      {"[1 sqrt(2); 3 4]", "bad-cell", 1},
      {"[1 - 2; 3 4]", "bad-cell", 1},
      {"1,2\n3,1/0", "bad-cell", 2},
      {"1,,3\n4,5,6", "empty-cell", 1},
      {"1\t\t3\n\t5\t6", "empty-cell", 1},
      {"A = [1 2\n3 4", "unclosed", 1},
      {"[[1, 2], [3, 4}]", "misplaced", 1},
      {"[1,,2]", "misplaced", 1},
      {"[[[1]]]", "misplaced", 1},
      {"[[1, ..., 2],\n [3, ..., 4]]", "elided", 1},
      {"A = 2 * [1 2; 3 4]", "expression", 1},
      {"-[1 2; 3 4]", "expression", 1},
      {"inv([1 2; 3 4])", "expression", 1},
      {"[1 2; 3 4] / 3", "expression", 1},
      {"A = [1 2; 3 4];\nA(1, 1) = 5;", "extra-text", 2},
      {"\\frac12 \\begin{pmatrix} 1 \\end{pmatrix}", "expression", 1},
      {"\\begin{pmatrix} 1 & 2 \\\\\n 3 & \\pi \\end{pmatrix}", "bad-cell", 2},
      {"\\begin{pmatrix} 1 & 2", "unclosed", 1},
      {bannerless, "missing-entries", 16},
      {"1000000000000 1000000000000 1\n1 1 1", "too-many-unknowns", 1},
      {lower_triangle("(2E8.1)", " 2.0E+00-1.0E+00\n"), "missing-entries", 7},
      {lower_triangle("(2E8.1)", " 2.0E+00-1.0E+00\n 2.0E+0"), "missing-entries", 8},
      {lower_triangle("(3A8)", ""), "bad-format", 4},
      {boeing("RUA 2 2 1 0", "(3I2) (3I2) (3F4.1)", " 1 2 2\n 3\n 1.0\n"), "bad-index", 6},
      {boeing("RUA 2 2 1 0", "(3I2) (3I2) (3F4.1)", " 2 1 2\n"), "bad-pointers", 5},
      {boeing("RUE 2 2 1 4", "", ""), "elemental", 3},
      {boeing("RUA 1000000000000 2 1 0", "", ""), "too-many-unknowns", 3},
  }));
  const std::string bytes = text;
  CAPTURE(bytes);
  const Refusal error = refusal([&] { read_matrix(bytes); });
  REQUIRE(error.code == code);
  CHECK(error.number("line") == line);
}

TEST_CASE("what holds no matrix is refused by its kind", "[formats]") {
  const auto code = [](const std::string& bytes) {
    return refusal([&] { read_matrix(bytes); }).code;
  };
  CHECK(code("Only words\n") == "empty-input");
  CHECK(code("PK\x03\x04 a spreadsheet") == "binary-file");
  CHECK(code(tar_of({{"one.mtx", "1"}, {"two.mtx", "2"}})) == "several-matrices");
  CHECK(code(tar_of({{"one.mtx", std::string(600, '1')}}).substr(0, 900)) == "bad-archive");
}

TEST_CASE("random matrices survive every layout to the bit", "[formats]") {
  struct Layout {
    std::string head, row_start, between, row_end, tail;
    bool decimal_comma = false;
  };
  const Layout layout = GENERATE(values<Layout>({
      {"", "", ",", "\n", ""},
      {"Title\r\n", "", ";", "\r\n", "", true},
      {"", "row\t", "\t", "\n", "", true},
      {"A =\n", "  ", "   ", "\n", ""},
      {"A = [", "", " ", ";", "];"},
      {"np.array([", "[", ", ", "],\n", "])"},
      {"\\begin{bmatrix}", "", " & ", " \\\\\n", "\\end{bmatrix}"},
  }));
  const char* format = GENERATE("%.17g", "%.16E");
  for (Index seed = 0; seed < 24; ++seed) {
    Dense A = random_dense(1 + seed % 5, 2 + seed % 4, seed);
    for (Index place = 0; place < A.size(); ++place) {
      A(place) *=
          place % 3 == 2 ? 0 : std::pow(10.0, static_cast<double>((place * seed) % 41 - 20)) / 3;
    }
    std::string text = layout.head;
    for (Index i = 0; i < A.rows(); ++i) {
      for (Index j = 0; j < A.cols(); ++j) {
        text += (j == 0 ? layout.row_start : layout.between) +
                replaced(printed(format, A(i, j)), '.', layout.decimal_comma ? "," : ".");
      }
      text += layout.row_end;
    }
    text += layout.tail;
    CAPTURE(text);
    // One line of cells with semicolons could also be rows.
    const ReadOptions options{.read_as = {A.rows() == 1 ? "semicolon-separates" : "header"}};
    CHECK(distance(numbers_in(seed % 2 == 0 ? text : utf16(text, true), options), A) == 0);
  }
}

TEST_CASE("random sparse matrices survive Harwell-Boeing and Matrix Market", "[formats]") {
  const Index seed = GENERATE(range(1, 25));
  Dense A = random_dense(1 + seed % 12, 1 + seed % 7, seed) / 3;
  const auto width = static_cast<std::size_t>(1 + seed % 4);
  std::vector<std::string> starts{"  1"};
  std::vector<std::string> rows;
  std::vector<std::string> values;
  std::string market;
  for (Index j = 0; j < A.cols(); ++j) {
    for (Index i = 0; i < A.rows(); ++i) {
      if (i + j > 0 && std::abs(A(i, j)) < 0.1) A(i, j) = 0;
      if (A(i, j) == 0) continue;
      rows.push_back(printed("%2d", static_cast<int>(i + 1)));
      values.push_back(printed("%23.16E", A(i, j)));
      market += rows.back() + " " + std::to_string(j + 1) + " " + values.back() + "\n";
    }
    starts.push_back(printed("%3d", static_cast<int>(rows.size() + 1)));
  }
  std::string body;
  for (const auto& fields : {starts, rows, values}) {
    for (std::size_t i = 0; i < fields.size(); ++i) {
      body += fields[i] + ((i + 1) % width == 0 || i + 1 == fields.size() ? "\n" : "");
    }
  }
  const std::string sizes =
      std::to_string(A.rows()) + " " + std::to_string(A.cols()) + " " + std::to_string(rows.size());
  const std::string formats = replaced("(#I3)(#I2)(1P#E23.16)", '#', std::to_string(width));
  CHECK(distance(numbers_in(boeing("rua " + sizes, formats, body)), A) == 0);
  CHECK(distance(
            numbers_in("%%MatrixMarket matrix coordinate real general\n" + sizes + "\n" + market),
            A) == 0);
}

} // namespace krylov::test
