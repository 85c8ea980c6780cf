#pragma once

#include "krylov/methods/arnoldi/arnoldi_listing.hpp"
#include "krylov/methods/arnoldi/gmres.hpp"
#include "krylov/parts/basis.hpp"

namespace krylov {

template <class Scalar> class ArnoldiBasis {
public:
  using Real = RealOf<Scalar>;

  Real begin(Method<Scalar>& method, Vector<Scalar> r, Trace& trace) {
    return vectors_.begin(method, std::move(r), trace);
  }
  Vector<Scalar> extend(Method<Scalar>& method, Real negligible, Trace& trace) {
    return vectors_.step(method, negligible, trace);
  }
  [[nodiscard]] const Basis<Scalar>& Q() const { return vectors_.Q; }
  [[nodiscard]] const Basis<Scalar>& directions() const {
    return vectors_.Z.size() > 0 ? vectors_.Z : vectors_.Q;
  }
  void add_to(Operations<Scalar>& ops, Vector<Scalar>& x, const Vector<Scalar>& y) const {
    vectors_.add_to(ops, x, y);
  }

private:
  algorithms::ArnoldiVectors<Scalar> vectors_;
};

} // namespace krylov
