#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/theories/processes.hpp"
#include "krylov/dense.hpp"
#include "krylov/methods/processes/power_basis.hpp"
#include "krylov/parts/process.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class PowerBasis final
    : public Copyable<PowerBasis<Scalar>, MethodOf<algorithms::PowerBasis<Scalar>, Scalar>> {
public:
  using Copyable<PowerBasis, MethodOf<algorithms::PowerBasis<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("power-basis"); }
};

} // namespace krylov
