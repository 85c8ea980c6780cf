#pragma once

#include "krylov/solve.hpp"
#include "krylov/stepping/stepper.hpp"

#include <emscripten/val.h>

/// From the core's types to plain JavaScript values, as web/engine/types.ts declares them.
namespace krylov::wasm {

emscripten::val to_js(const Error& error);
emscripten::val to_js(const Description& description);
emscripten::val to_js(const Progress& progress);
emscripten::val to_js(const Result& result);
emscripten::val to_js(const Frame& frame);
emscripten::val outline_to_js(const Stepper& stepper);
emscripten::val registry_to_js();

} // namespace krylov::wasm
