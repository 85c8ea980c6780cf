#pragma once

#include "krylov/preconditioning/factored.hpp"

namespace krylov {

/// With A = L + D + U, M = (D + omega L) D^-1 (D + omega U) / (omega (2 - omega)): a forward and a
/// backward sweep of successive over-relaxation.
template <class Scalar> class SsorPreconditioner : public Factored<Scalar> {
public:
  static PreconditionerInfo info() { return {"ssor", {real_option("omega", 1, 0.001, 1.999)}}; }

  explicit SsorPreconditioner(const PreconditionerContext<Scalar>& context)
      : Factored<Scalar>(Factored<Scalar>::affordable(context)) {
    const auto omega = static_cast<RealOf<Scalar>>(context.settings.real("omega"));
    const Vector<Scalar> diagonal = context.matrix.entries().diagonal();
    for (Index i = 0; i < diagonal.size(); ++i) {
      context.check_cancelled(i);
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
