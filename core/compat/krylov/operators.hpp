#pragma once

#include "krylov/matrix.hpp"
#include "krylov/registry.hpp"
#include "krylov/running/operators.hpp"

namespace krylov {

inline Side Operators::side() const { return released::side_of(placement()); }

inline std::unique_ptr<Operators> Operators::of(const Matrix& A, bool single,
                                                const PreconditionerEntry* preconditioner,
                                                const Settings& settings, Side side) {
  const auto in = [&]<class Scalar>(Scalar, const Matrix::Shared<WideOf<Scalar>>& matrix) {
    const auto make = preconditioner != nullptr ? preconditioner->with<Scalar>(settings) : nullptr;
    return operators_of<Scalar>(std::make_shared<LinearOperator<Scalar>>(matrix, side, make));
  };
  return A.visit([&]<class Wide>(const Matrix::Shared<Wide>& matrix) {
    using Narrow = std::conditional_t<is_complex<Wide>, std::complex<float>, float>;
    return single ? in(Narrow{}, matrix) : in(Wide{}, matrix);
  });
}

} // namespace krylov
