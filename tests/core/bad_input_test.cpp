#include "support/helpers.hpp"

namespace krylov::test {

TEST_CASE("a bad experiment is refused with its cause", "[bad_input]") {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  const std::vector<std::pair<Experiment, std::string>> cases{
      {{{"cgg"}}, "unknown-method"},
      {{{"cg", {{"restart", 5.0}}}}, "unknown-option"},
      {{{"idrs", {{"s", 0.0}}}}, "out-of-range"},
      {{{"idrs", {{"s", 7.5}}}}, "not-an-integer"},
      {{{"idrs", {{"s", "4"}}}}, "not-a-number"},
      {{{"idrs", {{"kappa", nan}}}}, "not-a-number"},
      {{{"idrs", {{"shadow", "ones"}}}}, "not-a-choice"},
      {{{"gmres", {{"flexible", 1.0}}}}, "not-a-flag"},
      {{{"bicg", {{"dual", 3.0}}}}, "not-a-vector"},
      {{{"bicg", {{"dual", std::vector<double>{1, 2}}}}}, "wrong-length"},
      {{{"bicg", {{"shadow", std::vector<double>(5, nan)}}}}, "not-finite"},
      {{{"cg"}, Choice{"ssor", {{"omega", 2.0}}}}, "out-of-range"},
      {{{"cg"}, {}, {}, {{"precision", "half"}}}, "not-a-choice"},
      {{{"cg"}, Choice{"lu"}}, "unknown-preconditioner"},
      {{{"cg"}, Choice{"jacobi", {{"side", "up"}}}}, "not-a-choice"},
      {{{"cg"}, {}, Vec::Ones(4)}, "wrong-length"},
      {{{"cg"}, {}, Vec::Constant(5, nan)}, "not-finite"},
      {{{"cg"}, {}, vec({1e308, -1e308, 0, 0, 0})}, "not-finite"},
      {{{"cg"}, {}, {}, {{"tolerance", -1.0}}}, "out-of-range"},
      {{{"cg"}, {}, {}, {{"maxIterations", 1.5}}}, "not-an-integer"},
  };
  for (const auto& bad : cases) {
    CHECK(refusal([&] { solve(dense_problem(t5(), e1()), bad.first); }).code == bad.second);
  }
}

TEST_CASE("a bad problem is refused with its cause", "[bad_input]") {
  CHECK(refusal([] { built_in_problem({"poisson"}); }).code == "unknown-problem");
  CHECK(refusal([] { named("poisson3d", 1e6); }).code == "out-of-range");
  CHECK(refusal([] { built_in_problem({"cdr3d", {{"beta", 1.0}}}); }).code == "wrong-length");
  CHECK(refusal([] { dense_problem(t5(), Vec::Ones(4)); }).code == "wrong-length");
  CHECK(refusal([] { dense_problem(t5() / 0.0, e1()); }).code == "not-finite");
  CHECK(refusal([] { solve(dense_problem(Dense::Ones(5, 3), e1()), {{"gmres"}}); }).code ==
        "not-square");
  CHECK(refusal([] {
          solve(built_in_problem({"fit"}), {{"cgnr"}, Choice{"jacobi"}});
        }).code == "preconditioner-not-square");
  CHECK(refusal([] {
          built_in_problem({"helmholtz", {{"size", 1000.0}, {"sources", 100.0}}});
        }).code == "too-many-entries");
  CHECK(refusal([] {
          built_in_problem({"grcar", {{"size", 1e6}, {"bands", 100.0}}});
        }).code == "too-many-entries");
  CHECK(refusal([] {
          solve(named("poisson1d", 3e5), {{"idrs", {{"s", 200.0}}}});
        }).code == "too-much-memory");
}

TEST_CASE("a zero pivot names its row", "[bad_input]") {
  const auto row_named = [](const Dense& A, const char* preconditioner) {
    const Refusal error = refusal([&] {
      solve(dense_problem(A, Vec::Ones(3)), {{"gmres"}, Choice{preconditioner}});
    });
    REQUIRE(error.code == "zero-pivot");
    return error.number("row");
  };
  const Dense missing{{1, 0, 0}, {0, 1, 1}, {0, 1, 0}};
  CHECK(row_named(missing, "jacobi") == 3);
  CHECK(row_named(missing, "ssor") == 3);
  const Dense first{{0, 1, 0}, {1, 1, 0}, {0, 0, 1}};
  for (const char* name : {"ilu0", "ic0"}) CHECK(row_named(first, name) == 1);
  CHECK(row_named(Dense{{1, 1, 0}, {1, 1, 1}, {0, 1, 1}}, "ilu0") == 2);
}

} // namespace krylov::test
