#include "support/recorder.hpp"

#include <complex>

namespace krylov::test {
namespace {

constexpr Index order = 24;

Problem random_problem(std::uint64_t seed, bool symmetric) {
  return dense_problem(random_matrix(order, seed, symmetric), random_dense(order, 1, seed + 100));
}

/// The largest cosine between different columns, in the inner product of W.
double largest_cosine(const Dense& V, const Dense& W) {
  Dense gram = V.transpose() * W * V;
  const Vec scale = gram.diagonal().cwiseSqrt().cwiseInverse();
  gram = scale.asDiagonal() * gram * scale.asDiagonal();
  gram.diagonal().setZero();
  return gram.cwiseAbs().maxCoeff();
}

} // namespace

TEST_CASE("CG on the 2 x 2 example gives the values worked by hand", "[identities]") {
  Recorder cg(built_in_problem({"spd2x2"}), {{"cg"}});
  cg.to_end();
  CHECK(cg.scalars["alpha"] == std::vector<double>{0.5, 2.0 / 3});
  CHECK(cg.scalars["beta"].at(0) == 0.25);
  CHECK(cg.vectors["x"].at(1) == vec({0.5, 0}));
  CHECK(cg.vectors["r"].at(1) == vec({0, 0.5}));
  CHECK(cg.vectors["p"].at(1) == vec({0.25, 0.5}));
  CHECK(distance(cg.vectors["x"].at(2), vec({2.0 / 3, 1.0 / 3})) < 2e-16);
  CHECK(cg.run.iterations() == 2);
}

TEST_CASE("CG keeps residuals orthogonal and directions conjugate", "[identities]") {
  const Problem problem = random_problem(GENERATE(1, 2, 3), true);
  Recorder cg(problem, {{"cg"}});
  cg.to_end();
  CHECK(largest_cosine(cg.columns("r", 8), Dense::Identity(order, order)) < 1e-12);
  CHECK(largest_cosine(cg.columns("p", 8), *problem.matrix) < 1e-12);
}

TEST_CASE("CG takes as many steps as there are distinct eigenvalues", "[identities]") {
  const Index distinct = GENERATE(1, 2, 5);
  Vec diagonal(order);
  for (Index i = 0; i < order; ++i) diagonal[i] = static_cast<double>(1 + i % distinct);
  const Problem problem = dense_problem(diagonal.asDiagonal(), Vec::Ones(order));
  CHECK(solve(problem, to_tolerance({"cg"}, 1e-12)).iterations == distinct);
}

TEST_CASE("the energy error of CG stays within the Chebyshev bound", "[identities]") {
  const Vec diagonal = Vec::LinSpaced(200, 1, 100);
  Recorder cg(dense_problem(diagonal.asDiagonal(), diagonal), {{"cg"}});
  double bound = 2 * std::sqrt(diagonal.sum());
  for (const Vec& x : cg.to_end().vectors["x"]) {
    CHECK(std::sqrt(((x.array() - 1).square() * diagonal.array()).sum()) <= bound);
    bound *= 9.0 / 11;
  }
}

TEST_CASE("GMRES keeps the Arnoldi relation and minimises the residual", "[identities]") {
  const Problem problem = random_problem(GENERATE(1, 2, 3), false);
  const Dense A = *problem.matrix;
  constexpr Index k = 8;
  Recorder gmres(problem, {.method = {"gmres"}, .stopping = {{"maxIterations", double{k}}}});
  const Dense Q = gmres.to_end().columns("q", k + 1);
  CHECK(distance(A * Q.leftCols(k), Q * gmres.matrices["H"]) < 1e-13);
  // Modified Gram-Schmidt loses orthogonality exactly as fast as the residual falls.
  CHECK(distance(Q.transpose() * Q, Dense::Identity(k + 1, k + 1)) < 1e-14 / gmres.run.estimate());

  const Dense& H = gmres.matrices["H"];
  const Dense& R = gmres.matrices["R"];
  CHECK(R.isUpperTriangular(0));
  CHECK(distance(R.transpose() * R, H.transpose() * H) < 1e-11);

  const Vec r = problem.rhs - A * gmres.run.solution();
  CHECK(((A * Q.leftCols(k)).transpose() * r).norm() < 1e-12);
  CHECK(r.norm() / problem.rhs.norm() == Approx(gmres.run.estimate()).epsilon(1e-10));
}

TEST_CASE("the residual of GMRES never rises, across restarts too", "[identities]") {
  const Result result = solve(named("convection1d", 60), {{"gmres", {{"restart", 7.0}}}});
  CHECK(result.status() == "converged");
  CHECK(std::is_sorted(result.history.residuals.rbegin(), result.history.residuals.rend()));
  CHECK(result.products == result.iterations + (result.iterations - 1) / 7);
}

TEST_CASE("a happy breakdown of GMRES gives the solution", "[identities]") {
  const Result result =
      solve(dense_problem(Dense{{0, 1, 0}, {2, 0, 0}, {0, 0, 5}}, vec({1, 0, 0})), {{"gmres"}});
  CHECK(result.iterations == 2);
  CHECK(result.x == vec({0, 1, 0}));
}

TEST_CASE("BiCGSTAB is every second residual of IDR(1)", "[identities]") {
  const Problem problem = random_problem(GENERATE(1, 2, 3), false);
  const auto bicgstab = solve(problem, {{"bicgstab"}}).history.residuals;
  const auto idr =
      solve(problem, {{"idrs", {{"s", 1.0}, {"shadow", "r0"}, {"kappa", 0.0}}}}).history.residuals;
  for (std::size_t k = 0; k <= 6; ++k) CHECK(idr.at(2 * k) == Approx(bicgstab.at(k)).epsilon(1e-8));
}

TEST_CASE("IDR(s) ends within N + N/s products", "[identities]") {
  const double s = GENERATE(1, 2, 3, 4, 6);
  // No shift, so that it is termination that ends the run and not early convergence.
  const Problem problem = dense_problem(random_dense(12, 12, 5), random_dense(12, 1, 6));
  const Result result = solve(problem, to_tolerance({"idrs", {{"s", s}}}, 1e-6));
  CHECK(result.status() == "converged");
  CHECK(result.products > 12);
  CHECK(static_cast<double>(result.products) <= 12 + 12 / s);
}

TEST_CASE("IDR(s) keeps P^T G lower triangular, and f equal to P^T r", "[identities]") {
  constexpr Index s = 4;
  Recorder idr(random_problem(GENERATE(1, 2, 3), false),
               {.method = {"idrs"}, .stopping = {{"maxIterations", 2.0 * s + 1}}});
  const auto shadow = shadow_space<double>(order, s, 1);
  const std::vector<Vec>& reported = idr.to_end().vectors["g"];
  Dense P(order, s);
  Dense G(order, s);
  std::size_t last = reported.size();
  for (Index k = s - 1; k >= 0; --k) { // g_k is reported k times, the last when it is finished
    P.col(k) = shadow[k];
    G.col(k) = reported.at(last - 1);
    last -= k + 1;
  }
  CHECK(distance(P.transpose() * P, Dense::Identity(s, s)) < 1e-14);
  CHECK(idr.matrices["L"].isLowerTriangular(0));
  CHECK(distance(P.transpose() * G, idr.matrices["L"]) < 1e-12 * G.norm());
  CHECK((P.transpose() * idr.vectors["r"].back()).norm() < 1e-13);
}

TEMPLATE_TEST_CASE("every method is written over its scalar", "[identities]", float,
                   std::complex<double>) {
  for (const auto& method : methods<TestType>()) {
    DenseMatrix<TestType> A =
        random_matrix(order, 1, method.needs.symmetric).template cast<TestType>();
    if constexpr (Eigen::NumTraits<TestType>::IsComplex) {
      const Dense B = random_dense(order, order, 2) / 4;
      A += TestType(0, 1) * (B - B.transpose()); // keeps a symmetric matrix Hermitian
    }
    const Vector<TestType> x = Random(3).vector<TestType>(order);
    const auto system = std::make_shared<System<TestType>>(
        std::make_shared<LinearOperator<TestType>>(
            std::make_shared<SparseMatrix<TestType>>(A.sparseView())),
        A.lazyProduct(x), Vector<TestType>::Zero(order), 1000 * epsilon<TestType>);
    Run<TestType> run(method.make(system, Settings({method.name}, method.options)), {100, 200});
    Trace<TestType> silent;
    while (!run.finished()) run.step(silent);
    CAPTURE(method.name);
    CHECK(run.reason() == Reason::tolerance_met);
    CHECK((run.solution() - x).norm() < 1e5 * epsilon<TestType>);
  }
}

} // namespace krylov::test
