// Conjugate gradients, for symmetric positive definite A. Hestenes and Stiefel, 1952.
// `ops` counts the products and inner products. `trace` is told of each line once it has run.
#pragma once

#include "krylov/iteration/algorithm.hpp"
#include "krylov/methods/symmetric/negative_divisor.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Cg {
  using Real = RealOf<Scalar>;

  Vector<Scalar> x, r, p, w, z_store;
  Real r_squared = 0;
  Real rho = 0; // (r, z), where z = M^-1 r. Without a preconditioner M, z is r itself.
  Real curvature = 0;
  Index k = 0;
  bool goes_on; // past a negative divisor, which shows that A or M is not positive definite

  explicit Cg(const Operations<Scalar>& ops)
      : goes_on(ops.settings().has("indefinite") && ops.settings().flag("indefinite")) {}

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x
    r_squared = ops.squared_norm(r);
    trace.set({"r", 0}, r).line("residual");

    p = ops.precondition(r, z_store); // p = z
    rho = ops.preconditioned() ? real(ops.dot(r, p)) : r_squared;
    if (ops.preconditioned()) trace.set({"z", 0}, p);
    trace.set({"p", 0}, p).line("first-direction");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    if (stops_at(rho)) return Step::breakdown(Reason::preconditioner_not_definite);

    const Scalar p_w = ops.multiply_and_dot(p, w, p); // w = A p, and (p, w) in the same pass
    trace.set({"w", k}, w).line("product");

    curvature = real(ops.counted(p_w));
    if (stops_at(curvature)) return Step::breakdown(Reason::not_positive_definite);
    const Scalar alpha = rho / curvature; // minimises the energy along p
    trace.set({"alpha", k}, alpha).line("alpha");

    add_scaled(x, alpha, p); // x += alpha p
    trace.set({"x", k + 1}, x).line("move");

    r_squared = ops.update(r, -alpha, w); // r -= alpha w, and (r, r) in the same pass
    trace.set({"r", k + 1}, r).line("update");

    const Vector<Scalar>& z = ops.precondition(r, z_store); // z = M^-1 r
    const Real new_rho = ops.preconditioned() ? real(ops.dot(r, z)) : r_squared;
    if (ops.preconditioned()) trace.set({"z", k + 1}, z).line("precondition");

    const Scalar beta = new_rho / rho; // makes the new p conjugate to the old one
    rho = new_rho;
    trace.set({"beta", k}, beta).line("beta");

    scale_and_add(p, beta, z); // p = z + beta p
    trace.set({"p", k + 1}, p).line("direction");

    trace.set({"k"}, ++k);
    return {};
  }

  [[nodiscard]] bool stops_at(Real divisor) const {
    return divisor == 0 || (divisor < 0 && !goes_on);
  }
  [[nodiscard]] Outputs outputs(const Operations<Scalar>&) const {
    return goes_on ? Outputs{} : negative_divisor(rho < 0 ? rho : curvature);
  }
  [[nodiscard]] Real residual_norm() const { return std::sqrt(r_squared); }
  static Index stored_vectors(const Operations<Scalar>& ops) {
    return ops.preconditioned() ? 5 : 4;
  }
};

} // namespace krylov::algorithms
