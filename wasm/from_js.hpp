#pragma once

#include "krylov/experiment.hpp"
#include "krylov/practice/worksheet.hpp"

#include <emscripten/val.h>

/// From JavaScript values to the core's types. The engine client has checked their shape; the core
/// checks their meaning.
namespace krylov::wasm {

Problem problem_from(const emscripten::val& problem);
Experiment experiment_from(const emscripten::val& request);
practice::Exercise exercise_from(const emscripten::val& exercise);
Vector<double> vector_from(const emscripten::val& array);

} // namespace krylov::wasm
