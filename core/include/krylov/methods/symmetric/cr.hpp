// Conjugate residuals: CG in the inner product of A, which minimises the residual. Stiefel, 1955.
#pragma once

#include "krylov/iteration/algorithm.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Cr {
  using Real = RealOf<Scalar>;

  Vector<Scalar> x, r, t, p, w, z_store, u_store;
  Real r_squared = 0, rho = 0;
  Index k = 0;

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x
    r_squared = ops.squared_norm(r);
    trace.set({"r", 0}, r).line("residual");

    if (ops.preconditioned()) {
      trace.set({"z", 0}, ops.precondition(r, z_store)).line("precondition");
    }
    p = w = Vector<Scalar>::Zero(r.size());
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    const Vector<Scalar>& z = ops.preconditioned() ? z_store : r; // z = M^-1 r, or r without M
    ops.multiply(z, t);                                           // t = A z
    const Real previous_rho = std::exchange(rho, real(ops.dot(z, t)));
    trace.set({"t", k}, t).set({"rho", k}, rho).line("product");
    if (orthogonal(rho, norm(z), norm(t))) return Step::breakdown(Reason::neutral_residual);

    const Scalar beta = k == 0 ? 0 : rho / previous_rho; // makes the new w orthogonal to the old
    trace.set({"beta", k}, beta).line("beta");

    scale_and_add(p, beta, z); // p = z + beta p
    trace.set({"p", k}, p).line("direction");

    scale_and_add(w, beta, t); // w = t + beta w, which is A p without a product
    trace.set({"w", k}, w).line("image");

    const Vector<Scalar>& u = ops.precondition(w, u_store); // u = M^-1 w, or w without M
    if (ops.preconditioned()) trace.set({"u", k}, u).line("precondition-image");

    const Real w_squared = real(ops.dot(w, u));
    if (w_squared <= 0) {
      return Step::breakdown(ops.preconditioned() ? Reason::preconditioner_not_definite
                                                  : Reason::singular_matrix);
    }
    const Scalar alpha = rho / w_squared; // minimises the residual along p
    trace.set({"alpha", k}, alpha).line("alpha");

    add_scaled(x, alpha, p); // x += alpha p
    trace.set({"x", k + 1}, x).line("move");

    r_squared = ops.update(r, -alpha, w); // r -= alpha w
    if (ops.preconditioned()) {
      add_scaled(z_store, -alpha, u); // z -= alpha u
      trace.set({"z", k + 1}, z_store);
    }
    trace.set({"r", k + 1}, r).line("update");

    trace.set({"k"}, ++k);
    return {};
  }

  [[nodiscard]] Real residual_norm() const { return std::sqrt(r_squared); }
  static Index stored_vectors(const Operations<Scalar>& ops) {
    return ops.preconditioned() ? 7 : 5;
  }
};

} // namespace krylov::algorithms
