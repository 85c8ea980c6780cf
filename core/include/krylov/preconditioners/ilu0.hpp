#pragma once

#include "krylov/preconditioners/factored.hpp"

namespace krylov {

/// Incomplete LU on the pattern of A (Meijerink and van der Vorst, 1977). Eigen's IncompleteLUT
/// drops by size and reorders: another factorisation.
template <class Scalar> class Ilu0 final : public Factored<Scalar> {
public:
  static PreconditionerInfo info() { return {"ilu0"}; }

  Ilu0(const LinearOperator<Scalar>& A, const Settings& /*settings*/)
      : Factored<Scalar>(A.matrix()) {
    this->eliminate([this](Index row, Scalar pivot) { this->check_pivot("ilu0", row, pivot); });
  }
};

} // namespace krylov
