// BiCGSTAB: a BiCG step, then a one-dimensional minimal-residual step. Van der Vorst, 1992.
#pragma once

#include "krylov/iteration/algorithm.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Bicgstab {
  Vector<Scalar> x, r, shadow, p, v, t;
  RealOf<Scalar> r_norm = 0, shadow_norm = 0;
  Scalar rho = 0;
  Index k = 0;

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x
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

    ops.multiply(p, v); // v = A p
    trace.set({"v", k}, v).line("first-product");

    const auto [pivot, v_squared] = dot_pair(shadow, v, v); // (shadow, v) and (v, v)
    const auto norms = shadow_norm * norm_from(real(v_squared), v);
    if (vanishes(ops.counted(pivot), norms)) return Step::breakdown(Reason::pivot_vanished);
    const Scalar alpha = rho / pivot; // makes s orthogonal to the shadow vector
    trace.set({"alpha", k}, alpha).line("alpha");

    Vector<Scalar>& s = r;                        // s takes the place of r
    add_scaled(x, alpha, p);                      // x += alpha p
    r_norm = std::sqrt(ops.update(s, -alpha, v)); // s = r - alpha v
    trace.set({"x"}, x).set({"s", k}, s).line("first-half");

    const bool done = ops.converged(x, r_norm);
    if (done) trace.set({"r", k + 1}, s);
    trace.line("half-test");
    if (done) return Step::last(Reason::tolerance_met);

    ops.multiply(s, t); // t = A s
    trace.set({"t", k}, t).line("second-product");

    const auto [t_s, t_t] = ops.project(s, t); // (t, s) and (t, t)
    if (orthogonal(t_s, std::sqrt(t_t), r_norm)) return Step::last(Reason::omega_vanished);
    const Scalar omega = t_s / t_t; // minimises the norm of s - omega t
    trace.set({"omega", k}, omega).line("omega");

    add_scaled(x, omega, s);                      // x += omega s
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

  [[nodiscard]] auto residual_norm() const { return r_norm; }
  static Index next_products() { return 2; }
  static Index stored_vectors(const Operations<Scalar>&) { return 6; }
};

} // namespace krylov::algorithms
