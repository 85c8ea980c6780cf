#pragma once

#include "krylov/preconditioners/factored.hpp"

namespace krylov {

/// With A = L + D + U, M = (D + omega L) D^-1 (D + omega U) / (omega (2 - omega)): a forward and a
/// backward sweep of successive over-relaxation.
template <class Scalar> class Ssor final : public Factored<Scalar> {
public:
  static PreconditionerInfo info() { return {"ssor", {real_option("omega", 1, 0.001, 1.999)}}; }

  Ssor(const LinearOperator<Scalar>& A, const Settings& settings) : Factored<Scalar>(A.matrix()) {
    const auto omega = static_cast<RealOf<Scalar>>(settings.real("omega"));
    const Vector<Scalar> diagonal = A.matrix().diagonal();
    for (Index i = 0; i < diagonal.size(); ++i) {
      this->check_pivot("ssor", i, diagonal[i]);
      for (typename Factored<Scalar>::Entry a(this->factors_, i); a; ++a) {
        if (a.col() < i) {
          a.valueRef() *= omega / diagonal[a.col()];
        } else {
          a.valueRef() /= a.col() == i ? omega * (2 - omega) : 2 - omega;
        }
      }
    }
  }
};

} // namespace krylov
