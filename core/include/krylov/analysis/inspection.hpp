#pragma once

#include "krylov/problem.hpp"
#include "krylov/stepping/frame.hpp"

/// What can be said of a system before anything is run on it.
namespace krylov {

/// Of the Hermitian part (A + A^H) / 2.
struct Definiteness {
  enum class Kind { positive, negative, indefinite, semidefinite, not_definite, unknown };
  /// What shows it.
  enum class Proof { diagonal, dominance, factorisation, curvature, none };

  Kind kind;
  Proof proof;
};

/// For a square matrix. It gives up, with `unknown`, after about a second's work.
Definiteness definiteness_of(const Matrix& A);

inline constexpr auto advice_reasons = std::to_array<std::string_view>(
    {"definite", "perhaps-definite", "symmetric", "optimal", "lean", "tall", "wide", "several",
     "applies", "no-guarantee", "needs-square", "needs-symmetric", "needs-definite",
     "zero-diagonal"});

struct Advice {
  enum class Verdict { recommended, possible, unsuitable };

  std::string method;
  Verdict verdict;
  Code<advice_reasons> reason;
};

struct Inspection {
  Description description;
  Field pattern;
  /// Nothing for a rectangular matrix.
  std::optional<Definiteness> definiteness;
  Index zeros_on_diagonal;
  /// For each solver, in the order of the registry.
  std::vector<Advice> advice;
};

Inspection inspect(const Problem& problem);

/// The nonzeros in each of at most 128 x 128 blocks, from the top row down.
Field pattern_of(const Matrix& A);

} // namespace krylov
