// Richardson's iteration, 1910: a step of fixed length along the residual.
#pragma once

#include "krylov/iteration/algorithm.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Richardson {
  Vector<Scalar> x, r, z_store;
  Scalar omega = 1;
  RealOf<Scalar> r_squared = 0;
  Index k = 0;

  void start(Operations<Scalar>& ops, Trace& trace) {
    omega = static_cast<RealOf<Scalar>>(step_length(ops));
    trace.set({"omega"}, omega).line("omega");

    x = ops.x0();
    r = ops.first_residual(); // r = b - A x
    r_squared = ops.squared_norm(r);
    trace.set({"r", 0}, r).line("residual");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    const Vector<Scalar>& z = ops.precondition(r, z_store); // z = M^-1 r, or r without M
    if (ops.preconditioned()) trace.set({"z", k}, z).line("precondition");

    add_scaled(x, omega, z); // x += omega z
    trace.set({"x", k + 1}, x).set({"step"}, omega).line("move");

    r = ops.residual_at(x); // r = b - A x
    r_squared = ops.squared_norm(r);
    trace.set({"r", k + 1}, r).line("update");

    trace.set({"k"}, ++k);
    return {};
  }

  static double step_length(const Operations<Scalar>& ops) {
    const ScaledMatrix<Scalar>& A = ops.system().A().scaled();
    if (ops.settings().has("omega")) {
      // The user's omega goes with the user's A, which may have been rescaled.
      return std::ldexp(ops.settings().real("omega"), ops.preconditioned() ? 0 : -A.exponent());
    }
    if (ops.preconditioned()) return 1;
    double largest = 0;
    for (Index row = 0; row < A.entries().rows(); ++row) {
      double sum = 0;
      for (typename SparseMatrix<Scalar>::InnerIterator a(A.entries(), row); a; ++a) {
        sum += std::abs(a.value());
      }
      largest = std::max(largest, sum);
    }
    return largest > 0 ? 1 / largest : 1;
  }

  [[nodiscard]] RealOf<Scalar> residual_norm() const { return std::sqrt(r_squared); }
  static Index stored_vectors(const Operations<Scalar>& ops) {
    return ops.preconditioned() ? 3 : 2;
  }
};

} // namespace krylov::algorithms
