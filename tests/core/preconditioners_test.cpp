#include "support/helpers.hpp"

namespace krylov::test {
namespace {

/// M^-1, or its conjugate transpose, column by column.
DenseMatrix<Complex> inverse_of(const Problem& problem, const Choice& preconditioner,
                                bool adjoint = false) {
  const Plan plan(problem, {{"gmres"}, preconditioner});
  const auto transposed = plan.operators().adjoint();
  const Index n = problem.rhs.rows();
  DenseMatrix<Complex> inverse(n, n);
  for (Index j = 0; j < n; ++j) {
    inverse.col(j) =
        (adjoint ? *transposed : plan.operators()).precondition(Vector<Complex>::Unit(n, j));
  }
  return inverse;
}

} // namespace

TEST_CASE("Jacobi and SSOR invert the matrices that define them", "[preconditioners]") {
  const Problem problem = random_problem(1, false, 1, 8);
  const Dense A = problem.matrix.real();
  const Dense D = A.diagonal().asDiagonal();
  const Dense L = A.triangularView<Eigen::StrictlyLower>();
  const double w = GENERATE(1.0, 1.5);
  const Dense M = (D + w * L) * A.diagonal().cwiseInverse().asDiagonal() * (D + w * (A - L - D)) /
                  (w * (2 - w));
  CHECK(distance(M * Dense(inverse_of(problem, {"ssor", {{"omega", w}}}).real()),
                 Dense::Identity(8, 8)) < 1e-14);
  CHECK(distance(D * Dense(inverse_of(problem, {"jacobi"}).real()), Dense::Identity(8, 8)) < 1e-15);
}

TEST_CASE("the preconditioner of the transpose is the transpose of the preconditioner",
          "[preconditioners]") {
  const Choice choice{GENERATE("jacobi", "ssor", "ilu0", "ic0")};
  for (const Problem& problem : {named("convection2d", 4), random_complex_problem(1, false)}) {
    CHECK((inverse_of(problem, choice, true) - inverse_of(problem, choice).adjoint()).norm() <
          1e-14);
  }
}

TEST_CASE("each preconditioner saves iterations, on either side", "[preconditioners]") {
  const auto [method, problem] =
      GENERATE(table<std::string, std::string>({{"cg", "poisson2d"},
                                                {"minres", "poisson2d"},
                                                {"gmres", "convection2d"},
                                                {"bicg", "convection2d"},
                                                {"cgnr", "convection2d"}}));
  const Index plain = solve(named(problem, 16), {{method}}).iterations;
  for (const char* name : {"ssor", "ilu0", "ic0"}) {
    for (const char* side : {"left", "right"}) {
      CAPTURE(method, name, side);
      const Result result = solve(named(problem, 16), {{method}, Choice{name, {{"side", side}}}});
      CHECK(result.status() == "converged");
      CHECK(result.iterations < plain);
      CHECK(has_note(result, "symmetric-part") ==
            (std::string(name) == "ic0" && problem == "convection2d"));
    }
  }
}

TEST_CASE("incomplete Cholesky names a negative pivot", "[preconditioners]") {
  const Refusal error = refusal([] {
    solve(dense_problem(Dense{{1, 2}, {2, 1}}, vec({1, 1})), {{"cg"}, Choice{"ic0"}});
  });
  REQUIRE(error.code == "negative-pivot");
  CHECK(error.number("row") == 2);
}

TEST_CASE("with a fixed preconditioner, flexible GMRES is GMRES at twice the memory",
          "[preconditioners]") {
  const Problem problem = named("convection2d", 12);
  const Result right = solve(problem, {{"gmres"}, Choice{"ilu0"}});
  const Result flexible = solve(problem, {{"gmres", {{"flexible", true}}}, Choice{"ilu0"}});
  CHECK(flexible.history.residuals == right.history.residuals);
  CHECK(flexible.cost.vectors == right.cost.vectors + right.iterations);
}

TEST_CASE("an inner GMRES suits the flexible methods alone, and its products count",
          "[preconditioners]") {
  const Problem problem = named("convection2d", 12);
  const Choice inner{"gmres", {{"steps", 4.0}}};
  for (const Choice& method : {Choice{"gmres", {{"flexible", true}}}, Choice{"gcg-ls"},
                               Choice{"gcg-mr"}, Choice{"dmbr"}}) {
    const Result result = solve(problem, {method, inner});
    CAPTURE(method.name);
    CHECK(result.status() == "converged");
    CHECK(result.notes.empty());
    CHECK(result.cost.products == 5 * result.iterations);
    CHECK(result.iterations < solve(problem, {method}).iterations / 2);
  }
  const Result rigid = solve(problem, {{"gmres"}, inner});
  CHECK(has_note(rigid, "needs-fixed-preconditioner"));
  CHECK(reason_of(rigid) == "residual-gap");
  CHECK(reason_of(solve(named("cyclic-shift", 9), {{"gmres", {{"flexible", true}}}, inner})) ==
        "preconditioner-stalled");
}

} // namespace krylov::test
