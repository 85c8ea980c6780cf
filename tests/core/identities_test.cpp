// The identities of each method, worked out here from its trace, apart from the analysis.
#include "krylov/methods/idr/shadow_space.hpp"
#include "support/recorder.hpp"

namespace krylov::test {
namespace {

constexpr Index order = 24;

/// Three seeded random matrices and one built-in problem.
std::vector<Problem> problems_that_are(bool symmetric) {
  return {random_problem(1, symmetric), random_problem(2, symmetric), random_problem(3, symmetric),
          named(symmetric ? "poisson2d" : "convection2d", 9)};
}

Problem indefinite(std::uint64_t seed) {
  const Dense A = random_dense(order, order, seed);
  return dense_problem(A + A.transpose(), random_dense(order, 1, seed + 100));
}

Result run_of(const Problem& problem, Choice method, std::optional<Choice> preconditioner = {}) {
  Experiment experiment = for_iterations(std::move(method), 20);
  experiment.preconditioner = std::move(preconditioner);
  return solve(problem, experiment, Diagnostics::on);
}

/// The largest entry of U^T V off its diagonal, as a cosine.
double largest_mixed_cosine(const Dense& U, const Dense& V) {
  Dense cosines = U.colwise().normalized().transpose() * V.colwise().normalized();
  cosines.diagonal().setZero();
  return cosines.cwiseAbs().maxCoeff();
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
  const Problem problem = GENERATE(from_range(problems_that_are(true)));
  Recorder cg(problem, {{"cg"}});
  cg.to_end();
  CHECK(largest_cosine(cg.columns("r", 8),
                       Dense::Identity(problem.rhs.rows(), problem.rhs.rows())) < 1e-12);
  CHECK(largest_cosine(cg.columns("p", 8), problem.matrix.real()) < 1e-12);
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
  for (const Dense& x : cg.to_end().vectors["x"]) {
    CHECK(std::sqrt(((x.array() - 1).square() * diagonal.array()).sum()) <= bound);
    bound *= 9.0 / 11;
  }
}

TEST_CASE("GMRES keeps the Arnoldi relation and minimises the residual", "[identities]") {
  const Problem problem = GENERATE(from_range(problems_that_are(false)));
  const Dense A = problem.matrix.real();
  constexpr Index k = 8;
  Recorder gmres(problem, {.method = {"gmres"}, .stopping = {{"maxIterations", double{k}}}});
  const Dense Q = gmres.to_end().columns("q", k + 1);
  CHECK(distance(A * Q.leftCols(k), Q * gmres.matrices["H"]) < 1e-13);
  // Modified Gram-Schmidt loses orthogonality exactly as fast as the residual falls.
  CHECK(distance(Q.transpose() * Q, Dense::Identity(k + 1, k + 1)) < 1e-14 / gmres.run.estimate());

  const Dense& H = gmres.matrices["H"];
  const Dense& R = gmres.matrices["R"];
  const Dense upper = R.triangularView<Eigen::Upper>();
  CHECK(distance(upper.transpose() * R, H.transpose() * H) < 1e-11);

  const Vec r = problem.rhs.real - A * gmres.run.solution().real;
  CHECK(((A * Q.leftCols(k)).transpose() * r).norm() < 1e-12);
  CHECK(r.norm() / problem.rhs.norm() == Approx(gmres.run.estimate()).epsilon(1e-10));
}

TEST_CASE("the true residual of GMRES never rises, across restarts too", "[identities]") {
  // Not the estimate, which each rotation multiplies by a sine.
  const auto restarted = [](const char* method) {
    return solve(named("convection1d", 60), {{method, {{"restart", 7.0}}}}, Diagnostics::on);
  };
  const Result result = restarted("gmres");
  CHECK(result.status() == "converged");
  CHECK(never_rises(result.history.true_residuals));
  CHECK_FALSE(never_rises(restarted("fom").history.true_residuals));
  CHECK(result.cost.products == result.iterations + (result.iterations - 1) / 7);
}

TEST_CASE("a happy breakdown of GMRES gives the solution", "[identities]") {
  const Result result =
      solve(dense_problem(Dense{{0, 1, 0}, {2, 0, 0}, {0, 0, 5}}, vec({1, 0, 0})), {{"gmres"}});
  CHECK(result.iterations == 2);
  CHECK(result.x.real == vec({0, 1, 0}));
}

TEST_CASE("BiCGSTAB is every second residual of IDR(1)", "[identities]") {
  const Problem problem = GENERATE(from_range(problems_that_are(false)));
  const auto bicgstab = solve(problem, {{"bicgstab"}}).history.residuals;
  const auto idr =
      solve(problem, {{"idrs", {{"s", 1.0}, {"shadow", "r0"}, {"kappa", 0.0}}}}).history.residuals;
  for (std::size_t k = 0; k <= 6; ++k) CHECK(idr.at(2 * k) == Approx(bicgstab.at(k)).epsilon(1e-8));
}

TEST_CASE("IDR(s) ends within N + N/s products", "[identities]") {
  const double s = GENERATE(1, 2, 3, 4, 5, 6);
  const std::string form = GENERATE("idrs", "idrs-prototype");
  const double bound = 12 + (form == "idrs" ? 12 / s : std::ceil(12 / s));
  CHECK(static_cast<double>(solve(named("convection1d", 12), {{form, {{"s", s}}}}).cost.products) <=
        bound);
  // No shift, so that it is termination that ends the run and not early convergence.
  // The prototype needs a little: its first steps minimise the residual, and would stagnate.
  const Dense A = random_dense(12, 12, 5) + (form == "idrs" ? 0 : 2) * Dense::Identity(12, 12);
  const Problem problem = dense_problem(A, random_dense(12, 1, 6));
  const Result result = solve(problem, to_tolerance({form, {{"s", s}}}, 1e-6));
  CHECK(result.status() == "converged");
  CHECK(result.cost.products > 12);
  CHECK(result.product_bound == bound);
  CHECK(static_cast<double>(result.cost.products) <= bound);
}

TEST_CASE("IDR(s) keeps P^T G lower triangular, and f equal to P^T r", "[identities]") {
  constexpr Index s = 4;
  Recorder idr(random_problem(GENERATE(1, 2, 3), false),
               {.method = {"idrs"}, .stopping = {{"maxIterations", 2.0 * s + 1}}});
  const auto shadow = shadow_space<double>(order, s, 1);
  const std::vector<Dense>& reported = idr.to_end().vectors["g"];
  Dense P(order, s);
  Dense G(order, s);
  std::size_t last = reported.size();
  for (Index k = s - 1; k >= 0; --k) { // g_k is reported k times, the last when it is finished
    P.col(k) = shadow[k];
    G.col(k) = reported.at(last - 1);
    last -= k + 1;
  }
  CHECK(distance(P.transpose() * P, Dense::Identity(s, s)) < 1e-14);
  const Dense overlaps = P.transpose() * G;
  CHECK(Dense(overlaps.triangularView<Eigen::StrictlyUpper>()).norm() < 1e-12 * G.norm());
  CHECK(distance(overlaps, idr.matrices["L"]) < 1e-12 * G.norm());
  CHECK((P.transpose() * idr.vectors["r"].back()).norm() < 1e-13);
}

TEST_CASE("Richardson stays in the Krylov space, at the step length given", "[identities]") {
  const Problem problem = GENERATE(from_range(problems_that_are(false)));
  const Dense A = problem.matrix.real();
  const Vec& b = problem.rhs.real;
  const double w = 0.0625;
  // Three steps from zero are (3 w - 3 w^2 A + w^3 A^2) b.
  const Vec expected = 3 * w * b - 3 * w * w * (A * b) + w * w * w * (A * (A * b));
  CHECK(distance(solve(problem, for_iterations({"richardson", {{"omega", w}}}, 3)).x.real,
                 expected) < 1e-14);

  const Problem huge = dense_problem(0x1p300 * A, b);
  CHECK(
      distance(0x1p300 *
                   solve(huge, for_iterations({"richardson", {{"omega", w * 0x1p-300}}}, 3)).x.real,
               expected) < 1e-14);
}

TEST_CASE("each projection of Gauss-Seidel zeroes one entry of the residual", "[identities]") {
  const Problem problem = GENERATE(from_range(problems_that_are(false)));
  const Index n = problem.rhs.rows();
  Recorder sweeps(problem, for_iterations({"gauss-seidel"}, 2));
  const std::vector<Dense>& x = sweeps.to_end().vectors["x"];
  REQUIRE(std::ssize(x) == 2 * n + 2);
  for (Index step = 0; step < 2 * n; ++step) {
    const Vec r = problem.rhs.real - problem.matrix.real() * x[step + 2];
    CHECK(std::abs(r[step % n]) < 1e-14);
  }
}

TEST_CASE("steepest descent turns right angles and keeps within its bound", "[identities]") {
  Recorder descent(GENERATE(from_range(problems_that_are(true))),
                   for_iterations({"steepest-descent"}, 10));
  const Dense R = descent.to_end().columns("r", 11).colwise().normalized();
  for (Index k = 0; k < 10; ++k) CHECK(std::abs(R.col(k).dot(R.col(k + 1))) < 1e-14);

  // From this start the bound is met with equality at every step.
  Recorder worst(dense_problem(vec({1, 9}).asDiagonal(), vec({1, 1})),
                 for_iterations({"steepest-descent"}, 10));
  double bound = std::sqrt(10.0 / 9);
  for (const Dense& x : worst.to_end().vectors["x"]) {
    CHECK(std::hypot(x(0) - 1, 3 * (x(1) - 1.0 / 9)) == Approx(bound).epsilon(1e-12));
    bound *= 0.8;
  }
}

TEST_CASE("the coefficients of CG give the matrix of Lanczos", "[identities]") {
  const Problem problem = GENERATE(from_range(problems_that_are(true)));
  Recorder cg(problem, for_iterations({"cg"}, 8));
  const std::vector<double>& alpha = cg.to_end().scalars["alpha"];
  const std::vector<double>& beta = cg.scalars["beta"];
  const Dense T = solve(problem, {{"lanczos", {{"steps", 8.0}}}}).outputs.at("H").real;
  for (Index k = 0; k < 8; ++k) {
    CHECK(T(k, k) ==
          Approx(1 / alpha[k] + (k > 0 ? beta[k - 1] / alpha[k - 1] : 0)).epsilon(1e-11));
    CHECK(T(k + 1, k) == Approx(std::sqrt(beta[k]) / alpha[k]).epsilon(1e-11));
  }
}

TEST_CASE("on definite matrices CR is MINRES, and FOM and BiCG are CG", "[identities]") {
  std::vector<Problem> problems = problems_that_are(true);
  problems.push_back(random_complex_problem(1, true));
  const Problem problem = GENERATE_COPY(from_range(problems));
  check_same_residuals(run_of(problem, {"cr"}), run_of(problem, {"minres"}), 8);
  check_same_residuals(run_of(problem, {"cr"}, Choice{"ssor"}),
                       run_of(problem, {"minres"}, Choice{"ssor"}), 4);
  check_same_residuals(run_of(problem, {"fom"}), run_of(problem, {"cg"}), 8);
  check_same_residuals(run_of(problem, {"bicg"}), run_of(problem, {"cg"}), 8);
}

TEST_CASE("MINRES is GMRES on symmetric matrices, indefinite too", "[identities]") {
  const Problem problem =
      GENERATE(indefinite(1), indefinite(2), named("stokes", 9), random_complex_problem(1, true));
  check_same_residuals(run_of(problem, {"minres"}), run_of(problem, {"gmres"}), 10);
}

TEST_CASE("FOM peaks where GMRES stalls", "[identities]") {
  const Problem problem = GENERATE(indefinite(1), random_problem(1, false), named("cdr3d", 9));
  const auto fom = run_of(problem, {"fom"}).history;
  const auto gmres = run_of(problem, {"gmres"}).history.residuals;
  for (std::size_t k = 1; k <= 8; ++k) {
    const double ratio = gmres[k] / gmres[k - 1];
    CHECK(fom.residuals[k] == Approx(gmres[k] / std::sqrt(1 - ratio * ratio)).epsilon(1e-8));
    CHECK(fom.true_residuals[k] == Approx(fom.residuals[k]).epsilon(1e-8));
  }
}

TEST_CASE("where H is singular FOM has no iterate, and goes on", "[identities]") {
  const Result shift = solve(named("cyclic-shift", 5), {{"fom"}});
  CHECK(shift.history.residuals == std::vector<double>{1, 1, 1, 1, 1, 0});
  CHECK(shift.x.real == Vec::Unit(5, 4));

  // H_1 is regular and H_2 is not, so the first iterate stands.
  const Problem problem = dense_problem(Dense{{1, 1, 0}, {1, 1, 1}, {0, 1, 0}}, vec({1, 0, 0}));
  CHECK(solve(problem, for_iterations({"fom"}, 2)).x.real == vec({1, 0, 0}));
  CHECK(solve(problem, {{"fom"}}).status() == "converged");
}

TEST_CASE("the three kinds of Gram-Schmidt agree until rounding parts them", "[identities]") {
  const auto with = [](const char* method, const char* kind) {
    return Choice{method, {{"orthogonalization", kind}}};
  };
  const Problem problem = GENERATE(from_range(problems_that_are(false)));
  check_same_residuals(run_of(problem, with("gmres", "classical")), run_of(problem, {"gmres"}), 6);
  check_same_residuals(run_of(problem, with("gmres", "twice")), run_of(problem, {"gmres"}), 6);

  const auto loss = [&](const char* kind) {
    const Dense Q =
        solve(named("hilbert", 12), for_iterations(with("arnoldi", kind), 8)).outputs.at("Q").real;
    return largest_mixed_cosine(Q, Q);
  };
  CHECK(loss("twice") < 1e-15);
  CHECK(loss("modified") > 1e-12);
  CHECK(loss("classical") > 10 * loss("modified"));
}

TEST_CASE("BiCG keeps its two sequences biorthogonal", "[identities]") {
  const Problem problem = GENERATE(from_range(problems_that_are(false)));
  Recorder bicg(problem, for_iterations({"bicg", {{"shadow", GENERATE("r0", "random")}}}, 6));
  bicg.to_end();
  CHECK(largest_mixed_cosine(bicg.columns("shadow", 6), bicg.columns("r", 6)) < 1e-10);
  CHECK(largest_mixed_cosine(bicg.columns("shadow-p", 6),
                             problem.matrix.real() * bicg.columns("p", 6)) < 1e-10);
}

TEST_CASE("BiCG solves the dual system too, and waits for it", "[identities]") {
  const Problem problem = GENERATE(random_problem(1, false), random_complex_problem(1, false));
  const Vec c = 1e100 * random_dense(order, 1, 7);
  const Choice method{"bicg", {{"dual", std::vector<double>(c.begin(), c.end())}}};
  for (const char* side : {"", "left", "right"}) {
    CAPTURE(side);
    const Result result =
        solve(problem, {method, *side != 0 ? std::optional(Choice{"ssor", {{"side", side}}})
                                           : std::nullopt});
    CHECK(result.status() == "converged");
    const DenseMatrix<Complex> image =
        problem.matrix.as_complex()->adjoint() * result.outputs.at("y").matrix();
    CHECK((image - c).norm() <= 1e-8 * c.norm());
  }
  // Here x is found in one step, which ends the recurrence before y is.
  const Result early =
      solve(dense_problem(vec({1, 2}).asDiagonal(), vec({1, 0})), {{"bicg", {{"dual", "ones"}}}});
  CHECK(reason_of(early) == "dual-unsolved");
  CHECK(early.true_residual == 0);
}

TEST_CASE("the two forms of IDR(s) meet at the end of each cycle", "[identities]") {
  const Problem problem = GENERATE(from_range(problems_that_are(false)));
  const std::size_t s = GENERATE(1, 2, 4);
  const OptionValues options{{"s", static_cast<double>(s)}};
  const auto first = run_of(problem, {"idrs-prototype", options}).history.residuals;
  const auto second = run_of(problem, {"idrs", options}).history.residuals;
  for (std::size_t k = s + 1; k <= 10; k += s + 1) {
    CHECK(first.at(k) == Approx(second.at(k)).epsilon(1e-7));
  }
  CHECK(first[1] != Approx(second[1]));
}

TEST_CASE("a restart of IDR(s) is a new run from its iterate", "[identities]") {
  const std::string form = GENERATE("idrs", "idrs-prototype");
  const Problem problem = random_problem(1, false);
  const Choice plain{form, {{"s", 2.0}}};
  Experiment rest = for_iterations(plain, 4);
  rest.x0 = solve(problem, for_iterations(plain, 6)).x.real;
  const Result restarted =
      solve(problem, for_iterations({form, {{"s", 2.0}, {"restart", 2.0}}}, 10));
  CHECK(restarted.x.real == solve(problem, rest).x.real);
  CHECK(restarted.cost.products == 11);
}

TEST_CASE("untruncated GCG-LS is GMRES, in either inner product", "[identities]") {
  const Problem problem = GENERATE(from_range(problems_that_are(false)));
  const char* directions = GENERATE("residual", "product");
  check_same_residuals(run_of(problem, {"gcg-ls", {{"directions", directions}}}),
                       run_of(problem, {"gmres"}), 8);
  for (const auto& [inner, side] :
       {std::pair{"true", "right"}, std::pair{"preconditioned", "left"}}) {
    const Result gmres = run_of(problem, {"gmres"}, Choice{"ssor", {{"side", side}}});
    check_same_residuals(run_of(problem,
                                {"gcg-ls", {{"directions", directions}, {"innerProduct", inner}}},
                                Choice{"ssor"}),
                         gmres, 4);
    check_same_residuals(run_of(problem, {"gcg-mr", {{"innerProduct", inner}}}, Choice{"ssor"}),
                         gmres, 4);
  }
}

TEST_CASE("directions from the product outlive a stagnation", "[identities]") {
  const Problem shift = named("cyclic-shift", 6);
  CHECK(solve(shift, {{"gcg-ls"}}).status() == "stagnated");
  CHECK(solve(shift, {{"gcg-ls", {{"directions", "product"}}}}).x.real == Vec::Unit(6, 5));
}

TEST_CASE("on I plus a skew matrix, one old direction is enough", "[identities]") {
  const Dense B = random_dense(order, order, GENERATE(1, 2)) / 4;
  for (const Problem& problem :
       {dense_problem(Dense::Identity(order, order) + B - B.transpose(), random_dense(order, 1, 9)),
        named("identity-plus-skew", 50)}) {
    check_same_residuals(run_of(problem, {"gcg-ls", {{"s", 1.0}}}), run_of(problem, {"gmres"}), 12);
  }
  const Problem general = random_problem(1, false);
  CHECK(run_of(general, {"gcg-ls", {{"s", 1.0}}}).history.residuals[8] >
        1.01 * run_of(general, {"gmres"}).history.residuals[8]);
}

TEST_CASE("GCG-MR falls at every step if A + A^T is definite, and names a stagnation",
          "[identities]") {
  const Result result = solve(GENERATE(from_range(problems_that_are(false))),
                              {{"gcg-mr", {{"s", GENERATE(1.0, 3.0)}}}});
  const auto& residuals = result.history.residuals;
  CHECK(result.status() == "converged");
  CHECK(std::adjacent_find(residuals.begin(), residuals.end(), std::less_equal{}) ==
        residuals.end());

  const Result stuck = solve(named("cdr3d", 9), {{GENERATE("gcg-mr", "gcg-ls"), {{"s", 3.0}}}});
  CHECK(reason_of(stuck) == "step-stalled");
  CHECK(never_rises(stuck.history.residuals));
}

TEST_CASE("CGNR lowers the residual and CGNE the error", "[identities]") {
  const Problem problem =
      GENERATE(make_problem(sparse(random_dense(order, order, 1))), named("cdr3d", 5));
  CHECK(never_rises(run_of(problem, {"cgnr"}).history.true_residuals));
  CHECK(never_rises(run_of(problem, {"cgne"}).history.errors));
}

TEST_CASE("CGNR stops on the normal equations only where b cannot be reached", "[identities]") {
  const Problem fit = built_in_problem({"fit"});
  const Result result = solve(fit, {{"cgnr"}});
  CHECK(reason_of(result) == "least-squares-met");
  CHECK(result.true_residual > 0.01);
  const Dense A = fit.matrix.real();
  CHECK((A.transpose() * (fit.rhs.real - A * result.x.real)).norm() <=
        1e-8 * (A.transpose() * fit.rhs.real).norm());
  CHECK(reason_of(solve(fit, to_tolerance({"cgnr"}, 0))) == "normal-residual-gap");
  CHECK(solve(fit, {{"cgne"}}).status() != "converged");

  // The normal residual passes after one step, when half of b is still unexplained.
  const Result square =
      solve(dense_problem(vec({1, 1e-5}).asDiagonal(), vec({1, 1})), to_tolerance({"cgnr"}, 1e-4));
  CHECK(reason_of(square) == "tolerance-met");
}

} // namespace krylov::test
