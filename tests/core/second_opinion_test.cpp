// Eigen's own solvers and factorisations, which share no code with the methods.
#include "krylov/analysis/run_views.hpp"
#include "support/recorder.hpp"

#include <Eigen/IterativeLinearSolvers>
#include <Eigen/SVD>
#include <iostream> // which Eigen's unsupported solvers use without including it
#include <unsupported/Eigen/IterativeSolvers>

namespace krylov::test {
namespace {

using Sparse = Eigen::SparseMatrix<double>;
using None = Eigen::IdentityPreconditioner;
constexpr int both_triangles = Eigen::Lower | Eigen::Upper;

template <class Solver>
void check_against(const Problem& problem, Choice method,
                   std::optional<Choice> preconditioner = {}) {
  constexpr Index count = 5;
  const Sparse A = problem.matrix.real();
  Solver solver(A);
  solver.setMaxIterations(count);
  const Vec theirs = solver.solve(Vec(problem.rhs.real));
  CAPTURE(method.name);
  Experiment experiment = for_iterations(std::move(method), count);
  experiment.preconditioner = std::move(preconditioner);
  CHECK(distance(solve(problem, experiment).x.real, theirs) < 1e-9 * theirs.norm());
}

std::vector<double> singular_values_of(const Dense& A) {
  const Vec values = Eigen::JacobiSVD<Dense>(A).singularValues();
  return {values.begin(), values.end()};
}

Dense shortest_minimiser(const Dense& A, const Dense& B) {
  return Eigen::JacobiSVD<Dense>(A, Eigen::ComputeThinU | Eigen::ComputeThinV).solve(B);
}

} // namespace

TEST_CASE("the iterates are those of Eigen's solvers", "[second_opinion]") {
  for (const Problem& problem : {random_problem(1, true), named("poisson2d", 9)}) {
    check_against<Eigen::ConjugateGradient<Sparse, both_triangles, None>>(problem, {"cg"});
    check_against<Eigen::ConjugateGradient<Sparse, both_triangles>>(problem, {"cg"},
                                                                    Choice{"jacobi"});
    check_against<Eigen::MINRES<Sparse, both_triangles, Eigen::DiagonalPreconditioner<double>>>(
        problem, {"minres"}, Choice{"jacobi"});
  }
  for (const Problem& problem : {random_problem(1, false), named("convection2d", 9)}) {
    check_against<Eigen::BiCGSTAB<Sparse>>(problem, {"bicgstab"}, Choice{"jacobi"});
    check_against<Eigen::GMRES<Sparse>>(problem, {"gmres"}, Choice{"jacobi", {{"side", "left"}}});
    check_against<Eigen::LeastSquaresConjugateGradient<Sparse, None>>(problem, {"cgnr"});
  }
}

TEST_CASE("CGNR and CGNE find the least-squares and least-norm solutions of the SVD",
          "[second_opinion]") {
  const auto [method, rows, columns] = GENERATE(
      table<std::string, Index, Index>({{"cgnr", 30, 8}, {"cgnr", 8, 30}, {"cgne", 8, 30}}));
  const Choice fit{"fit", {{"points", rows > columns ? 30.0 : 4.0}}};
  for (const Problem& problem :
       {dense_problem(random_dense(rows, columns, 1), random_dense(rows, 1, 2)),
        built_in_problem(fit)}) {
    const Result result = solve(problem, to_tolerance({method}, 1e-12));
    CHECK(result.status() == "converged");
    CHECK(distance(result.x.real, shortest_minimiser(problem.matrix.real(), problem.rhs.real)) <
          1e-9);
  }
}

TEST_CASE("block GMRES minimises over the block Krylov space", "[second_opinion]") {
  const Problem problem = random_problem(GENERATE(1, 2), false, 3);
  const Dense A = problem.matrix.real();
  const Dense& B = problem.rhs.real;
  Dense K(24, 9);
  K << B, A * B, A * (A * B);
  const Dense X = K * shortest_minimiser(A * K, B);
  Recorder run(problem, for_iterations({GENERATE(from_range(block_names()))}, 3));
  CHECK(distance(run.to_end().run.solution().real, X) < 1e-12);

  const std::vector<double> expected =
      singular_values_of((B - A * X) * B.colwise().norm().cwiseInverse().asDiagonal());
  for (Index i = 0; i < 3; ++i) {
    CHECK(run.vectors["singular"].back()(i) == Approx(expected[i]).epsilon(1e-9));
  }
}

TEST_CASE("an incomplete factorisation agrees with A on its pattern, and only there",
          "[second_opinion]") {
  const auto [name, preconditioner] =
      GENERATE(table<std::string, std::string>({{"convection2d", "ilu0"}, {"poisson2d", "ic0"}}));
  const Plan plan(named(name, 4), {{"gmres"}, Choice{preconditioner}});
  Dense inverse(16, 16);
  for (Index j = 0; j < 16; ++j) {
    inverse.col(j) = plan.operators().precondition(Vector<Complex>::Unit(16, j)).real();
  }
  const Dense A = plan.problem().matrix.real();
  const Dense difference = shortest_minimiser(inverse, Dense::Identity(16, 16)) - A;
  CHECK(difference.cwiseProduct(A).norm() < 1e-12);
  CHECK(difference.norm() > 0.1);
}

TEST_CASE("the condition number is the ratio of Eigen's singular values", "[second_opinion]") {
  const Dense real = random_dense(20, GENERATE(20, 7, 31), 1);
  const Dense imaginary = GENERATE(0, 1) * random_dense(20, real.cols(), 2);
  Dense both(40, 2 * real.cols()); // has each singular value twice
  both << real, -imaginary, imaginary, real;
  const std::vector<double> values = singular_values_of(both);
  RunAnalysis analysis(complex_problem({real, imaginary}, {Vec::Ones(20)}), {{"cgnr"}});
  CHECK(views::matrix(analysis).condition.value ==
        Approx(values.front() / values.back()).epsilon(1e-11));
}

} // namespace krylov::test
