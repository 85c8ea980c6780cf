// MINRES: the least residual for a symmetric A, by Lanczos and rotations. Paige and Saunders, 1975.
#pragma once

#include "krylov/algebra/givens.hpp"
#include "krylov/iteration/algorithm.hpp"
#include "krylov/methods/symmetric/lanczos_vectors.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Minres {
  using Real = RealOf<Scalar>;
  Vector<Scalar> x, r, d, old_d;
  LanczosVectors<Scalar> v; // q, old_q, w, beta and z = M^-1 q. Without M, z is q itself.
  Givens<Real> G{1, 0, 0}, old_G{1, 0, 0};
  Real g = 0, r_squared = 0;
  Index k = 1;

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x
    r_squared = ops.squared_norm(r);
    trace.set({"r", 0}, r).line("residual");
    g = v.begin(ops, r, trace) ? v.beta : 0; // beta = |r|, q = r / beta
    trace.line("first-vector");
    d = old_d = Vector<Scalar>::Zero(x.size());
    if (!ops.preconditioned()) r.resize(0); // |g| is then its norm
    trace.entry("g", 0, 0, g).line("prepare");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    if (k == 1 && g == 0) return Step::breakdown(Reason::preconditioner_not_definite);

    // A step of Lanczos gives column k of the tridiagonal matrix: beta, alpha and the next beta.
    const Real beta = v.beta;
    ops.multiply(v.z(k), v.w); // w = A z - beta old_q, and (z, w) in the same pass
    const Scalar z_w = add_scaled_and_dot(v.w, Scalar(-beta), v.old_q, v.z(k));
    if (k > 1) trace.entry("H", k - 2, k - 1, beta);
    trace.set({"w"}, v.w).line("product");
    const Real alpha = real(ops.counted(z_w)); // (z, w)
    trace.set({"alpha", k}, alpha).entry("H", k - 1, k - 1, alpha).line("alpha");
    const Real w_squared = add_scaled_squared_norm<Scalar>(v.w, -alpha, v.q); // w -= alpha q
    trace.set({"w"}, v.w).line("subtract");
    if (!v.measure(ops, w_squared)) return Step::breakdown(Reason::preconditioner_not_definite);
    trace.set({"beta", k + 1}, v.beta).entry("H", k, k - 1, v.beta).line("length"); // beta = |w|
    const Real above = k > 1 ? beta : 0; // beta_1 is no entry of the matrix
    if (v.beta > tiny<Scalar> * (above + std::abs(alpha))) v.normalise(ops, trace); // q = w / beta
    trace.line("next-vector");

    // Rotations make the matrix triangular. Only the last two reach this column.
    std::array<Real, 4> R{0, above, alpha, v.beta}; // rows k - 2 to k + 1
    old_G.apply(R[0], R[1]);
    G.apply(R[1], R[2]);
    for (Index i = k < 3 ? 3 - k : 0; i < 4; ++i) trace.entry("R", k - 3 + i, k - 1, R[i]);
    trace.line("rotate");
    old_G = std::exchange(G, Givens<Real>::zeroing(R[2], R[3])); // (c, s) = that pair / length
    const bool singular = is_rounding(G.length, std::abs(R[0]) + std::abs(R[1]));
    if (singular) return Step::breakdown(Reason::singular_matrix);
    trace.set({"c", k}, G.c).set({"s", k}, G.s).line("givens");
    trace.entry("R", k - 1, k - 1, G.length).entry("R", k, k - 1, 0).line("eliminate");
    const Real step = G.c * g;
    g *= -G.s;
    trace.entry("g", k - 1, 0, step).entry("g", k, 0, g).line("rotate-rhs");

    d.swap(old_d); // d_k = (z - R[0] d_(k-2) - R[1] d_(k-1)) / R_kk, in the place of d_(k-2)
    combine<Scalar>(d, 1 / G.length, v.z(k), {-R[0], &d}, {-R[1], &old_d});
    trace.set({"d", k}, d).line("direction");
    add_scaled<Scalar>(x, step, d); // x += step d
    trace.set({"x", k}, x).line("move");

    if (ops.preconditioned()) scale<Scalar>(r, G.s * G.s); // r = s^2 r + c g q
    r_squared = ops.preconditioned() ? ops.update(r, G.c * g, v.q) : g * g;
    if (ops.preconditioned()) trace.set({"r", k}, r).line("update");
    trace.set({"k"}, ++k);
    return v.count == k ? Step{} : Step::last(Reason::space_exhausted);
  }

  [[nodiscard]] Real residual_norm() const { return std::sqrt(r_squared); }
  static Index stored_vectors(const auto& ops) { return ops.preconditioned() ? 9 : 6; }
};

} // namespace krylov::algorithms
