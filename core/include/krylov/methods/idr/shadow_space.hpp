#pragma once

#include "krylov/algebra/gram_schmidt.hpp"
#include "krylov/algebra/random.hpp"
#include "krylov/iteration/basis.hpp"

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
    p = orthogonal_part(std::move(p), space);
    const RealOf<Scalar> length = kernels::norm(p);
    if (!(length > std::sqrt(epsilon<Scalar>) * drawn)) continue;
    kernels::scale(p, Scalar(1 / length));
    space.push_back(std::move(p));
  }
  return space;
}

/// The shadow vectors that the options of IDR(s) ask for, given the first residual.
template <class Scalar>
Basis<Scalar> draw_shadow_vectors(const Operations<Scalar>& ops, const Vector<Scalar>& r,
                                  Trace& trace) {
  const Settings& options = ops.settings();
  const Vector<Scalar>* first = options.is("shadow", "r0") ? &r : nullptr;
  Basis<Scalar> P;
  for (Vector<Scalar>& p : shadow_space(r.size(), options.integer("s"), options.seed(), first)) {
    P.push(std::move(p));
    trace.set({"p", P.size()}, P.back());
  }
  return P;
}

} // namespace krylov
