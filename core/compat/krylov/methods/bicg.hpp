#pragma once

#include "krylov/method.hpp"
#include "krylov/methods/biorthogonal/bicg.hpp"
#include "krylov/random.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Bicg final : public Copyable<Bicg<Scalar>, MethodOf<algorithms::Bicg<Scalar>, Scalar>> {
public:
  using Wide = WideOf<Scalar>;
  using Copyable<Bicg, MethodOf<algorithms::Bicg<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("bicg"); }
};

} // namespace krylov
