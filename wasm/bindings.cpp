#include "from_js.hpp"
#include "to_js.hpp"

#include <emscripten/bind.h>
#include <emscripten/emscripten.h>
#include <new>

namespace krylov::wasm {
namespace {

using emscripten::val;

/// `{ value }` or `{ error }`: no C++ exception may unwind into JavaScript, where it would be
/// opaque and would leave the stack pointer behind.
template <class Action> val guarded(Action action) {
  val reply = val::object();
  try {
    reply.set("value", action());
  } catch (const Error& error) {
    reply.set("error", to_js(error));
  } catch (const std::bad_alloc&) {
    reply.set("error", to_js(Error("out-of-memory")));
  }
  return reply;
}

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

val describe_problem(const val& problem) {
  return guarded([&] { return to_js(describe(problem_from(problem))); });
}

val open_solver(const val& request, bool diagnostics) {
  return guarded([&] {
    return val(std::make_shared<Solver>(problem_from(request["problem"]), experiment_from(request),
                                        diagnostics ? Diagnostics::on : Diagnostics::off));
  });
}

val open_stepper(const val& request) {
  return guarded([&] {
    return val(
        std::make_shared<Stepper>(problem_from(request["problem"]), experiment_from(request)));
  });
}

val result(Solver& solver) {
  return guarded([&] { return to_js(solver.result()); });
}

val outline(Stepper& stepper) {
  return guarded([&] { return outline_to_js(stepper); });
}

val frame(Stepper& stepper, Index position) {
  return guarded([&] { return to_js(stepper.frame(position)); });
}

} // namespace

EMSCRIPTEN_BINDINGS(krylov) {
  emscripten::function("registry", &registry_to_js);
  emscripten::function("describe", &describe_problem);
  emscripten::function("openSolver", &open_solver);
  emscripten::function("openStepper", &open_stepper);
  emscripten::class_<Solver>("Solver")
      .smart_ptr<std::shared_ptr<Solver>>("SolverHandle")
      .function("advance", &advance<Solver>)
      .function("result", &result);
  emscripten::class_<Stepper>("Stepper")
      .smart_ptr<std::shared_ptr<Stepper>>("StepperHandle")
      .function("advance", &advance<Stepper>)
      .function("outline", &outline)
      .function("frame", &frame);
}

} // namespace krylov::wasm
