#include "krylov/algebra/dense.hpp"
#include "support/recorder.hpp"

namespace krylov::test {
namespace {

Problem six_sources() { return built_in_problem({"poisson2d", {{"sources", 6.0}}}); }

std::vector<Problem> blocks() {
  return {random_problem(1, false, 4, 40), random_problem(2, false, 3, 40),
          built_in_problem({"poisson2d", {{"size", 8.0}, {"sources", 4.0}}})};
}

} // namespace

TEST_CASE("the products on six sources are the reference ones, to within 10%", "[block]") {
  const auto [name, restart, expected] =
      GENERATE(table<std::string, double, double>({{"block-gmres", 5, 1086},
                                                   {"bgmres-r", 5, 456},
                                                   {"dmbr", 5, 356},
                                                   {"gmres", 5, 1058},
                                                   {"block-gmres", 10, 654},
                                                   {"bgmres-r", 10, 281},
                                                   {"dmbr", 10, 247},
                                                   {"gmres", 10, 665},
                                                   {"block-gmres", 60, 234},
                                                   {"bgmres-r", 60, 158},
                                                   {"dmbr", 60, 158},
                                                   {"gmres", 60, 323}}));
  CAPTURE(name, restart);
  const Plan plan(six_sources(), to_tolerance({name, {{"restart", restart}}}, 1e-6));
  double products = 0;
  for (Index index = 0; index < plan.runs(); ++index) {
    Run run = plan.run(index);
    while (!run.finished()) run.step();
    CHECK(run.reason() == Reason::tolerance_met);
    const Index restarts =
        (run.iterations() - 1) / static_cast<Index>(restart); // which the reference leaves out
    const Index for_restarts = restarts * 6 / plan.runs();
    products += static_cast<double>(run.cost().products - for_restarts);
  }
  CHECK(std::abs(products - expected) <= 0.1 * expected);
}

TEST_CASE("with one right-hand side every block method is GMRES", "[block]") {
  const Problem problem = GENERATE(random_problem(1, false), random_complex_problem(1, false),
                                   named("convection2d", 8));
  const Result gmres = solve(problem, {{"gmres", {{"restart", 3.0}}}});
  for (const std::string& name : block_names()) {
    CAPTURE(name);
    const Result block = solve(problem, {{name, {{"restart", 3.0}}}});
    check_same_residuals(block, gmres, 10);
    CHECK(block.history.products == gmres.history.products);
  }
}

TEST_CASE("no singular value of the residual block ever rises, across restarts too", "[block]") {
  const std::string name = GENERATE("block-gmres", "bgmres-r", "dmbr");
  for (const Problem& problem : blocks()) {
    Recorder run(problem, to_tolerance({name, {{"restart", 3.0}}}, 1e-6));
    const Dense& B = problem.rhs.real;
    std::vector<double> before(B.cols(), 1e9);
    while (!run.run.finished()) {
      run.run.step(&run);
      // From B - A X itself, and not from the small matrices whose minimum they are.
      const Dense R = B - problem.matrix.real() * run.run.solution().real;
      const Dense scaled = R * B.colwise().norm().cwiseInverse().asDiagonal();
      const std::vector<double> values = dense::svd(Entries{scaled}.matrix()).values;
      for (Index i = 0; i < B.cols(); ++i) {
        CHECK(values[i] - before[i] < 1e-14);
        CHECK(run.vectors["singular"].back()(i) == Approx(values[i]).margin(1e-13));
      }
      before = values;
    }
    CHECK(run.run.iterations() > 5);
  }
}

TEST_CASE("the residual that a block method reports is the true one of its worst column",
          "[block]") {
  const Choice method = GENERATE(values<Choice>({{"block-gmres"},
                                                 {"bgmres-r", {{"restart", 4.0}}},
                                                 {"dmbr", {{"maxBlock", 1.0}}},
                                                 {"bfgmresd", {{"restart", 4.0}}},
                                                 {"bfgmresd", {{"maxBlock", 2.0}}},
                                                 {"dmbr", {{"deflationTolerance", 1e4}}}}));
  for (const Problem& problem : blocks()) {
    const Result result = solve(problem, {method}, Diagnostics::on);
    CAPTURE(method.name);
    CHECK(result.status() == "converged");
    for (std::size_t k = 0; k < result.history.residuals.size(); ++k) {
      CHECK(result.history.residuals[k] == Approx(result.history.true_residuals[k]).margin(1e-13));
    }
  }
}

TEST_CASE("each method narrows its block when it is meant to", "[block]") {
  const auto sizes = [](const char* name) {
    Recorder run(six_sources(), for_iterations({name, {{"restart", 3.0}, {"maxBlock", 2.0}}}, 6));
    return run.to_end().scalars["block-size"];
  };
  CHECK(sizes("block-gmres") == std::vector<double>{6, 6, 6, 6, 6, 6});
  CHECK(sizes("bgmres-r") == std::vector<double>{6, 2, 2, 6, 2, 2});
  CHECK(sizes("dmbr") == std::vector<double>{2, 2, 2, 2, 2, 2});

  Recorder run(six_sources(), to_tolerance({"bfgmresd", {{"restart", 5.0}}}, 1e-6));
  const std::vector<double>& all = run.to_end().scalars["block-size"];
  CHECK(all.front() == 6);
  CHECK(all.back() < 6);
  CHECK(std::count(run.lines.begin(), run.lines.end(), "svd") ==
        1 + std::count(run.lines.begin(), run.lines.end(), "restart-move"));
}

TEST_CASE("dependent, tiny and huge columns are each solved to their own scale", "[block]") {
  const std::string name = GENERATE(from_range(block_names()));
  Dense B = random_dense(24, 5, 1);
  B.col(2) = B.col(0) / 3 - B.col(1) / 7;
  B.col(3) *= 1e-200;
  B.col(4) *= 1e200;
  const Dense A = random_matrix(24, 1, false);
  const Result result = solve(dense_problem(A, B), {{name}});
  CHECK(result.status() == "converged");
  CHECK(result.history.products.at(1) == 4);
  for (Index j = 0; j < 5; ++j) {
    CHECK((A * result.x.real.col(j) - B.col(j)).stableNorm() <= 1e-8 * B.col(j).stableNorm());
  }
}

TEST_CASE("the factorisations of a wide block are right in any shape, rank and scale", "[block]") {
  const auto [rows, columns] = GENERATE(table<Index, Index>({{34, 34}, {41, 33}, {33, 41}}));
  const Index count = std::min(rows, columns);
  const auto draw = [&](Index height, Index width, bool complex) {
    return Entries{random_dense(height, width, 1),
                   complex ? random_dense(height, width, 2) : Dense()}
        .matrix();
  };
  const auto gram = [](const dense::Matrix& Q) { return dense::product(dense::adjoint(Q), Q); };
  for (const bool complex : {false, true}) {
    dense::Matrix graded = draw(rows, columns, complex);
    for (Index j = 0; j < columns; ++j) graded.col(j) *= j % 5 == 1 ? 0 : std::pow(0.3, j);
    const dense::Matrix low = dense::product(draw(rows, 3, complex), draw(3, columns, complex));
    const dense::Matrix identity = dense::Matrix::Identity(rows, columns);
    for (const dense::Matrix& A : {draw(rows, columns, complex), graded, low, identity}) {
      const std::vector<double> expected = dense::singular_values(A);
      const dense::Svd svd = dense::svd(A * 1e-200);
      CHECK(dense::is_real(svd.U) == dense::is_real(A));
      CHECK(gram(svd.U).isIdentity(1e-13));
      const dense::Matrix weighted = dense::product(dense::adjoint(A), svd.U);
      for (Index k = 0; k < count; ++k) {
        CHECK(std::abs(svd.values[k] * 1e200 - expected[k]) < 1e-13 * expected[0]);
        CHECK(std::abs(weighted.col(k).norm() - expected[k]) < 1e-13 * expected[0]);
      }
      const dense::Matrix Q = dense::unitary_factor(A, rows);
      CHECK(gram(Q).isIdentity(1e-13));
      CHECK((dense::product(dense::adjoint(Q), A) / expected[0]).isUpperTriangular(1e-13));
    }
  }
}

TEST_CASE("a wide block deflates and converges", "[block]") {
  const Problem problem = random_problem(1, false, 34, 80);
  for (const char* name : {"bgmres-r", "bfgmresd", "dmbr"}) {
    CAPTURE(name);
    const Result result = solve(problem, {{name}});
    CHECK(result.status() == "converged");
    CHECK(result.history.products == std::vector<double>{0, 34, 68, 80});
  }
}

TEST_CASE("a singular small problem gets its shortest minimiser", "[block]") {
  const Result result = solve(dense_problem(Dense{{1, 0}, {0, 0}}, vec({1, 1})), {{"block-gmres"}});
  CHECK(reason_of(result) == "singular-matrix");
  CHECK(distance(result.x.real, vec({1, 0})) < 1e-14);
}

} // namespace krylov::test
