// BiCGSTAB: a BiCG step, then a one-dimensional minimal-residual step. Van der Vorst, 1992.
#pragma once

#include "krylov/iteration/algorithm.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Bicgstab {
  Vector<Scalar> x, r, shadow, p, v, t, store;
  RealOf<Scalar> r_norm = 0, shadow_norm = 0;
  Scalar rho = 0;
  Index k = 0;

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x, or M^-1 (b - A x) if M is on the left
    rho = ops.squared_norm(r);
    trace.set({"r", 0}, r).line("residual");

    shadow = r;
    shadow_norm = r_norm = std::sqrt(real(rho));
    trace.set({"shadow"}, shadow).set({"rho", 0}, rho).line("shadow");

    p = r;
    trace.set({"p", 0}, p).line("first-direction");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    if (vanishes(rho, shadow_norm * r_norm)) return Step::breakdown(Reason::shadow_orthogonal);

    const auto& p_hat = ops.precondition_right(p, store); // M^-1 p if M is on the right, or else p
    if (ops.M_on_right()) trace.set({"p-hat", k}, p_hat).line("first-precondition");
    ops.multiply_by_A(p_hat, v); // v = A p_hat
    ops.precondition_left(v);    // v = M^-1 v if M is on the left
    trace.set({"v", k}, v).line("first-product");

    const auto pivot = dot_unless_zero(ops, shadow, shadow_norm, v); // (shadow, v)
    if (!pivot) return Step::breakdown(Reason::pivot_vanished);
    const Scalar alpha = rho / *pivot; // makes s orthogonal to the shadow vector
    trace.set({"alpha", k}, alpha).line("alpha");

    Vector<Scalar>& s = r;                        // s takes the place of r
    add_scaled(x, alpha, p_hat);                  // x += alpha p_hat
    r_norm = std::sqrt(ops.update(s, -alpha, v)); // s = r - alpha v
    trace.set({"x"}, x).set({"s", k}, s).line("first-half");

    const bool done = ops.converged(x, r_norm, trace);
    if (done) trace.set({"r", k + 1}, s);
    trace.line("half-test");
    if (done) return Step::last(Reason::tolerance_met);

    const auto& s_hat = ops.precondition_right(s, store); // M^-1 s if M is on the right, or else s
    if (ops.M_on_right()) trace.set({"s-hat", k}, s_hat).line("second-precondition");
    ops.multiply_by_A(s_hat, t); // t = A s_hat
    ops.precondition_left(t);    // t = M^-1 t if M is on the left
    trace.set({"t", k}, t).line("second-product");

    const auto [t_s, t_t] = ops.project(s, t); // (t, s) and (t, t)
    if (orthogonal(t_s, std::sqrt(t_t), r_norm)) return Step::last(Reason::omega_vanished);
    const Scalar omega = t_s / t_t; // minimises the norm of s - omega t
    trace.set({"omega", k}, omega).line("omega");

    add_scaled(x, omega, s_hat);                  // x += omega s_hat
    r_norm = std::sqrt(ops.update(r, -omega, t)); // r = s - omega t
    trace.set({"x"}, x).set({"r", k + 1}, r).line("second-half");

    const Scalar old_rho = std::exchange(rho, ops.dot(shadow, r)); // rho = (shadow, r)
    trace.set({"rho", k + 1}, rho).line("rho");

    const Scalar beta = (rho / old_rho) * (alpha / omega);
    trace.set({"beta", k}, beta).line("beta");

    add_scaled_twice(p, -omega, v, beta, r); // p = r + beta (p - omega v)
    trace.set({"p", k + 1}, p).line("direction");
    trace.set({"k"}, ++k);
    return {};
  }

  static Index next_products() { return 2; }
  static Index stored_vectors(const Operations<Scalar>&) { return 6; }
};

} // namespace krylov::algorithms
