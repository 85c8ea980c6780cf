#pragma once

#include "krylov/analysis/krylov_space.hpp"

#include <optional>

namespace krylov {

/// The extreme Ritz values, which lie within the spectrum and move outwards with each step.
struct SpectrumEnds {
  double lowest;
  double highest;
  Index steps;
  /// The space was invariant, or the second half of the steps moved neither by a hundredth.
  bool settled;
};

/// Of W A, for Hermitian A and W, after some steps of Lanczos from a random vector. Nothing if W
/// turns out to be indefinite, or the numbers overflow.
std::optional<SpectrumEnds> spectrum_ends(const LinearMap& A, const LinearMap& W, Index order,
                                          Index steps);

} // namespace krylov
