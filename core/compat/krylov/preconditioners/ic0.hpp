#pragma once

#include "krylov/preconditioners/factored.hpp"
#include "krylov/preconditioning/ic0.hpp"

namespace krylov {

template <class Scalar> class Ic0 final : public IncompleteCholesky<Scalar> {
public:
  Ic0(const LinearOperator<Scalar>& A, const Settings& settings)
      : IncompleteCholesky<Scalar>({A.scaled(), settings}) {}
};

} // namespace krylov
