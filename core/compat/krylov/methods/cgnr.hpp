#pragma once

#include "krylov/method.hpp"
#include "krylov/methods/normal_equations/cgnr.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Cgnr final : public Copyable<Cgnr<Scalar>, MethodOf<algorithms::Cgnr<Scalar>, Scalar>> {
public:
  using Copyable<Cgnr, MethodOf<algorithms::Cgnr<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("cgnr"); }
};

} // namespace krylov
