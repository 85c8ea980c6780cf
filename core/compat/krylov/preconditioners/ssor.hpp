#pragma once

#include "krylov/preconditioners/factored.hpp"
#include "krylov/preconditioning/ssor.hpp"

namespace krylov {

template <class Scalar> class Ssor final : public SsorPreconditioner<Scalar> {
public:
  Ssor(const LinearOperator<Scalar>& A, const Settings& settings)
      : SsorPreconditioner<Scalar>({A.scaled(), settings}) {}
};

} // namespace krylov
