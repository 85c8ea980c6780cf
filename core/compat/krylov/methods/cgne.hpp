#pragma once

#include "krylov/method.hpp"
#include "krylov/methods/normal_equations/cgne.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Cgne final : public Copyable<Cgne<Scalar>, MethodOf<algorithms::Cgne<Scalar>, Scalar>> {
public:
  using Copyable<Cgne, MethodOf<algorithms::Cgne<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("cgne"); }
};

} // namespace krylov
