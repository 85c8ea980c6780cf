#pragma once

#include "krylov/analysis/theories/idr.hpp"
#include "krylov/methods/idr/idrs.hpp"
#include "krylov/parts/idr_base.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Idrs final : public Copyable<Idrs<Scalar>, MethodOf<algorithms::Idrs<Scalar>, Scalar>> {
public:
  using Copyable<Idrs, MethodOf<algorithms::Idrs<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("idrs"); }
};

} // namespace krylov
