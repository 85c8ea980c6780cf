#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/theories/arnoldi.hpp"
#include "krylov/methods/arnoldi/fom.hpp"
#include "krylov/parts/arnoldi_solver.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Fom final : public Copyable<Fom<Scalar>, MethodOf<algorithms::Fom<Scalar>, Scalar>> {
public:
  using Copyable<Fom, MethodOf<algorithms::Fom<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("fom"); }
  [[nodiscard]] Vector<Scalar> iterate_now(Trace& trace) const {
    return this->iterates(trace).template column<Scalar>(0);
  }
};

} // namespace krylov
