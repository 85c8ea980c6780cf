#pragma once

#include "krylov/methods/arnoldi/gmres.hpp"
#include "krylov/parts/arnoldi_solver.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Gmres final : public Copyable<Gmres<Scalar>, MethodOf<algorithms::Gmres<Scalar>, Scalar>> {
public:
  using Copyable<Gmres, MethodOf<algorithms::Gmres<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("gmres"); }
  [[nodiscard]] Vector<Scalar> iterate_now(Trace& trace) const {
    return this->iterates(trace).template column<Scalar>(0);
  }
};

} // namespace krylov
