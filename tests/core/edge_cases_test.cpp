#include "support/helpers.hpp"

namespace krylov::test {

TEST_CASE("trivial systems", "[edge_cases]") {
  const std::string name = GENERATE(from_range(method_names()));
  CAPTURE(name);

  SECTION("A = I takes one iteration") {
    const Vec b = vec({1, -2, 3, 0.5, 7});
    const Result result = solve(dense_problem(Dense::Identity(5, 5), b), {{name}});
    CHECK(result.status() == "converged");
    CHECK(result.iterations == 1);
    CHECK(distance(result.x, b) < 1e-14);
  }
  SECTION("b = 0 gives x = 0 from any start") {
    const Vec x0 = Vec::Constant(5, GENERATE(0, 1));
    const Result result =
        solve(dense_problem(t5(), Vec::Zero(5)), {{name}, {}, x0}, Diagnostics::on);
    CHECK(result.status() == "converged");
    CHECK(result.x == Vec::Zero(5));
    CHECK(result.products == 0);
    CHECK(result.history.residuals == std::vector<double>{0});
    CHECK(result.history.true_residuals == std::vector<double>{0});
  }
  SECTION("b = A ones = 0 has no known solution to measure an error from") {
    const Dense A{{1, -1}, {-1, 1}};
    const Result result = solve(make_problem(A.sparseView()), {{name}}, Diagnostics::on);
    CHECK(result.status() == "converged");
    CHECK(result.history.errors.empty());
  }
  SECTION("a start that solves the system comes back") {
    const Result result = solve(dense_problem(t5(), e1()), {{name}, {}, t5_solution()});
    CHECK(result.status() == "converged");
    CHECK(result.iterations == 0);
    CHECK(result.x == t5_solution());
  }
  SECTION("the size of b does not matter") {
    const double scale = GENERATE(1e-18, 1e-200, 1e200);
    const Result result = solve(dense_problem(t5(), scale * e1()), {{name}});
    CHECK(result.status() == "converged");
    CHECK(result.iterations == solve(dense_problem(t5(), e1()), {{name}}).iterations);
    CHECK(distance(result.x / scale, t5_solution()) < 1e-12);
  }
  SECTION("an exact preconditioner solves at once, in one product") {
    const OptionValues side{{"side", GENERATE("left", "right")}};
    const Result jacobi = solve(dense_problem(vec({2, 4, 8}).asDiagonal(), Vec::Ones(3)),
                                {{name}, Choice{"jacobi", side}});
    CHECK(jacobi.products == 1);
    CHECK(distance(jacobi.x, vec({0.5, 0.25, 0.125})) < 1e-15);
    const Result ilu = solve(dense_problem(t5(), e1()), {{name}, Choice{"ilu0", side}});
    CHECK(ilu.iterations == 1);
    CHECK(ilu.products == 1);
    CHECK(distance(ilu.x, t5_solution()) < 1e-14);
  }
  SECTION("every column of B is solved") {
    Dense B = Dense::Identity(5, 3);
    const double second = GENERATE(-1, 2, 0);
    if (second >= 0) B = e1() * vec({1, second}).transpose();
    const Result result = solve(dense_problem(t5(), B), {{name}});
    CHECK(result.status() == "converged");
    CHECK(distance(t5() * result.x, B) < 1e-8);
    CHECK(result.history.products.back() == static_cast<double>(result.products));
    CHECK(solve(dense_problem(t5(), B), {{name}, {}, {}, {{"maxProducts", 4.0}}}).products == 4);
  }
}

TEST_CASE("GMRES on a singular system keeps its least-squares iterate", "[edge_cases]") {
  const Result result = solve(dense_problem(Dense{{1, 0}, {0, 0}}, vec({1, 1})), {{"gmres"}});
  CHECK(reason_of(result) == "singular-matrix");
  CHECK(distance(result.x, vec({1, 1})) < 1e-14);
  CHECK(result.true_residual == Approx(0.707107).epsilon(1e-6));
}

TEST_CASE("on the Hilbert matrix the gap to the true residual is named", "[edge_cases]") {
  const std::string name = GENERATE(from_range(method_names()));
  const Dense hilbert = Dense::NullaryExpr(
      12, 12, [](Index i, Index j) { return 1 / static_cast<double>(i + j + 1); });
  const Result result = solve(dense_problem(hilbert, Vec::Ones(12)),
                              {{name}, {}, {}, {{"tolerance", 1e-14}, {"maxIterations", 1e5}}});
  CAPTURE(name, result.iterations, result.history.residuals.back(), result.true_residual);
  CHECK(result.status() != "converged");
  CHECK(result.true_residual > 1e-14);
  const bool estimate_passed = result.history.residuals.back() <= 1e-14;
  CHECK((reason_of(result) == "residual-gap") == estimate_passed);
  if (name == "cg" || name == "gmres") CHECK(estimate_passed);
}

TEST_CASE("each breakdown has its name", "[edge_cases]") {
  const Problem rotation = dense_problem(Dense{{0, 1}, {-1, 0}}, vec({1, 0}));
  CHECK(reason_of(solve(rotation, {{"bicgstab"}})) == "pivot-vanished");
  CHECK(reason_of(solve(rotation, {{"idrs", {{"s", 1.0}, {"shadow", "r0"}}}})) ==
        "small-system-singular");
  CHECK(reason_of(solve(rotation, {{"idrs", {{"s", 1.0}, {"kappa", 0.0}}}})) == "omega-vanished");
  CHECK(reason_of(solve(rotation, {{"gmres", {{"restart", 1.0}}}})) == "restart-stalled");
  CHECK(solve(rotation, {{"gmres"}}).x == vec({0, 1}));

  const Result swap = solve(dense_problem(Dense{{0, 1}, {1, 0}}, vec({1, 0})), {{"cg"}});
  CHECK(reason_of(swap) == "not-positive-definite");
  CHECK(has_note(swap, "needs-definite"));

  const Problem negative = dense_problem(-t5(), e1());
  CHECK(reason_of(solve(negative, {{"cg"}, Choice{"jacobi"}})) == "preconditioner-not-definite");

  const Result half = solve(dense_problem(Dense{{1, 1}, {1, 0}}, vec({1, 0})), {{"bicgstab"}});
  CHECK(reason_of(half) == "omega-vanished");
  CHECK(half.x == vec({1, 0}));

  const Problem lower = dense_problem(Dense{{1, 0, 0}, {1, 2, 0}, {0, 1, 3}}, vec({1, 0, 0}));
  CHECK(reason_of(solve(lower, {{"bicgstab"}})) == "shadow-orthogonal");
}

TEST_CASE("GMRES stopped by a limit returns its current iterate", "[edge_cases]") {
  const Result result =
      solve(dense_problem(t5(), e1()), {{"gmres"}, {}, {}, {{"maxIterations", 3.0}}});
  CHECK(result.status() == "limit");
  CHECK((e1() - t5() * result.x).norm() == Approx(0.182574).epsilon(1e-5));
}

TEST_CASE("a dimension larger than N is clamped, with a note", "[edge_cases]") {
  const auto [method, option] =
      GENERATE(table<std::string, std::string>({{"idrs", "s"}, {"gmres", "restart"}}));
  const Result result = solve(dense_problem(t5(), e1()), {{method, {{option, 1e7}}}});
  CHECK(result.status() == "converged");
  CHECK(has_note(result, "clamped"));
  CHECK(std::get<double>(result.options.at(option)) == 5);
}

TEST_CASE("a method that does not suit the matrix runs, with a warning", "[edge_cases]") {
  const Result result = solve(named("convection1d", 10), {{"cg"}});
  CHECK(has_note(result, "needs-symmetric"));
  CHECK(result.iterations > 0);
  CHECK(solve(named("poisson1d", 10), {{"cg"}}).notes.empty());
}

TEST_CASE("a basis stops growing at its memory budget", "[edge_cases]") {
  const Problem problem = named("poisson1d", 100);
  const auto system = std::make_shared<System<double>>(
      std::make_shared<LinearOperator<double>>(problem.matrix), problem.rhs, Vec::Zero(100), 1e-8);
  constexpr std::size_t ten_vectors = 1000 * sizeof(double);
  Run<double> run(methods<double>().at(1).make(system, {}), {1000, 1000, ten_vectors});
  Trace<double> silent;
  while (!run.finished()) run.step(silent);
  CHECK(run.reason() == Reason::memory_limit);
  CHECK(run.iterations() == 8); // nine basis vectors and x0
}

} // namespace krylov::test
