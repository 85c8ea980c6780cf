#pragma once

#include "krylov/kernels.hpp"
#include "krylov/random.hpp"

#include <vector>

namespace krylov {

/// `count` orthonormal vectors of length `size` (count <= size), drawn from `seed`. The first is
/// along `first` if that is given and is not zero.
template <class Scalar>
std::vector<Vector<Scalar>> shadow_space(Index size, Index count, std::uint64_t seed,
                                         const Vector<Scalar>* first = nullptr) {
  Random random(seed);
  std::vector<Vector<Scalar>> space;
  while (static_cast<Index>(space.size()) < count) {
    Vector<Scalar> p = first != nullptr ? *first : random.vector<Scalar>(size);
    first = nullptr;
    const RealOf<Scalar> drawn = kernels::norm(p);
    for (int pass = 0; pass < 2; ++pass) { // the second removes what rounding left of the first
      for (const Vector<Scalar>& q : space) kernels::add_scaled(p, -kernels::dot(q, p), q);
    }
    const RealOf<Scalar> length = kernels::norm(p);
    if (!(length > std::sqrt(epsilon<Scalar>) * drawn)) continue;
    kernels::scale(p, Scalar(1 / length));
    space.push_back(std::move(p));
  }
  return space;
}

} // namespace krylov
