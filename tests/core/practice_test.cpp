#include "krylov/exercises/worksheet.hpp"
#include "support/helpers.hpp"

#include <numeric>
#include <set>

namespace krylov::test {
namespace {

using practice::Mistake;

practice::Exercise first_step_of_cg() {
  return {.system = {"definite"},
          .method = {"cg"},
          .steps = {{"product", "w", {"p"}},
                    {"alpha", "alpha", {"r.r", "p.w"}},
                    {"update", "r", {"r"}, true},
                    {"beta", "beta", {"r.r", "r'.r'"}}}};
}

std::string refusal_of(const practice::Exercise& exercise) {
  try {
    practice::draw(exercise, 1);
  } catch (const Error& error) {
    return error.what();
  }
  return "none";
}

/// A sheet that asks for these numbers, each as a quantity of its own.
practice::Worksheet sheet_asking(std::initializer_list<double> numbers) {
  practice::Worksheet sheet;
  for (const double number : numbers) {
    sheet.quantities.push_back({{{}, Dense::Constant(1, 1, number)}, {}, 0, false});
  }
  return sheet;
}

} // namespace

TEST_CASE("a worksheet holds what the formulas give, in small fractions", "[practice]") {
  const auto seed = static_cast<std::uint64_t>(GENERATE(range(0, 25)));
  CAPTURE(seed);
  const practice::Worksheet sheet = practice::draw(first_step_of_cg(), seed);
  const Dense& A = sheet.system.A;
  const Vec b = sheet.system.B.col(0);
  CHECK(A(0, 1) == A(1, 0));
  CHECK(A(0, 0) * A(1, 1) > A(0, 1) * A(0, 1));

  const Vec w = vec({A(0, 0) * b[0] + A(0, 1) * b[1], A(1, 0) * b[0] + A(1, 1) * b[1]});
  const double alpha = b.dot(b) / b.dot(w);
  const Vec r = b - alpha * w;
  const auto& found = sheet.quantities;
  REQUIRE(found.size() == 4);
  CHECK(distance(found[0].result.value, w) == 0);
  CHECK(found[1].result.value(0) == alpha);
  CHECK(found[1].from[1].value(0) == b.dot(w));
  CHECK(distance(found[2].result.value, r) < 1e-13);
  CHECK(distance(found[2].from[0].value, b) == 0);
  CHECK(found[3].from[1].value(0) == b.dot(b));
  CHECK(found[3].from[1].variables[0].subscripts == std::vector<Index>{0});
  CHECK(std::abs(found[3].result.value(0) - r.dot(r) / b.dot(b)) < 1e-13);
  const auto whole = [](double x) { return static_cast<long>(x); };
  CHECK(whole(b.dot(w)) / std::gcd(whole(b.dot(b)), whole(b.dot(w))) <= 20);
}

TEST_CASE("a seed gives the same sheet on every platform, and others give others", "[practice]") {
  const practice::Worksheet sheet = practice::draw(first_step_of_cg(), 7);
  CHECK(distance(sheet.system.A, Dense{{4, -1}, {-1, 1}}) == 0);
  CHECK(distance(sheet.system.B, vec({2, 2})) == 0);

  std::set<std::vector<double>> systems;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const practice::SmallSystem drawn = practice::draw(first_step_of_cg(), seed).system;
    systems.insert({drawn.A(0, 0), drawn.A(0, 1), drawn.A(1, 1), drawn.B(0), drawn.B(1)});
  }
  CHECK(systems.size() >= 17);
}

TEST_CASE("each family of small systems is what its name says", "[practice]") {
  const std::string family = GENERATE("definite", "indefinite", "diagonal", "general");
  CAPTURE(family);
  practice::SmallSystems systems({family}, 3);
  for (int i = 0; i < 50; ++i) {
    const Dense A = systems.next().A;
    const double determinant = A(0, 0) * A(1, 1) - A(0, 1) * A(1, 0);
    CHECK(determinant != 0);
    CHECK((A(0, 1) != A(1, 0)) == (family == "general"));
    if (family == "general") continue;
    CHECK((A(0, 1) == 0) == (family == "diagonal"));
    CHECK((determinant < 0) == (family == "indefinite"));
  }
}

TEST_CASE("marking names the first mistake, and skips what is given", "[practice]") {
  const practice::Worksheet sheet = practice::draw(first_step_of_cg(), 1);
  const auto value = [&](int quantity, Index entry) {
    return sheet.quantities[quantity].result.value(entry);
  };
  std::vector<double> answers{value(0, 0), value(0, 1), value(1, 0), value(3, 0)};
  CHECK(!practice::mark(sheet, answers));

  const auto first = [&] { return practice::mark(sheet, answers).value_or(Mistake{-1, -1, {}}); };
  answers[3] += 100;
  CHECK(first().quantity == 3);
  answers[1] += 100;
  CHECK(first().quantity == 0);
  CHECK(first().entry == 1);
  answers.clear();
  CHECK(first().quantity == 0);
  CHECK(first().kind == Mistake::Kind::missing);
}

TEST_CASE("a decimal needs three significant digits", "[practice]") {
  using Kind = Mistake::Kind;
  const auto [right, answer, expected] = GENERATE(table<double, double, std::optional<Kind>>({
      {2.0 / 3, 0.667, std::nullopt},
      {2.0 / 3, 0.666, std::nullopt},
      {-1.0 / 30, -0.0333, std::nullopt},
      {2.0 / 3, 0.67, Kind::rough},
      {0.5, 0.501, Kind::rough},
      {12.0, 12.1, Kind::rough},
      {0.1, 0.101, Kind::rough},
      {0.25, -0.25, Kind::sign},
      {0.25, 4.0, Kind::wrong},
      {0.0, 0.0001, Kind::wrong},
      {1.0, std::nan(""), Kind::missing},
  }));
  CAPTURE(right, answer);
  const auto mistake = practice::mark(sheet_asking({right}), std::vector{answer});
  const bool as_expected = (mistake ? std::optional(mistake->kind) : std::nullopt) == expected;
  CHECK(as_expected);
}

TEST_CASE("an exercise that names no step of its method is refused", "[practice]") {
  practice::Exercise exercise = first_step_of_cg();
  exercise.steps = GENERATE(values<std::vector<practice::Step>>({{{"omega", "alpha"}},
                                                                 {{"alpha", "omega"}},
                                                                 {{"alpha", "alpha", {"q"}}},
                                                                 {{"alpha", "alpha", {"p'"}}}}));
  CHECK(refusal_of(exercise) == "no-such-step");
}

} // namespace krylov::test
