// Steepest descent for symmetric positive definite A: an exact line search along the residual.
// Cauchy, 1847.
#pragma once

#include "krylov/iteration/algorithm.hpp"
#include "krylov/methods/symmetric/negative_divisor.hpp"

namespace krylov::algorithms {

template <class Scalar> struct SteepestDescent {
  using Real = RealOf<Scalar>;

  Vector<Scalar> x, r, w, z_store;
  Real r_squared = 0, curvature = 0;
  Index k = 0;

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x
    r_squared = ops.squared_norm(r);
    trace.set({"r", 0}, r).line("residual");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    const Vector<Scalar>& z = ops.precondition(r, z_store); // z = M^-1 r, or r without M
    if (ops.preconditioned()) trace.set({"z", k}, z).line("precondition");

    ops.multiply(z, w); // w = A z
    trace.set({"w", k}, w).line("product");

    curvature = real(ops.dot(z, w));
    if (curvature <= 0) return Step::breakdown(Reason::not_positive_definite);
    const Scalar slope = ops.preconditioned() ? ops.dot(z, r) : r_squared;
    const Scalar alpha = slope / curvature; // minimises the energy along z
    trace.set({"alpha", k}, alpha).line("alpha");

    add_scaled(x, alpha, z); // x += alpha z
    trace.set({"x", k + 1}, x).line("move");

    r_squared = ops.update(r, -alpha, w); // r -= alpha w
    trace.set({"r", k + 1}, r).line("update");

    trace.set({"k"}, ++k);
    return {};
  }

  [[nodiscard]] Outputs outputs(const Operations<Scalar>&) const {
    return negative_divisor(curvature);
  }
  [[nodiscard]] Real residual_norm() const { return std::sqrt(r_squared); }
  static Index stored_vectors(const Operations<Scalar>& ops) {
    return ops.preconditioned() ? 4 : 3;
  }
};

} // namespace krylov::algorithms
