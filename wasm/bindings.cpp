#include "from_js.hpp"
#include "krylov/analysis/views.hpp"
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
  } catch (const std::exception& fault) {
    reply.set("error",
              object({{"code", "engine-failed"}, {"details", object({{"cause", fault.what()}})}}));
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

template <class Job, class... Settings> val open(const val& request, Settings... settings) {
  return guarded([&] {
    Problem problem = problem_from(request["problem"]);
    const Experiment experiment = experiment_from(request, problem);
    return val(std::make_shared<Job>(std::move(problem), experiment, settings...));
  });
}

val open_solver(const val& request, bool diagnostics) {
  return open<Solver>(request, diagnostics ? Diagnostics::on : Diagnostics::off);
}

val open_stepper(const val& request, Index column) { return open<Stepper>(request, column); }

/// On a thread that also draws the page, only matrices that are factorised in a moment are.
val open_inquiry(const val& request, Index column, bool draws_page) {
  constexpr Index in_a_moment = 150;
  return open<Inquiry>(request, column, draws_page ? in_a_moment : limits::dense_order);
}

val open_source(const val& problem) {
  return guarded([&] { return val(std::make_shared<Source>(source_from(problem))); });
}

/// It also checks the start.
val inspect_source(Source& source, const val& x0) {
  return guarded([&] {
    start_from(x0, source.problem);
    return inspection_to_js(source);
  });
}

val system_of(Source& source, const val& x0) {
  return guarded([&] { return system_to_js(source.problem, start_from(x0, source.problem)); });
}

val read_list(const val& file) {
  return guarded([&] { return to_js(list_from(file)); });
}

val view(Inquiry& inquiry, const std::string& name, Index place, bool by_iteration) {
  return guarded([&] {
    return view_to_js(inquiry, name, [&] {
      return by_iteration ? inquiry.at_iteration(place) : inquiry.at_line(place);
    });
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
  emscripten::function("registry", &registry_to_js);
  emscripten::function("describe", &describe_problem);
  emscripten::function("openSolver", &open_solver);
  emscripten::function("openStepper", &open_stepper);
  emscripten::function("openInquiry", &open_inquiry);
  emscripten::function("drawWorksheet", &draw_worksheet);
  emscripten::function("markWorksheet", &mark_worksheet);
  emscripten::function("openSource", &open_source);
  emscripten::function("readList", &read_list);
  emscripten::class_<Source>("Source")
      .smart_ptr<std::shared_ptr<Source>>("SourceHandle")
      .function("inspect", &inspect_source)
      .function("system", &system_of);
  emscripten::class_<Inquiry>("Inquiry")
      .smart_ptr<std::shared_ptr<Inquiry>>("InquiryHandle")
      .function("view", &view);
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
