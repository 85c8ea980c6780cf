#pragma once

#include "results/run.hpp"
#include "to_js.hpp"

#include <new>

namespace krylov::wasm {

/// Takes nothing from the heap, which may be full to the last byte.
inline val out_of_memory() {
  val error = val::object();
  error.set("code", val("out-of-memory"));
  error.set("details", val::object());
  return error;
}

/// The exception that is being handled, as a `Coded`.
[[gnu::noinline]] inline val current_error() {
  try {
    try {
      throw;
    } catch (const Error& error) {
      return to_js(Coded{error.what(), error.details()});
    } catch (const std::bad_alloc&) {
      return out_of_memory();
    } catch (const std::exception& fault) {
      return to_js(Coded{"engine-failed", {{"cause", fault.what()}}});
    }
  } catch (const std::bad_alloc&) { // Converting an error takes memory too.
    return out_of_memory();
  }
}

/// `{ value }` or `{ error }`: no C++ exception may unwind into JavaScript, where it would be
/// opaque and would leave the stack pointer behind. So a bound function takes no std::string:
/// Embind would allocate it before the guard is up.
template <class Action> val guarded(Action action) {
  val reply = val::object();
  try {
    reply.set("value", action());
  } catch (const std::exception&) {
    reply.set("error", current_error());
  }
  return reply;
}

} // namespace krylov::wasm
