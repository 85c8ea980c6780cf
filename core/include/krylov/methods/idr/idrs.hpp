// IDR(s) in its biorthogonal form. Van Gijzen and Sonneveld, 2011.
// A cycle is s + 1 iterations of one product each. L = P^H G is the paper's M; ours is the
// preconditioner.
#pragma once

#include "krylov/algebra/triangular.hpp"
#include "krylov/iteration/algorithm.hpp"
#include "krylov/methods/idr/shadow_space.hpp"

namespace krylov::algorithms {

/// Sets omega for the step from v to v - omega t. Returns false if it vanishes.
template <class Scalar, class Real>
bool choose_omega(Scalar& omega, const Vector<Scalar>& t, const Vector<Scalar>& v, Real v_norm,
                  Operations<Scalar>& ops, Trace& trace) {
  const auto [t_v, t_t] = ops.project(v, t); // (t, v) and (t, t)
  if (t_t == 0) return false;
  const Real cosine = std::abs(t_v) / (std::sqrt(t_t) * v_norm);
  omega = t_v / t_t; // minimises the norm of v - omega t
  trace.set({"omega"}, omega).set({"cosine"}, cosine).line("omega");

  const auto kappa = static_cast<Real>(ops.settings().real("kappa"));
  if (cosine == 0 || std::max(cosine, kappa) <= epsilon<Scalar>) return false;
  if (cosine < kappa) {
    omega *= kappa / cosine; // a small omega would cost accuracy later
    trace.set({"omega"}, omega);
  }
  trace.line("guard");
  return true;
}

template <class Scalar> struct Idrs {
  using Term = kernels::Term<Scalar>;

  Index s, m; // m is the number of cycles between restarts, or -1 without them
  Vector<Scalar> x, r, v, f, store;
  Basis<Scalar> P; // the shadow vectors
  Columns<Scalar> G, U;
  DenseMatrix<Scalar> L;
  Scalar omega = 1;
  RealOf<Scalar> r_squared = 0;
  Index j = 0, k = 0; // the listing counts k from 1, and the code from 0

  explicit Idrs(const Operations<Scalar>& ops)
      : s(ops.settings().integer("s")), m(ops.settings().integer_or("restart", -1)) {}

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x, or M^-1 (b - A x) if M is on the left
    r_squared = ops.squared_norm(r);
    trace.set({"x"}, x).set({"r"}, r).line("residual");

    P = draw_shadow_vectors(ops, r, trace); // s orthonormal vectors
    trace.line("shadow");
    prepare(ops, trace);
  }

  void prepare(Operations<Scalar>& ops, Trace& trace) {
    G = U = Columns<Scalar>(s, Vector<Scalar>::Zero(r.size()));
    L = DenseMatrix<Scalar>::Identity(s, s);
    omega = 1;
    for (Index i = 0; i < s; ++i) trace.column("L", i, L.col(i));
    trace.forget("finished-g").set({"omega"}, omega).line("prepare");

    f = P.coordinates(ops, r); // f = P^H r
    j = k = 0;
    trace.set({"f"}, f).set({"k"}, 1).set({"j"}, j).line("first-project");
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
    return k < s ? step_within_space(ops, trace) : step_into_next_space(ops, trace);
  }

  /// Makes r orthogonal to one more shadow vector without leaving the current space.
  Step step_within_space(Operations<Scalar>& ops, Trace& trace) {
    Vector<Scalar> c = f.tail(s - k);
    forward_substitute(c, L.bottomRightCorner(s - k, s - k)); // solves L c = f from row k on
    trace.set({"c"}, c).line("solve");

    add_terms(v, r, k, s, [&](Index i) { return Term{-c[i - k], &G[i]}; }); // v = r - G c
    trace.set({"v"}, v).line("intersect");

    ops.precondition_right(v, v); // v_hat = M^-1 v if M is on the right, in the place of v
    if (ops.M_on_right()) trace.set({"v-hat"}, v).line("precondition");

    Vector<Scalar>& u = U[k];
    scale(u, c[0]); // u = omega v_hat + U c, in the place of the first of those columns
    add_terms(u, u, k, s, [&](Index i) { return i > k ? Term{c[i - k], &U[i]} : Term{omega, &v}; });
    trace.set({"u", k + 1}, u).line("direction");

    Vector<Scalar>& g = G[k];
    Scalar p_g = ops.multiply_by_A(u, g, P[0]);       // g = A u; each pass finds the next (p_i, g)
    if (ops.precondition_left(g)) p_g = dot(P[0], g); // g = M^-1 g if M is on the left
    trace.set({"g", k + 1}, g).line("product");

    for (Index i = 0; i < k; ++i) {
      const Scalar alpha = ops.counted(p_g) / L(i, i); // makes g orthogonal to p_i
      trace.set({"i"}, i + 1).set({"alpha"}, alpha).line("alpha");

      p_g = add_scaled_and_dot(g, -alpha, G[i], P[i + 1]); // g -= alpha g_i
      add_scaled(u, -alpha, U[i]);                         // u -= alpha u_i
      trace.set({"g", k + 1}, g).set({"u", k + 1}, u).line("biorthogonalise");
    }

    for (Index i = k; i < s; ++i) {
      L(i, k) = i == k ? ops.counted(p_g) : ops.dot(P[i], g); // (p_i, g)
      trace.entry("L", i, k, L(i, k));
    }
    trace.forget("i").set({"finished-g", k + 1}, g).line("column");

    if (vanishes(L(k, k), norm(g))) return Step::breakdown(Reason::small_system_singular);
    const Scalar beta = f[k] / L(k, k); // makes the new r orthogonal to p_k
    trace.set({"beta"}, beta).line("beta");

    add_scaled(x, beta, u);              // x += beta u
    r_squared = ops.update(r, -beta, g); // r -= beta g
    trace.set({"x"}, x).set({"r"}, r).line("move");

    f[k] = 0; // beta was chosen for it
    for (Index i = k + 1; i < s; ++i) f[i] -= beta * L(i, k);
    trace.set({"f"}, f).set({"k"}, ++k + 1).line("update");
    return {};
  }

  /// r is orthogonal to all of P, so r - omega t lies in the next, smaller space.
  Step step_into_next_space(Operations<Scalar>& ops, Trace& trace) {
    const auto& r_hat = ops.precondition_right(r, store); // M^-1 r if M is on the right, or else r
    if (ops.M_on_right()) trace.set({"r-hat"}, r_hat).line("reduce-precondition");

    Vector<Scalar>& t = v;
    ops.multiply_by_A(r_hat, t); // t = A r_hat
    ops.precondition_left(t);    // t = M^-1 t if M is on the left
    trace.set({"t"}, t).line("reduce-product");

    const bool found = choose_omega(omega, t, r, residual_norm(), ops, trace);
    if (!found) return Step::breakdown(Reason::omega_vanished);

    add_scaled(x, omega, r_hat);          // x += omega r_hat
    r_squared = ops.update(r, -omega, t); // r -= omega t
    trace.set({"x"}, x).set({"r"}, r).line("reduce");

    f = P.coordinates(ops, r); // f = P^H r
    k = 0;
    trace.set({"j"}, ++j).set({"space-omega"}, omega).set({"f"}, f).set({"k"}, 1).line("project");
    return {};
  }

  [[nodiscard]] RealOf<Scalar> residual_norm() const { return std::sqrt(r_squared); }
  [[nodiscard]] Index next_products() const { return j == m ? 2 : 1; }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>&) const { return 3 * s + 3; }
};

} // namespace krylov::algorithms
