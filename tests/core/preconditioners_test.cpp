#include "krylov/algebra/dense.hpp"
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

/// N on the diagonal at `hub`, 1 in the rest of its row and column, and 2 on the other diagonal.
Matrix arrow_matrix(int order, int hub) {
  std::vector<Eigen::Triplet<double>> entries{{hub, hub, static_cast<double>(order)}};
  for (int i = 0; i < order; ++i) {
    if (i != hub) entries.insert(entries.end(), {{i, i, 2}, {i, hub, 1}, {hub, i, 1}});
  }
  SparseMatrix<double> A(order, order);
  A.setFromTriplets(entries.begin(), entries.end());
  return A;
}

/// The Laplacian of a path whose edges have these weights. Its rows add up to zero.
Dense path_laplacian(const Vec& weights) {
  Dense A = Dense::Zero(weights.size() + 1, weights.size() + 1);
  for (Index i = 0; i < weights.size(); ++i) {
    A.block(i, i, 2, 2) += weights[i] * Dense{{1, -1}, {-1, 1}};
  }
  return A;
}

Refusal set_up_refusal(const Problem& problem, const char* name, const char* precision) {
  return refusal([&] {
    const Plan plan(problem, {.method = {"gmres"},
                              .preconditioner = Choice{name},
                              .stopping = {{"precision", precision}}});
  });
}

} // namespace

TEST_CASE("the diagonal belongs to the pattern of an incomplete factorisation",
          "[preconditioners]") {
  const Problem problem = dense_problem(Dense{{2, 1}, {1, 0}}, vec({1, 2}));
  CHECK(inverse_of(problem, {"ilu0"})(1, 1) == 1 / -0.5);
  for (const char* side : {"left", "right"}) {
    const Result result = solve(problem, {{"gmres"}, Choice{"ilu0", {{"side", side}}}});
    CHECK(result.iterations == 1);
    CHECK(distance(result.x.real, vec({2, -3})) < 1e-14);
  }
  const Refusal error = set_up_refusal(problem, "ic0", "double");
  REQUIRE(error.code == "negative-pivot");
  CHECK(error.number("row") == 2);
  CHECK(solve(named("stokes", 5), {{"gmres"}, Choice{"ilu0"}}).status() == "converged");
}

TEST_CASE("a pivot that is zero but for rounding is zero", "[preconditioners]") {
  const char* name = GENERATE("ilu0", "ic0");
  const char* precision = GENERATE("double", "single");
  CAPTURE(name, precision);
  std::vector<Dense> singular{Dense{{0.1, -0.1, 0}, {-0.1, 0.3, -0.2}, {0, -0.2, 0.2}}};
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    singular.push_back(path_laplacian(random_dense(100, 1, seed).array().abs() + 0.01));
  }
  for (const Dense& A : singular) {
    const Dense b = Vec::Ones(A.rows());
    for (const Problem& problem : {dense_problem(A, b), complex_problem({A, 0 * A}, {b})}) {
      const Refusal error = set_up_refusal(problem, name, precision);
      REQUIRE(error.code == "zero-pivot");
      CHECK(error.number("row") == A.rows());
    }
  }
}

TEST_CASE("a pivot that is merely small is kept", "[preconditioners]") {
  const char* name = GENERATE("ilu0", "ic0");
  const Dense scaled{{2e20, -1, 0}, {-1, 2e-20, -1e-10}, {0, -1e-10, 2}};
  for (const Problem& problem : {dense_problem(scaled, Vec::Ones(3)), named("hilbert", 11),
                                 dense_problem(Dense{{1, 1}, {1, 1 + 1e-14}}, Vec::Ones(2))}) {
    CHECK(set_up_refusal(problem, name, "double").code.empty());
  }
  CHECK(set_up_refusal(named("poisson1d", 2e4), name, "single").code.empty());
}

TEST_CASE("with dense rows and columns anywhere, L U equals A on its pattern",
          "[preconditioners]") {
  const int hub = GENERATE(0, 7, 59);
  Dense A = Dense(arrow_matrix(60, hub).real()) + Dense(named("poisson1d", 60).matrix.real());
  A.row(3) += random_dense(1, 60, 1) / 20;
  A.col(20) += random_dense(60, 1, 2) / 20;
  A(3, 30) = A(3, 31) = 0;
  const Dense inverse = inverse_of(dense_problem(A, Vec::Ones(60)), {"ilu0"}).real();
  const Dense M =
      dense::least_squares(Entries{inverse}.matrix(), dense::Matrix::Identity(60, 60)).real();
  CHECK((A.array() != 0).select(M - A, 0).matrix().norm() < 1e-11);
  CHECK(distance(M, A) > 0.1);
}

TEST_CASE("an arrow that points down is factorised exactly, and one that points up well",
          "[preconditioners]") {
  const Experiment experiment{{"gmres"}, Choice{GENERATE("ilu0", "ic0")}};
  CHECK(solve(make_problem(arrow_matrix(5000, 4999)), experiment).iterations == 1);
  CHECK(solve(make_problem(arrow_matrix(5000, 0)), experiment).iterations == 2);
}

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
  // It keeps every M^-1 q, and the other only the latest.
  CHECK(flexible.cost.vectors == right.cost.vectors + right.iterations - 1);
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
