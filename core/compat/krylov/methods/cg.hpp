#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/theories/symmetric.hpp"
#include "krylov/method.hpp"
#include "krylov/methods/symmetric/cg.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Cg final : public Copyable<Cg<Scalar>, MethodOf<algorithms::Cg<Scalar>, Scalar>> {
public:
  using Copyable<Cg, MethodOf<algorithms::Cg<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("cg"); }
};

} // namespace krylov
