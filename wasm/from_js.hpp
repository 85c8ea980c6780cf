#pragma once

#include "krylov/experiment.hpp"

#include <emscripten/val.h>

/// From JavaScript values to the core's types. The engine client has checked their shape; the core
/// checks their meaning.
namespace krylov::wasm {

Problem problem_from(const emscripten::val& problem);
Experiment experiment_from(const emscripten::val& request);

} // namespace krylov::wasm
