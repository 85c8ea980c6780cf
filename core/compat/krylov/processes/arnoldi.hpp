#pragma once

#include "krylov/methods/processes/arnoldi.hpp"
#include "krylov/parts/arnoldi_basis.hpp"
#include "krylov/parts/process.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Arnoldi final
    : public Copyable<Arnoldi<Scalar>, MethodOf<algorithms::Arnoldi<Scalar>, Scalar>> {
public:
  using Copyable<Arnoldi, MethodOf<algorithms::Arnoldi<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("arnoldi"); }
};

} // namespace krylov
