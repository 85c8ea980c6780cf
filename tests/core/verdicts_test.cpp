#include "krylov/analysis/inspection.hpp"
#include "krylov/readers/read.hpp"
#include "support/helpers.hpp"

namespace krylov::test {
namespace {

Problem typed(const std::string& text) {
  Document document = read_matrix(text);
  return make_problem(document.matrix, document.rhs);
}

std::string findings_of(const Result& result) {
  std::string keys;
  for (const Finding& finding : result.findings) {
    keys.append(keys.empty() ? "" : " ").append(finding.code.key());
  }
  return keys;
}

double number_in(const Details& details, const std::string& name) {
  return std::get<double>(details.at(name));
}

std::string cause_of_refusal(const Problem& problem, const std::string& preconditioner) {
  const Refusal refused = refusal([&] { solve(problem, {{"gmres"}, Choice{preconditioner}}); });
  return refused.code + " " + std::get<std::string>(refused.details.at("finding"));
}

/// Singular, with the null vector (1, 2, ..., n).
Matrix singular_rod(Index n) {
  SparseMatrix<double> A = named("poisson1d", static_cast<double>(n)).matrix.real();
  A.coeffRef(n - 1, n - 1) = static_cast<double>(n - 1) / static_cast<double>(n);
  return A;
}

} // namespace

TEST_CASE("a residual at rounding level is no breakdown, in any method", "[verdicts]") {
  const Problem rod = named("poisson1d", 10);
  const Result single = solve(rod, {{"gmres"}, {}, {}, {{"precision", "single"}}});
  CHECK(reason_of(single) == "accuracy-reached");
  CHECK(single.status() == "stagnated");
  CHECK(reason_of(solve(rod, to_tolerance({"gmres"}, 1e-15))) == "accuracy-reached");

  for (const std::string& name : solver_names()) {
    for (const char* precision : {"single", "double"}) {
      CAPTURE(name, precision);
      const Result result =
          solve(rod, {{name}, {}, {}, {{"precision", precision}, {"tolerance", 1e-20}}});
      CHECK(result.status() != "breakdown");
    }
  }
}

TEST_CASE("a badly scaled matrix is not called singular", "[verdicts]") {
  const Problem problem = typed("A=[1e12 -1 0 0;-1 2 -1 0;0 -1 2 -1;0 0 -1 2]; b=[0;1;1;1]");
  const Result result = solve(problem, {{"gmres"}});
  CHECK(reason_of(result) == "badly-scaled");
  REQUIRE(findings_of(result) == "jacobi-scaling-helps");
  CHECK(number_in(result.findings[0].details, "before") == Approx(1.707e12).epsilon(0.1));
  CHECK(number_in(result.findings[0].details, "after") == Approx(6.4).epsilon(0.2));
  CHECK(solve(problem, {{"gmres"}, Choice{"jacobi"}}).status() == "converged");
  CHECK(solve(with_rows_scaled(problem), {{"gmres"}}).status() == "converged");
}

TEST_CASE("a preconditioner that makes the matrix singular gets the blame", "[verdicts]") {
  const Problem problem =
      built_in_problem({"convection2d", {{"size", 30.0}, {"peclet", std::vector{4.0, 4.0}}}});
  const Result result = solve(problem, {{"gmres"}, Choice{"ssor"}});
  CHECK(reason_of(result) == "preconditioner-singular");
  CHECK(findings_of(result) == "preconditioner-harms regular");
  const Result left = solve(problem, {{"gmres"}, Choice{"ssor", {{"side", "left"}}}});
  CHECK(findings_of(left) == "preconditioner-harms");

  const Result harmless =
      solve(named("poisson2d", 6), {{"gmres"}, Choice{"ssor"}, {}, {{"tolerance", 1e-18}}});
  CHECK(findings_of(harmless).find("preconditioner") == std::string::npos);
}

TEST_CASE("where the matrix is too large to factorise, only a plain proof counts", "[verdicts]") {
  // One entry in a corner makes the band as wide as the matrix.
  const auto problem = [](double last_diagonal) {
    constexpr Index n = 3000;
    SparseMatrix<double> A(n, n);
    A.setIdentity();
    A.coeffRef(0, n - 1) = 1;
    A.coeffRef(n - 1, 0) = last_diagonal;
    A.coeffRef(n - 1, n - 1) = last_diagonal;
    return make_problem(A, Entries{Vec::Unit(n, n - 1)});
  };
  CHECK(reason_of(solve(problem(0), {{"gmres"}})) == "singular-matrix");
  const Result unknown = solve(problem(1), {{"minres"}});
  CHECK(reason_of(unknown) == "no-new-direction");
  CHECK(findings_of(unknown).empty());
}

TEST_CASE("a gap is not final while a restart is still to come", "[verdicts]") {
  const Problem problem = typed("A=[1e13 0 0;0 1 0;0 0 2]; b=[1;1;1]");
  CHECK(solve(problem, {{"gmres"}}).status() == "stagnated");
  for (const char* name : {"gmres", "fom", "block-gmres", "dmbr", "idrs"}) {
    CAPTURE(name);
    CHECK(solve(problem, {{name, {{"restart", 3.0}}}}).status() == "converged");
  }
}

TEST_CASE("a gap is traced to the peak that made it, and starting again closes it", "[verdicts]") {
  const Problem problem =
      built_in_problem({"convection2d", {{"size", 40.0}, {"peclet", std::vector{0.9, 0.9}}}});
  Experiment experiment{{"bicgstab"}};
  const Result result = solve(problem, experiment);
  CHECK(reason_of(result) == "residual-gap");
  REQUIRE(findings_of(result) == "residual-peak");
  const std::vector<double>& history = result.history.residuals;
  CHECK(number_in(result.findings[0].details, "peak") ==
        *std::max_element(history.begin(), history.end()));
  experiment.x0 = result.x.real.col(0);
  CHECK(solve(problem, experiment).status() == "converged");

  const Result no_peak = solve(named("poisson2d", 8), to_tolerance({"cg"}, 1e-18));
  CHECK(findings_of(no_peak) == "at-rounding-level");
}

TEST_CASE("a limit says that more iterations will not help only at rounding level", "[verdicts]") {
  const Problem problem = typed("A=[4 1;1 3]; b=[0.1;0.7]");
  Experiment experiment{{"richardson"}, {}, {}, {{"precision", "single"}, {"tolerance", 1e-12}}};
  CHECK(findings_of(solve(problem, experiment)) == "at-rounding-level");
  experiment.stopping["maxIterations"] = 5.0;
  CHECK(findings_of(solve(problem, experiment)).empty());
}

TEST_CASE("least squares", "[verdicts]") {
  SECTION("a limit does not hide that the fit is found") {
    const Problem fit = built_in_problem({"fit"});
    const Result limited = solve(fit, {{"cgnr"}, {}, {}, {{"maxIterations", 7.0}}});
    CHECK(reason_of(limited) == "least-squares-met");
    CHECK(limited.x.real == solve(fit, {{"cgnr"}}).x.real);
    CHECK(solve(fit, {{"cgnr"}, {}, {}, {{"maxIterations", 3.0}}}).status() == "limit");
  }
  SECTION("b is orthogonal to the columns, or nearly") {
    const Result result = solve(typed("A=[1 0.1;1 0.2;1 0.3]; b=[1;-2;1]"), {{"cgnr"}});
    CHECK(reason_of(result) == "least-squares-met");
    CHECK(result.x.real == vec({0, 0}));
    const Result nearly = solve(typed("A=[1 0.1;1 0.2;1 0.3]; b=[1;-2;1.0000000003]"), {{"cgnr"}});
    CHECK(reason_of(nearly) == "least-squares-met");
    CHECK(distance(nearly.x.real, vec({-2e-10, 1.5e-9})) < 1e-12);
  }
  SECTION("a square system without a solution") {
    const Problem problem = typed("A=[1 1;1 1]; b=[1;0]");
    const Result result = solve(problem, {{"cgnr"}});
    CHECK(reason_of(result) == "least-squares-only");
    CHECK(result.x.real == vec({0.25, 0.25}));
    CHECK(reason_of(solve(problem, {{"cgne"}})) == "no-solution");
    CHECK(findings_of(solve(problem, {{"gmres"}})) == "inconsistent least-squares");
  }
  SECTION("a singular system with a solution that GMRES cannot reach") {
    const Result result = solve(typed("A=[0 1;0 0]; b=[1;0]"), {{"gmres"}});
    CHECK(reason_of(result) == "singular-matrix");
    CHECK(findings_of(result).empty());
  }
}

TEST_CASE("a negative definite matrix is named, and negating it helps", "[verdicts]") {
  const Problem problem = typed("A=[-2 1;1 -2]; b=[1;0]");
  CHECK(findings_of(solve(problem, {{"cg"}})) == "stopped-by-choice negative-definite");
  CHECK(cause_of_refusal(problem, "ic0") == "negative-pivot negative-definite");
  const Result cured = solve(negated(problem), {{"cg"}, Choice{"ic0"}});
  CHECK(distance(cured.x.real, vec({-2, -1}) / 3) < 1e-15);
}

TEST_CASE("a refused pivot comes with its cause", "[verdicts]") {
  CHECK(cause_of_refusal(typed("A=[1 -1;-1 1]; b=[1;-1]"), "ic0") ==
        "zero-pivot singular-last-pivot");
  CHECK(cause_of_refusal(typed("[0 0;0 1]"), "jacobi") == "zero-pivot singular");
  CHECK(cause_of_refusal(typed("[0 1;1 1]"), "ssor") == "zero-pivot can-reorder");
  CHECK(cause_of_refusal(typed("[0 1;1 1]"), "ilu0") == "zero-pivot regular-pivot");
  CHECK(cause_of_refusal(typed("[1 2;2 1]"), "ic0") == "negative-pivot no-cholesky");

  const Problem definite = typed("[3 -2 0 2;-2 3 -2 0;0 -2 3 -2;2 0 -2 3]");
  CHECK(cause_of_refusal(definite, "ic0") == "negative-pivot dropped-fill");
  for (const char* other : {"ssor", "jacobi"}) {
    CHECK(solve(definite, {{"cg"}, Choice{other}}).status() == "converged");
  }
  CHECK(findings_of(solve(typed("[0 1;1 1]"), {{"gauss-seidel"}})) == "can-reorder");
  CHECK(findings_of(solve(typed("[0 0;1 1]"), {{"gauss-seidel"}})) == "singular");
}

TEST_CASE("a default b that is zero or noise is named, and a consistent one is at hand",
          "[verdicts]") {
  const Problem problem = typed(GENERATE("[1 -1;-1 1]", "[0.1 -0.1 0;-0.1 0.3 -0.2;0 -0.2 0.2]"));
  const Result result = solve(problem, {{"cg"}});
  CHECK(has_note(result, "rows-add-to-zero"));
  CHECK(result.true_residual == 0);

  const Result other = solve(with_consistent_rhs(problem), {{"cg"}});
  CHECK(other.status() == "converged");
  CHECK(other.iterations > 0);
  CHECK(!has_note(other, "rows-add-to-zero"));
  CHECK(solve(typed("[1 -1;-1 1.000000000001]"), {{"cg"}}).notes.empty());
}

TEST_CASE("a complex symmetric matrix is never called not symmetric", "[verdicts]") {
  const Result result = solve(typed("[4+1i 1i;1i 3]"), {{"gmres"}, Choice{"ic0"}});
  CHECK(has_note(result, "hermitian-part"));
  CHECK(!has_note(result, "symmetric-part"));
  CHECK(solve(typed("[4 1i;-1i 3]"), {{"gmres"}, Choice{"ic0"}}).notes.empty());
}

TEST_CASE("there is no error curve where the solution is not unique", "[verdicts]") {
  // On the last two, the run finds the very vector that b was made from.
  const Problem problem =
      typed(GENERATE("[1 2;2 4]", "[1 2;2 4;3 6]", "[1 2 3;4 5 6;7 8 9]", "[1 1;1 1]"));
  const Result result = solve(problem, {{"cgnr"}}, Diagnostics::on);
  CHECK(result.status() == "converged");
  CHECK(result.history.errors.empty());
  CHECK(has_note(result, "not-unique"));
  CHECK(!describe(problem).solution_known);

  CHECK(has_note(solve(make_problem(singular_rod(60)), {{"cg"}}), "not-unique"));
  const Result ill = solve(make_problem(named("hilbert", 8).matrix), {{"cg"}}, Diagnostics::on);
  CHECK(ill.history.errors.back() > 1e-4);
  CHECK(ill.notes.empty());
}

TEST_CASE("rows of very different scales can hide an error, and a warning says so", "[verdicts]") {
  const Problem problem = typed("A=[1e9 -1 0;-1 2 -1;0 -1 1e9]; b=[0;0;1e9]");
  const Result result = solve(problem, {{"gmres"}});
  CHECK(result.status() == "converged");
  CHECK(has_note(result, "rows-hide-error"));
  CHECK(distance(solve(with_rows_scaled(problem), {{"gmres"}}).x.real, vec({0, 0.5, 1})) < 1e-8);
  CHECK(solve(problem, {{"gmres"}, Choice{"ilu0"}}).notes.empty());
}

TEST_CASE("a matrix that is symmetric up to rounding is treated as symmetric", "[verdicts]") {
  const Problem problem = typed(GENERATE("[8 0.0600000000000002; 0.06 8]", "[8 1e-17; 0 8]"));
  CHECK(solve(problem, {{"cg"}}).notes.empty());
  const Inspection facts = inspect(problem);
  CHECK(facts.description.mirrored_up_to_rounding);
  CHECK(facts.advice.front().reason.key() == "definite");
  CHECK(!describe(typed("[8 0.06; 0.06 8]")).mirrored_up_to_rounding);
  CHECK(has_note(solve(typed("[8 0.060000001; 0.06 8]"), {{"cg"}}), "needs-symmetric"));
}

TEST_CASE("CG stops at negative curvature by choice, and can be told to go on", "[verdicts]") {
  const Problem stokes = built_in_problem({"stokes"});
  const Result stopped = solve(stokes, {{"cg"}});
  CHECK(reason_of(stopped) == "not-positive-definite");
  CHECK(findings_of(stopped) == "stopped-by-choice");

  const Choice bold{"cg", {{"indefinite", true}}};
  const Result result = solve(stokes, {bold});
  CHECK(result.status() == "converged");
  CHECK((result.iterations > 100 && result.iterations < 130));

  const Result division_by_zero = solve(typed("A=[0 1;1 0]; b=[1;0]"), {bold});
  CHECK(reason_of(division_by_zero) == "not-positive-definite");
  CHECK(findings_of(division_by_zero).empty());
}

TEST_CASE("Gauss-Seidel forgets the rounding errors of a distant start", "[verdicts]") {
  const Problem problem = typed("A=[4 1;1 3]; b=[1;2]");
  const Result result = solve(problem, {{"gauss-seidel"}, {}, vec({1e10, 1e10})});
  CHECK(result.status() == "converged");
  CHECK(result.iterations == 18);
  CHECK(solve(problem, {{"gauss-seidel"}, {}, vec({1e100, -1e100})}).status() == "converged");
  const Result plain = solve(problem, {{"gauss-seidel"}});
  CHECK(plain.cost.products == plain.iterations);
}

TEST_CASE("a refusal names the number that was given", "[verdicts]") {
  const Refusal refused = refusal([] {
    solve(named("poisson1d", 250), {{"idrs", {{"s", 300.0}}}});
  });
  CHECK(refused.code == "out-of-range");
  CHECK(refused.number("value") == 300);
}

} // namespace krylov::test
