#pragma once

#include "krylov/method.hpp"
#include "krylov/methods/symmetric/cr.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Cr final : public Copyable<Cr<Scalar>, MethodOf<algorithms::Cr<Scalar>, Scalar>> {
public:
  using Copyable<Cr, MethodOf<algorithms::Cr<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("cr"); }
};

} // namespace krylov
