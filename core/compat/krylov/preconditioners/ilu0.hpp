#pragma once

#include "krylov/preconditioners/factored.hpp"
#include "krylov/preconditioning/ilu0.hpp"

namespace krylov {

template <class Scalar> class Ilu0 final : public IncompleteLu<Scalar> {
public:
  Ilu0(const LinearOperator<Scalar>& A, const Settings& settings)
      : IncompleteLu<Scalar>({A.scaled(), settings}) {}
};

} // namespace krylov
