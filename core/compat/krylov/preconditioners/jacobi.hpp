#pragma once

#include "krylov/linear_operator.hpp"
#include "krylov/preconditioning/jacobi.hpp"

namespace krylov {

template <class Scalar> class Jacobi final : public JacobiPreconditioner<Scalar> {
public:
  Jacobi(const LinearOperator<Scalar>& A, const Settings& settings)
      : JacobiPreconditioner<Scalar>({A.scaled(), settings}) {}
};

} // namespace krylov
