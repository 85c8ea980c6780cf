#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/theories/processes.hpp"
#include "krylov/dense.hpp"
#include "krylov/methods/processes/projection.hpp"
#include "krylov/parts/process.hpp"
#include "krylov/parts/small_system.hpp"
#include "krylov/random.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Projection final
    : public Copyable<Projection<Scalar>, MethodOf<algorithms::Projection<Scalar>, Scalar>> {
public:
  using Copyable<Projection, MethodOf<algorithms::Projection<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("projection"); }
};

} // namespace krylov
