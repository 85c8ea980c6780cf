// CG on A A^H y = b with x = A^H y, which minimises the error. Craig, 1955. With more unknowns than
// equations it finds the solution nearest to x0.
#pragma once

#include "krylov/iteration/algorithm.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Cgne {
  using Real = RealOf<Scalar>;

  Vector<Scalar> x, r, s, p, w, store;
  Real r_squared = 0, previous_r_squared = 0;
  Index k = 0;

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x, or M^-1 (b - A x) if M is on the left
    r_squared = ops.squared_norm(r);
    p = Vector<Scalar>::Zero(x.size());
    trace.set({"r", 0}, r).line("residual");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    ops.multiply_adjoint(r, s); // s = A^H r; with M, A^H M^-H r or M^-H A^H r
    trace.set({"s", k}, s).line("transpose");

    const Scalar beta = k == 0 ? 0 : r_squared / previous_r_squared;
    trace.set({"beta", k}, beta).line("beta");

    scale_and_add(p, beta, s); // p = s + beta p
    trace.set({"p", k}, p).line("direction");

    const Real p_squared = ops.squared_norm(p);
    if (is_rounding(std::sqrt(p_squared), norm(s))) {
      return Step::breakdown(Reason::no_solution);
    }
    const Scalar alpha = r_squared / p_squared; // minimises the error along p
    trace.set({"alpha", k}, alpha).line("alpha");

    const auto& p_hat = ops.precondition_right(p, store); // M^-1 p if M is on the right, or else p
    if (ops.M_on_right()) trace.set({"p-hat", k}, p_hat);
    add_scaled(x, alpha, p_hat); // x += alpha p_hat
    trace.set({"x", k + 1}, x).line("move");

    ops.multiply_by_A(p_hat, w); // w = A p_hat
    ops.precondition_left(w);    // w = M^-1 w if M is on the left
    trace.set({"w", k}, w).line("product");

    previous_r_squared = r_squared;
    r_squared = ops.update(r, -alpha, w); // r -= alpha w
    trace.set({"r", k + 1}, r).line("update");

    trace.set({"k"}, ++k);
    return {};
  }

  [[nodiscard]] Real residual_norm() const { return std::sqrt(r_squared); }
  static Index next_products() { return 2; }
  static Index stored_vectors(const Operations<Scalar>&) { return 5; }
};

} // namespace krylov::algorithms
