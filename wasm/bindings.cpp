#include "from_js.hpp"
#include "guarded.hpp"
#include "results/frame.hpp"
#include "results/inspection.hpp"
#include "results/registry.hpp"
#include "results/view.hpp"
#include "results/worksheet.hpp"
#include "to_js.hpp"

#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

namespace krylov::wasm {
namespace {

/// Works for about `milliseconds`. Gives the progress so far, or null once the job is done.
template <class Job> val advance(Job& job, double milliseconds) {
  return guarded([&] {
    const double deadline = emscripten_get_now() + milliseconds;
    while (job.advance()) {
      if (emscripten_get_now() >= deadline) return to_js(job.progress());
    }
    return val::null();
  });
}

val registry() { return to_js(Registry{}); }

val describe_problem(const val& problem) {
  return guarded([&] { return to_js(describe(problem_from(problem))); });
}

// A job begins from a request, which sets A and M up, or shares those of a plan or of a stepper.
Plan plan_of(const val& request) { return plan_from(request); }
Plan plan_of(const Plan& plan) { return plan; }
Plan plan_of(const Stepper& stepper) { return stepper.plan(); }

template <class Job, class Origin, class... Settings>
val open(const Origin& origin, Settings... settings) {
  return guarded([&] { return val(std::make_shared<Job>(plan_of(origin), settings...)); });
}

template <class Origin> val open_solver(const Origin& origin, bool diagnostics) {
  return open<Solver>(origin, diagnostics ? Diagnostics::on : Diagnostics::off);
}

template <class Origin> val open_stepper(const Origin& origin, Index column) {
  return open<Stepper>(origin, column);
}

/// On a thread that also draws the page, only matrices that are factorised in a moment are.
template <class Origin> val open_analysis(const Origin& origin, Index column, bool on_page_thread) {
  constexpr Index in_a_moment = 150;
  return open<RunAnalysis>(origin, column, on_page_thread ? in_a_moment : limits::dense_order);
}

val load_problem(const val& problem) {
  return guarded(
      [&] { return val(std::make_shared<LoadedProblem>(loaded_problem_from(problem))); });
}

/// It also checks the start.
val inspect_problem(LoadedProblem& loaded, const val& x0) {
  return guarded([&] {
    start_from(x0, loaded.problem);
    return to_js(InspectedProblem{inspect(loaded.problem), loaded});
  });
}

val system_of(LoadedProblem& loaded, const val& x0) {
  return guarded([&] {
    const Problem& problem = loaded.problem;
    LinearSystem system{problem, std::nullopt};
    if (const auto start = start_from(x0, problem)) {
      system.x0 = Entries::from_list({start->data(), static_cast<std::size_t>(start->size())},
                                     problem.matrix.columns(), problem.rhs.columns(),
                                     problem.matrix.complex(), "x0");
    }
    return to_js(system);
  });
}

val read_list(const val& file) {
  return guarded([&] { return to_js(list_from(file)); });
}

void require_view(const Plan& plan, const std::string& name) {
  if (name == "identities") return;
  std::string known = "identities";
  for (const std::string_view offered : views::offered(plan)) {
    if (offered == name) return;
    known.append(", ").append(offered);
  }
  throw Error("no-such-view", {{"name", name}, {"known", known}});
}

val view(RunAnalysis& analysis, const val& wanted, Index place, bool by_iteration) {
  return guarded([&] {
    const auto name = wanted.as<std::string>();
    require_view(analysis.plan(), name);
    return field_to_js(Views{analysis, place, by_iteration}, name);
  });
}

val result(Solver& solver) {
  return guarded([&] { return to_js(solver.result()); });
}

val outline(Stepper& stepper) {
  return guarded([&] { return to_js(stepper); });
}

val frame(Stepper& stepper, Index position) {
  return guarded([&] { return to_js(stepper.frame(position)); });
}

val draw_worksheet(const val& exercise, std::uint32_t seed) {
  return guarded([&] { return to_js(practice::draw(exercise_from(exercise), seed)); });
}

val mark_worksheet(const val& exercise, std::uint32_t seed, const val& answers) {
  return guarded([&] {
    const Vector<double> numbers = vector_from(answers);
    return to_js(practice::mark(practice::draw(exercise_from(exercise), seed),
                                {numbers.data(), static_cast<std::size_t>(numbers.size())}));
  });
}

} // namespace

EMSCRIPTEN_BINDINGS(krylov) {
  emscripten::function("registry", &registry);
  emscripten::function("describe", &describe_problem);
  emscripten::function("openPlan", &open<Plan, val>);
  emscripten::function("openSolver", &open_solver<val>);
  emscripten::function("openStepper", &open_stepper<val>);
  emscripten::function("openAnalysis", &open_analysis<val>);
  emscripten::function("drawWorksheet", &draw_worksheet);
  emscripten::function("markWorksheet", &mark_worksheet);
  emscripten::function("loadProblem", &load_problem);
  emscripten::function("readList", &read_list);
  emscripten::class_<LoadedProblem>("LoadedProblem")
      .smart_ptr<std::shared_ptr<LoadedProblem>>("LoadedProblemHandle")
      .function("inspect", &inspect_problem)
      .function("system", &system_of);
  emscripten::class_<Plan>("Plan")
      .smart_ptr<std::shared_ptr<Plan>>("PlanHandle")
      .function("openSolver", &open_solver<Plan>)
      .function("openStepper", &open_stepper<Plan>);
  emscripten::class_<RunAnalysis>("RunAnalysis")
      .smart_ptr<std::shared_ptr<RunAnalysis>>("RunAnalysisHandle")
      .function("view", &view);
  emscripten::class_<Solver>("Solver")
      .smart_ptr<std::shared_ptr<Solver>>("SolverHandle")
      .function("advance", &advance<Solver>)
      .function("result", &result);
  emscripten::class_<Stepper>("Stepper")
      .smart_ptr<std::shared_ptr<Stepper>>("StepperHandle")
      .function("advance", &advance<Stepper>)
      .function("outline", &outline)
      .function("frame", &frame)
      .function("openAnalysis", &open_analysis<Stepper>);
}

} // namespace krylov::wasm
