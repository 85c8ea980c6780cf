#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/theories/stationary.hpp"
#include "krylov/method.hpp"
#include "krylov/methods/stationary/richardson.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Richardson final
    : public Copyable<Richardson<Scalar>, MethodOf<algorithms::Richardson<Scalar>, Scalar>> {
public:
  using Copyable<Richardson, MethodOf<algorithms::Richardson<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("richardson"); }
};

} // namespace krylov
