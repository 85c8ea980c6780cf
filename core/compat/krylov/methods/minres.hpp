#pragma once

#include "krylov/methods/symmetric/minres.hpp"
#include "krylov/parts/arnoldi_basis.hpp"
#include "krylov/parts/givens.hpp"
#include "krylov/parts/lanczos_recurrence.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Minres final : public Copyable<Minres<Scalar>, MethodOf<algorithms::Minres<Scalar>, Scalar>> {
public:
  using Copyable<Minres, MethodOf<algorithms::Minres<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("minres"); }
};

} // namespace krylov
