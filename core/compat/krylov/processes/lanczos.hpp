#pragma once

#include "krylov/methods/processes/lanczos.hpp"
#include "krylov/parts/arnoldi_basis.hpp"
#include "krylov/parts/lanczos_recurrence.hpp"
#include "krylov/parts/process.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Lanczos final
    : public Copyable<Lanczos<Scalar>, MethodOf<algorithms::Lanczos<Scalar>, Scalar>> {
public:
  using Copyable<Lanczos, MethodOf<algorithms::Lanczos<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("lanczos"); }
};

} // namespace krylov
