// IDR(s) as first published: s minimal-residual steps, then a dense s x s solve on the last s
// residual differences. Sonneveld and van Gijzen, 2008.
#pragma once

#include "krylov/algebra/small_system.hpp"
#include "krylov/methods/idr/idrs.hpp"

namespace krylov::algorithms {

template <class Scalar> struct IdrsPrototype {
  Index s, m; // m is the number of cycles between restarts, or -1 without them
  Vector<Scalar> x, r, f, v, t, dx, dr, store;
  Basis<Scalar> P; // the shadow vectors
  Columns<Scalar> dX, dR;
  DenseMatrix<Scalar> B;
  Scalar omega = 1;
  RealOf<Scalar> r_squared = 0;
  Index j = 0, n = 0;

  explicit IdrsPrototype(const Operations<Scalar>& ops)
      : s(ops.settings().integer("s")), m(ops.settings().integer_or("restart", -1)) {}

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x, or M^-1 (b - A x) if M is on the left
    r_squared = ops.squared_norm(r);
    trace.set({"x"}, x).set({"r"}, r).line("residual");

    P = draw_shadow_vectors(ops, r, trace); // s orthonormal vectors
    trace.line("shadow");

    dX = dR = Columns<Scalar>(s);
    B = DenseMatrix<Scalar>::Zero(s, s);
    prepare(ops, trace);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    if (j == m) {
      r = ops.residual_at(x); // r = b - A x, or M^-1 (b - A x) if M is on the left
      r_squared = ops.squared_norm(r);
      trace.forget("space-omega").set({"r"}, r).set({"j"}, 0);
      if (!(r_squared > 0)) return Step::breakdown(Reason::restart_stalled);
      trace.line("restart");
      prepare(ops, trace);
    }
    const auto failure = n < s ? minimal_residual_step(ops, trace) : idr_step(ops, trace);
    if (failure) return Step::breakdown(*failure);

    add_scaled<Scalar>(x, 1, dx);     // x += dx
    r_squared = ops.update(r, 1, dr); // r += dr
    trace.set({"x"}, x).set({"r"}, r).line("move");

    const Index oldest = n % s;
    dX[oldest].swap(dx);
    dR[oldest].swap(dr);
    trace.line("store");

    const Vector<Scalar> change = P.coordinates(ops, dR[oldest]);
    for (Index i = 0; i < s; ++i) {
      B(i, oldest) = change[i];
      trace.entry("B", i, oldest, change[i]);
    }
    f = P.coordinates(ops, r); // f = P^H r; adding `change` instead drifts, and then diverges
    trace.set({"f"}, f).set({"n"}, ++n).line("project");
    return {};
  }

  void prepare(Operations<Scalar>& ops, Trace& trace) {
    f = P.coordinates(ops, r); // f = P^H r
    j = n = 0;
    trace.forget("B").set({"f"}, f).set({"j"}, 0).set({"n"}, 0).line("prepare");
  }

  /// The first s differences can come from any Krylov method.
  std::optional<Reason> minimal_residual_step(Operations<Scalar>& ops, Trace& trace) {
    const auto& r_hat = ops.precondition_right(r, store); // M^-1 r if M is on the right, or else r
    if (ops.M_on_right()) trace.set({"r-hat"}, r_hat).line("first-precondition");

    ops.multiply_by_A(r_hat, t); // t = A r_hat
    ops.precondition_left(t);    // t = M^-1 t if M is on the left
    const Scalar overlap = ops.dot(t, r);
    const auto t_squared = ops.squared_norm(t);
    if (orthogonal(overlap, std::sqrt(t_squared), residual_norm())) return Reason::omega_vanished;
    omega = overlap / t_squared;
    trace.set({"t"}, t).set({"omega"}, omega).line("first-product");

    dx = combination(omega, r_hat, dX, {}); // dx = omega r_hat
    dr = combination(-omega, t, dR, {});    // dr = -omega t
    trace.set({"dx"}, dx).set({"dr"}, dr).line("first-differences");
    return std::nullopt;
  }

  std::optional<Reason> idr_step(Operations<Scalar>& ops, Trace& trace) {
    const auto c = solve_small(B, f, 0); // makes v orthogonal to P
    if (!c) return Reason::small_system_singular;
    trace.set({"c"}, *c).line("solve");

    v = combination(1, r, dR, *c); // v = r - dR c
    trace.set({"v"}, v).line("intersect");

    const auto& v_hat = ops.precondition_right(v, store); // M^-1 v if M is on the right, or else v
    if (ops.M_on_right()) trace.set({"v-hat"}, v_hat).line("precondition");

    if (n % (s + 1) != s) {                   // omega stays as it is, and so does the space
      dx = combination(omega, v_hat, dX, *c); // dx = omega v_hat - dX c
      ops.multiply_by_A(dx, dr);              // dr = -A dx
      ops.precondition_left(dr);              // dr = M^-1 dr if M is on the left
      scale(dr, Scalar(-1));
      trace.set({"dx"}, dx).set({"dr"}, dr).line("differences");
      return std::nullopt;
    }

    ops.multiply_by_A(v_hat, t); // t = A v_hat
    ops.precondition_left(t);    // t = M^-1 t if M is on the left
    trace.set({"t"}, t).line("reduce-product");

    // With v = 0 the differences alone reach the solution, whatever omega is.
    const auto v_norm = ops.norm(v);
    if (v_norm > 0 && !choose_omega(omega, t, v, v_norm, ops, trace)) return Reason::omega_vanished;

    dx = combination(omega, v_hat, dX, *c); // dx = omega v_hat - dX c
    dr = combination(-omega, t, dR, *c);    // dr = -omega t - dR c
    trace.set({"j"}, ++j).set({"space-omega"}, omega);
    trace.set({"dx"}, dx).set({"dr"}, dr).line("reduce");
    return std::nullopt;
  }

  /// a v - D c
  static Vector<Scalar> combination(Scalar a, Vector<Scalar> v, const Columns<Scalar>& D,
                                    const Vector<Scalar>& c) {
    scale(v, a);
    for (Index i = 0; i < c.size(); ++i) add_scaled(v, -c[i], D[i]);
    return v;
  }

  [[nodiscard]] RealOf<Scalar> residual_norm() const { return std::sqrt(r_squared); }
  [[nodiscard]] Index next_products() const { return j == m ? 2 : 1; }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>&) const { return 3 * s + 6; }
};

} // namespace krylov::algorithms
