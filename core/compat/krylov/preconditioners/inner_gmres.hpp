#pragma once

#include "krylov/methods/arnoldi/gmres_preconditioner.hpp"
#include "krylov/methods/gmres.hpp"

namespace krylov {

template <class Scalar> class InnerGmres final : public GmresPreconditioner<Scalar> {
public:
  InnerGmres(const LinearOperator<Scalar>& A, const Settings& settings)
      : GmresPreconditioner<Scalar>({A.scaled(), settings}) {}
};

} // namespace krylov
