#pragma once

#include "krylov/methods/idr/idrs_prototype.hpp"
#include "krylov/parts/idr_base.hpp"
#include "krylov/parts/small_system.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class IdrsPrototype final
    : public Copyable<IdrsPrototype<Scalar>, MethodOf<algorithms::IdrsPrototype<Scalar>, Scalar>> {
public:
  using Copyable<IdrsPrototype, MethodOf<algorithms::IdrsPrototype<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("idrs-prototype"); }
};

} // namespace krylov
