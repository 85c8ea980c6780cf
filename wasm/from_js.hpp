#pragma once

#include "krylov/exercises/worksheet.hpp"
#include "krylov/running/plan.hpp"
#include "loaded_problem.hpp"

#include <emscripten/val.h>

/// From JavaScript values to the core's types. The engine client has checked their shape; the core
/// checks their meaning.
namespace krylov::wasm {

LoadedProblem loaded_problem_from(const emscripten::val& problem);
/// It may be `{ loaded }`, a LoadedProblem that has been read before.
Problem problem_from(const emscripten::val& problem);
std::optional<Vector<double>> start_from(const emscripten::val& x0, const Problem& problem);
/// This is where the preconditioner is built.
Plan plan_from(const emscripten::val& request);
Entries list_from(const emscripten::val& file);
practice::Exercise exercise_from(const emscripten::val& exercise);
Vector<double> vector_from(const emscripten::val& array);

} // namespace krylov::wasm
