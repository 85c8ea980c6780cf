// Programs as a user of the first release (commit 5bc479e) wrote them. Never bring this folder up
// to date: that it builds and passes as it stands is the test.
#include "../core/support/catch.hpp"
#include "every_name.hpp"

namespace first_release {

using namespace krylov;

Problem plate() { return built_in_problem({"poisson2d", {{"size", 6.0}}}); }

TEST_CASE("a program reads, solves and inspects", "[released]") {
  const Problem problem = make_problem(read_matrix("[2 -1; -1 2]").matrix);
  const Result result = solve(problem, {.method = {"cg"}, .preconditioner = Choice{"ic0"}});
  CHECK(result.status() == "converged");
  CHECK(result.x.real(1) == Approx(1));
  CHECK(inspect(problem).advice.size() >= 20);
}

TEST_CASE("a program walks the registry, with each method's theory", "[released]") {
  const MethodEntry& cg = find_named(methods(), "cg", "unknown-method");
  CHECK(cg.theory.ritz == Ritz::coefficients);
  CHECK(cg.placement({}, Side::left) == Side::inside);
  CHECK(views::all_identities(cg.theory).size() == 10);
  CHECK(Cg<double>::info().listing.size() == cg.listing.size());
  CHECK(Gmres<float>::info().placement({{"gmres"}, Gmres<float>::info().options}, Side::left) ==
        Side::left);
  CHECK(Idrs<double>::info().theory.product_bound({{"idrs"}, idr_options()}, 8) == 10);
  CHECK(block_info("dmbr").kind == MethodInfo::Kind::block);
}

TEST_CASE("a program steps and analyses a run", "[released]") {
  const Experiment experiment{.method = {"cg"}, .preconditioner = Choice{"ssor"}};
  Stepper stepper(plate(), experiment);
  const Plan& plan = stepper.plan();
  CHECK(plan.side() == Side::inside);
  CHECK(plan.operators().side() == Side::inside);
  CHECK(plan.method().theory.keeps.size() == 2);
  CHECK(stepper.frame(0).line == plan.method().listing.front().id);
  CHECK(active_lines(plan.method(), plan.facts()) == stepper.timeline().listing);

  Board board(plan.method());
  Run run = plan.run();
  run.step(&board);
  const Task& task = run.task();
  CHECK(board.last_line() == "test");
  CHECK(task.request().method == "cg");

  Inquiry inquiry(plate(), experiment);
  const Evidence evidence = inquiry.at_iteration(3);
  const Archive& archive = evidence.inquiry().archive();
  CHECK(archive.stops().size() == 4);
  CHECK(inquiry.task().tolerance() == 1e-8);
  const Reading reading = read_lanczos_entry(evidence).value();
  CHECK(reading.left.real() == Approx(reading.right));
}

TEST_CASE("a program builds operators and preconditioners itself", "[released]") {
  const Matrix A = read_matrix("[2e100 1e100; 0 4e100]").matrix;
  const PreconditionerEntry& jacobi =
      find_named(preconditioners(), "jacobi", "unknown-preconditioner");
  const auto entries = std::make_shared<SparseMatrix<double>>(A.real());
  const LinearOperator<double> left(entries, Side::left, jacobi.with<double>({}));
  CHECK(left.exponent() < 0);
  CHECK(left.adjoint()->side() == Side::right);
  CHECK(left.matrix().coeff(0, 0) == std::ldexp(2e100, left.exponent()));

  Vector<double> v = Vector<double>::Ones(2);
  left.precondition(Side::right, v);
  CHECK(v[0] == 1);
  left.multiply_exactly(Vector<double>::Ones(2), v);
  Ilu0<double>(LinearOperator<double>(left.exact()), {}).solve_in_place(v);
  CHECK(v.isApproxToConstant(1));

  const auto operators = Operators::of(A, true, &jacobi, {}, Side::left);
  CHECK(applied(*operators, Vector<Complex>::Ones(2), true)[0].real() == Approx(1.5));
}

} // namespace first_release
