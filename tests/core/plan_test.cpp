// What a method or a preconditioner from outside the registry can rely on.
#include "krylov/analysis/inspection.hpp"
#include "krylov/analysis/run_views.hpp"
#include "krylov/stepping/run_stepper.hpp"
#include "support/variants.hpp"

namespace krylov::test {
namespace {

/// x += omega M^-1 (b - A x), with an omega that its factory gives it.
class Relaxation final : public Method<double> {
public:
  Relaxation(std::shared_ptr<const SystemSetIn<double>> systems, double omega)
      : Method(std::move(systems)), omega_(omega) {}

  [[nodiscard]] std::unique_ptr<AnyMethod> clone() const override {
    return std::make_unique<Relaxation>(*this);
  }
  void start(Trace& trace) override {
    x_ = x0();
    r_ = first_residual();
    trace.set({"r", 0}, r_).line("residual");
  }
  Step iterate(Trace& trace) override {
    kernels::add_scaled(x_, omega_, precondition(r_, r_));
    r_ = residual_at(x_);
    trace.set({"x"}, x_).line("move");
    return {};
  }
  [[nodiscard]] Entries iterates(Trace& /*trace*/) const override { return Entries::of(x_); }
  [[nodiscard]] double estimate() const override { return system().relative(kernels::norm(r_)); }
  [[nodiscard]] Index stored_vectors() const override { return 2; }

private:
  double omega_;
  Vec x_, r_;
};

MethodDefinition relaxation(const std::string& name, double omega) {
  MethodDefinition method{
      {.name = name,
       .placement = placed::right_by_method,
       .variables = {{"x", "x"}},
       .listing = {given_line, residual_line, test_line, {"move", 1, "x"}, verify_line},
       .advice = {unsuitable_when("zero-diagonal", "zero-diagonal"),
                  recommended_when("positive symmetric", "definite")}},
      {}};
  std::get<MethodDefinition::Factory<double>>(method.factories) = [omega](auto systems) {
    return std::make_unique<Relaxation>(std::move(systems), omega);
  };
  return method;
}

/// Each set-up of a small preconditioner asks once whether it is cancelled.
SetupLimits counting(int& setups) {
  return {.cancelled = [&setups] { return ++setups < 0; }};
}

} // namespace

TEST_CASE("a method that is not in the registry is solved, stepped and analysed", "[plan]") {
  const Problem problem = dense_problem(t5(), e1());
  Experiment experiment = for_iterations({"anything"}, 3);
  experiment.preconditioner = Choice{"jacobi"};
  const Plan plan(problem, experiment, relaxation("cg", 0.5));

  // Three steps of x += (b - A x) / 4 from zero.
  const Vec expected = vec({29, 8, 1, 0, 0}) / 64;
  CHECK(solve(plan).x.real == expected);

  Stepper stepper(plan);
  CHECK(stepper.frame(3).line == "move");
  CHECK(stepper.frame(1000).cost.products == 3);
  CHECK(stepper.frame(3).cost.products == 1);

  // It borrows no theorems from the method of the registry that has its name.
  RunAnalysis plain(plan);
  CHECK(views::identities(plain.at_most()).empty());
  RunAnalysis own(plan, 0, 10, MethodTheory{.identities = {theory::residual_never_rises()}});
  CHECK(views::identities(own.at_most()).at(0).holds);
  RunAnalysis overshooting(Plan(problem, experiment, relaxation("long", 3)), 0, 10, own.theory());
  CHECK_FALSE(views::identities(overshooting.at_most()).at(0).holds);
}

TEST_CASE("advice comes from a method's own rules, whatever its name", "[plan]") {
  const auto reason = [](const Problem& problem) {
    return advice_on(relaxation("gmres", 1), inspect(problem)).reason.key();
  };
  CHECK(reason(named("poisson2d", 4)) == "definite");
  CHECK(reason(named("stokes", 3)) == "zero-diagonal");
  CHECK(reason(named("convection2d", 4)) == "applies");
  CHECK(reason(built_in_problem({"fit"})) == "needs-square");
}

TEST_CASE("the solver, the stepper and the analysis of a plan set M up once", "[plan]") {
  int setups = 0;
  const Plan plan(named("poisson2d", 6), {{"cr"}, Choice{"ic0"}}, counting(setups));
  CHECK(solve(plan).status() == "converged");
  CHECK(Stepper(plan).frame(9).position == 9);
  RunAnalysis analysis(plan);
  CHECK(views::identities(analysis.at_iteration(3)).back().id == "same-as-minres");
  CHECK(setups == 1);

  CHECK(plan.with_method({"gmres"}, {}).placement().right_of_product());
  CHECK(setups == 2);
}

TEST_CASE("the side of M is apart from who applies it", "[plan]") {
  using Stands = PreconditionerSide;
  const auto [method, asked, side, applied_by] =
      GENERATE(table<Choice, std::string, Stands, AppliedBy>(
          {{{"gmres"}, "right", Stands::right, AppliedBy::beside_product},
           {{"gmres", {{"flexible", true}}}, "right", Stands::right, AppliedBy::method},
           {{"gmres", {{"flexible", true}}}, "left", Stands::left, AppliedBy::beside_product},
           {{"gcg-ls", {{"innerProduct", "true"}}}, "left", Stands::right, AppliedBy::method},
           {{"cg"}, "left", Stands::symmetric, AppliedBy::method},
           {{"gauss-seidel"}, "left", Stands::none, AppliedBy::product}}));
  CAPTURE(label(method), asked);
  const Plan plan(named("poisson2d", 3), {method, Choice{"ssor", {{"side", asked}}}});
  CHECK(plan.placement() == PreconditionerPlacement{side, applied_by});
}

TEST_CASE("a preconditioner reports its bytes, and keeps to its budget", "[plan]") {
  // 100 rows and 298 entries: a double for each row, or a double and an int for each entry.
  const auto [name, bytes] = GENERATE(
      table<std::string, double>({{"jacobi", 800}, {"ssor", 3980}, {"ilu0", 3980}, {"ic0", 3980}}));
  CAPTURE(name);
  const Problem problem = named("poisson1d", 100);
  const Experiment experiment{{"gmres"}, Choice{name}};
  CHECK(solve(problem, experiment).preconditioner_bytes == bytes);
  CHECK(solve(problem, {{"gmres"}}).preconditioner_bytes == 0);

  const auto within = [&](double most) {
    const SetupLimits allowed{.bytes = static_cast<std::size_t>(most)};
    return refusal([&] { solve(Plan(problem, experiment, allowed)); }).code;
  };
  CHECK(within(bytes - 1) == "too-much-memory");
  CHECK(within(2 * bytes).empty());
}

TEST_CASE("the set-up of a preconditioner can be cancelled on its way", "[plan]") {
  const Experiment experiment{{"cg"}, Choice{GENERATE("jacobi", "ssor", "ilu0", "ic0")}};
  int asked = 0;
  const SetupLimits impatient{.cancelled = [&] { return ++asked == 3; }};
  CHECK(refusal([&] { solve(Plan(named("poisson1d", 5000), experiment, impatient)); }).code ==
        "cancelled");
  CHECK(asked == 3);
}

TEST_CASE("a preconditioner is told the grid, also for the transpose", "[plan]") {
  static std::vector<Index> sides;
  sides.clear();
  PreconditionerDefinition spy{{"spy"}, {}};
  std::get<0>(spy.factories) = [](const PreconditionerContext<double>& context) {
    sides.push_back(context.grid.value().side);
    return find_named(preconditioner_registry(), "jacobi", "unknown-preconditioner").make(context);
  };
  const Problem problem = named("convection2d", 7);
  const PreconditionerRecipe recipe{&spy, {PreconditionerSide::left}, {}, problem.grid};
  CHECK(Operators::of(problem.matrix, false, recipe)->adjoint()->placement().right_of_product());
  CHECK(sides == std::vector<Index>{7, 7});
}

} // namespace krylov::test
