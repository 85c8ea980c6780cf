#include "support/helpers.hpp"

namespace krylov::test {
namespace {

using Complexes = DenseMatrix<Complex>;

Outputs outputs_of(const Problem& problem, const std::string& name, double steps,
                   OptionValues options = {}) {
  options["steps"] = steps;
  const Result result = solve(problem, {{name, options}});
  REQUIRE(reason_of(result) == "steps-done");
  return result.outputs;
}

Complexes times(const Problem& problem, const Complexes& V) {
  return *problem.matrix.as_complex() * V;
}

double distance_from_identity(const Complexes& W, const Complexes& V) {
  return (W.adjoint().lazyProduct(V) - Complexes::Identity(V.cols(), V.cols())).norm();
}

Vec step_of(const Problem& problem, const OptionValues& options) {
  return solve(problem, {{"projection", options}}).x.real;
}

} // namespace

TEST_CASE("Arnoldi and both kinds of Lanczos give A Q = Q H", "[processes]") {
  const std::string name = GENERATE("arnoldi", "lanczos", "two-sided-lanczos");
  const bool symmetric = name == "lanczos";
  for (const Problem& problem : {random_problem(1, symmetric), random_complex_problem(2, symmetric),
                                 named(symmetric ? "poisson2d" : "cdr3d", 9)}) {
    CAPTURE(name);
    const Outputs made = outputs_of(problem, name, 5);
    const Complexes Q = made.at("Q").matrix();
    const Complexes W = made.contains("W") ? made.at("W").matrix() : Q;
    const Complexes H = made.at("H").matrix();
    CHECK((times(problem, Q.leftCols(5)) - Q.lazyProduct(H)).norm() < 1e-13 * H.norm());
    CHECK(distance_from_identity(W, Q) < 1e-9);
    // Lanczos writes only three diagonals, so ask the basis whether the others vanish.
    const Complex far = (W.col(0).adjoint() * times(problem, Q.col(3))).value();
    CHECK((std::abs(far) < 1e-9 * H.norm()) == (name != "arnoldi"));
  }
}

TEST_CASE("a process ends at an invariant subspace", "[processes]") {
  const Problem three =
      built_in_problem({"spectrum", {{"distribution", "clusters"}, {"spread", 0.0}}});
  const Result result = solve(three, {{GENERATE("arnoldi", "lanczos", "two-sided-lanczos")}});
  CHECK(reason_of(result) == "invariant-subspace");
  CHECK(result.outputs.at("Q").columns() == 3);
}

TEST_CASE("Lanczos loses orthogonality unless it reorthogonalises", "[processes]") {
  const Problem strakos = built_in_problem({"spectrum", {{"distribution", "strakos"}}});
  const auto loss = [&](bool again) {
    const Complexes Q =
        outputs_of(strakos, "lanczos", 40, {{"reorthogonalize", again}}).at("Q").matrix();
    return distance_from_identity(Q, Q);
  };
  CHECK(loss(false) > 0.1);
  CHECK(loss(true) < 1e-13);
}

TEST_CASE("the power basis is r, A r, ... and collapses onto one direction", "[processes]") {
  const Dense Q =
      outputs_of(dense_problem(vec({1, 2, 4}).asDiagonal(), Vec::Ones(3)), "power-basis", 30)
          .at("Q")
          .real;
  CHECK(distance(Q.col(2), vec({1, 4, 16}).normalized()) < 1e-15);
  CHECK(distance(Q.col(30), vec({0, 0, 1})) < 1e-9);
}

TEST_CASE("known methods are choices of K and L", "[processes]") {
  const Problem problem = GENERATE(random_problem(1, true), named("poisson2d", 5));
  const auto after = [&](const char* method, Index count) {
    return solve(problem, for_iterations({method}, count)).x.real;
  };
  const auto n = static_cast<double>(problem.rhs.rows());
  CHECK(distance(step_of(problem, {{"steps", 3.0}}), after("steepest-descent", 3)) < 1e-13);
  CHECK(distance(step_of(problem, {{"m", 3.0}}), after("cg", 3)) < 1e-13);
  CHECK(distance(step_of(problem, {{"m", 3.0}, {"L", "image"}}), after("gmres", 3)) < 1e-13);
  CHECK(distance(step_of(problem, {{"K", "coordinates"}, {"steps", 2 * n}}),
                 after("gauss-seidel", 2)) < 1e-13);
}

TEST_CASE("a step lies in a given K and leaves a residual orthogonal to a given L", "[processes]") {
  const std::vector<double> K{1, 1, 0, 0, 0, 0, 0, 1, 0, 0};
  const std::vector<double> L{1, 0, 0, 0, 0, 0, 1, 1, 0, 1};
  const Vec x = step_of(dense_problem(t5(), e1()), {{"K", K}, {"L", L}, {"m", 2.0}});
  CHECK(distance(x, vec({1, 1, 0, 0, 0})) < 1e-15);
  CHECK(refusal([&] { step_of(dense_problem(t5(), e1()), {{"K", K}}); }).code == "wrong-length");
}

} // namespace krylov::test
