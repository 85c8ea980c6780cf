#pragma once

#include "krylov/preconditioning/factored.hpp"

namespace krylov {

/// Incomplete LU on the pattern of A (Meijerink and van der Vorst, 1977). Eigen's IncompleteLUT
/// drops by size and reorders: another factorisation.
template <class Scalar> class IncompleteLu : public Factored<Scalar> {
public:
  static PreconditionerInfo info() { return {"ilu0"}; }

  explicit IncompleteLu(const PreconditionerContext<Scalar>& context)
      : Factored<Scalar>(Factored<Scalar>::affordable(context)) {
    this->eliminate([&](Index row, Scalar pivot) {
      context.check_cancelled(row);
      this->check_pivot("ilu0", row, pivot);
    });
  }
};

} // namespace krylov
