#pragma once

#include "krylov/problems/problem.hpp"
#include "krylov/readers/read.hpp"

namespace krylov::wasm {

/// A problem, and how its files were read.
struct LoadedProblem {
  Problem problem;
  std::optional<Provenance> matrix{};
  std::optional<Provenance> rhs{};
  bool embedded_rhs = false;
};

} // namespace krylov::wasm
