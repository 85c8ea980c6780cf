#pragma once

#include "krylov/methods/processes/two_sided_lanczos.hpp"
#include "krylov/parts/process.hpp"
#include "krylov/random.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class TwoSidedLanczos final
    : public Copyable<TwoSidedLanczos<Scalar>,
                      MethodOf<algorithms::TwoSidedLanczos<Scalar>, Scalar>> {
public:
  using Copyable<TwoSidedLanczos, MethodOf<algorithms::TwoSidedLanczos<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("two-sided-lanczos"); }
};

} // namespace krylov
