#pragma once

#include "krylov/algebra/matrix.hpp"

#include <functional>

namespace krylov {

/// Of the Hermitian part (A + A^H) / 2.
struct Definiteness {
  enum class Kind { positive, negative, indefinite, semidefinite, not_definite, unknown };
  /// What shows it.
  enum class Proof { diagonal, dominance, factorisation, curvature, none };

  Kind kind;
  Proof proof;
};

/// Whether a real symmetric matrix with a positive diagonal has a direction of negative curvature.
using CurvatureSearch = std::function<bool(const Matrix&)>;

/// For a square matrix. Where a factorisation would take more than `work` multiplications, only the
/// search can still decide.
Definiteness definiteness_within(const Matrix& A, double work, const CurvatureSearch& search = {});

} // namespace krylov
