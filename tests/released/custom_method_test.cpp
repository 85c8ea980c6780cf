// Methods as a user of the first release (commit 5bc479e) wrote them. Never bring this folder up to
// date: that it builds and passes as it stands is the test.
#include "../core/support/catch.hpp"
#include "krylov/analysis/inquiry.hpp"
#include "krylov/methods/cg.hpp"
#include "krylov/parts/arnoldi_solver.hpp"
#include "krylov/parts/gcg_base.hpp"
#include "krylov/parts/idr_base.hpp"
#include "krylov/parts/lanczos_recurrence.hpp"
#include "krylov/parts/process.hpp"
#include "krylov/solve.hpp"
#include "krylov/stepping/board.hpp"

namespace first_release {

using namespace krylov;

inline std::optional<Reading> read_first_residual(const Evidence& run) {
  return Reading{{}, kernels::norm(*run.vector("r", 0)), 0};
}

/// The minimal-residual iteration, written as that release's manual says.
template <class Scalar>
class MinimalResidual final : public Copyable<MinimalResidual<Scalar>, Recurrence<Scalar>> {
public:
  using Copyable<MinimalResidual, Recurrence<Scalar>>::Copyable;

  static MethodInfo info() {
    return {.name = "minimal-residual",
            .placement = inside_unless_left,
            .flexible = true,
            .variables = {{"x", "x", Variable::Role::tracked}, {"r", "r"}},
            .listing = {given_line, residual_line, test_line, {"move", 1, "x"}, verify_line},
            .theory = {.keeps = {"r"},
                       .identities = {theory::residual_never_rises(),
                                      {"no-residual", Identity::Relation::zero, "r_0", "",
                                       read_first_residual}},
                       .product_bound = nullptr}};
  }

  void start(Trace& trace) override {
    this->begin();
    trace.set({"r", 0}, this->r_).line("residual");
  }

  Step iterate(Trace& trace) override {
    const LinearOperator<Scalar>& A = this->system().A();
    if (A.matrix().nonZeros() == 0) return Step::breakdown(Reason::singular_matrix);
    const Vector<Scalar>& z = this->precondition(this->r_, z_);
    this->multiply(z, w_);
    const auto [overlap, w_squared] = this->project(this->r_, w_);
    kernels::add_scaled(this->x_, overlap / w_squared, z);
    this->reduce_residual(overlap / w_squared, w_);
    trace.set({"x"}, this->x_).line("move");
    return {};
  }

  [[nodiscard]] Index stored_vectors() const override { return 4; }

private:
  Vector<Scalar> z_, w_;
};

class OwnGmres final : public Copyable<OwnGmres, ArnoldiSolver<double>> {
public:
  using Copyable::Copyable;

  Step iterate(Trace& trace) override {
    if (cycle_is_full()) restart(trace);
    const Index k = columns();
    if (!triangularise(next_column(trace), trace)) return Step::breakdown(Reason::singular_matrix);
    best_ = {k + 1, g_[k] / R_[k][k], std::abs(g_[k + 1])};
    return outcome();
  }
};

class OwnLanczos final : public Copyable<OwnLanczos, Process<double>> {
public:
  using Copyable::Copyable;

  void start(Trace& trace) override { lanczos_.begin(*this, begin(trace), trace); }
  Step iterate(Trace& trace) override {
    const auto column = lanczos_.extend(*this, negligible, nullptr, trace).value();
    if (k_ > 1) keep(k_ - 2, k_ - 1, column.above);
    keep(k_ - 1, k_ - 1, column.diagonal);
    keep(k_, k_ - 1, column.below);
    return end_step(column.grew, trace);
  }
  [[nodiscard]] Index stored_vectors() const override { return 3; }
  [[nodiscard]] Outputs outputs() const override { return {{"H", projected()}}; }

private:
  LanczosRecurrence<double> lanczos_;
};

template <class Kind> MethodEntry entry_for(MethodInfo info) {
  MethodEntry entry{std::move(info), {}};
  std::get<MethodEntry::Factory<double>>(entry.factories) =
      [](std::shared_ptr<const TaskIn<double>> task) -> std::unique_ptr<AnyMethod> {
    return std::make_unique<Kind>(std::move(task));
  };
  return entry;
}

/// Runs `entry` with the system and the options of `plan`, going on from a copy at each step.
Run run_in_place_of(const Plan& plan, const MethodEntry& entry, Index iterations) {
  const Problem& problem = plan.problem();
  const Entries zero{Vector<double>::Zero(problem.rhs.rows())};
  Run run(plan.operators().make(entry, problem.rhs, zero, 1e-8, {entry.name, plan.settings()}),
          {iterations, 1000});
  Board board(entry);
  while (!run.finished()) {
    run = Run(run);
    run.step(&board);
  }
  return run;
}

TEST_CASE("a custom method runs, and is GMRES(1)", "[released]") {
  const Problem problem = built_in_problem({"convection2d", {{"size", 6.0}}});
  const Experiment experiment{.method = {"gmres", {{"restart", 1.0}, {"flexible", true}}},
                              .preconditioner = Choice{"ilu0"}};
  const MethodEntry entry = entry_for<MinimalResidual<double>>(MinimalResidual<double>::info());
  const Run run = run_in_place_of(Plan(problem, experiment), entry, 100);
  const Result gmres = solve(problem, experiment);
  CHECK(run.reason() == Reason::tolerance_met);
  CHECK(run.iterations() == gmres.iterations);
  CHECK(run.cost().products == run.iterations());
  CHECK(run.solution().real.isApprox(gmres.x.real, 1e-12));

  Inquiry inquiry(problem, {{"cg"}});
  CHECK(entry.theory.identities.back().read(inquiry.at_iteration(0))->left == problem.rhs.norm());
}

TEST_CASE("methods made of the released parts give the bits of the built-in ones", "[released]") {
  const Problem problem = built_in_problem({"poisson2d", {{"size", 7.0}}});
  const auto same = [&](const MethodEntry& entry, const Choice& method) {
    const Experiment experiment{method, Choice{"ssor"}};
    const Run own = run_in_place_of(Plan(problem, experiment), entry, 100);
    const Result built_in = solve(problem, experiment);
    const bool same_outputs =
        built_in.outputs.empty() || own.outputs().at("H").real == built_in.outputs.at("H").real;
    return own.iterations() > 3 && own.solution().real == built_in.x.real && same_outputs;
  };
  CHECK(same(entry_for<OwnGmres>({}), {"gmres", {{"restart", 3.0}}}));
  CHECK(same(entry_for<OwnLanczos>({}), {"lanczos", {{"steps", 5.0}}}));
  CHECK(same(entry_for<Cg<double>>(Cg<double>::info()), {"cg"}));
}

} // namespace first_release

// Every member of these must still compile.
template class krylov::IdrBase<double>;
template class krylov::GcgBase<double>;
template class krylov::LanczosRecurrence<krylov::Complex>;
