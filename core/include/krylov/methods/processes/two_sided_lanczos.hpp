// Two-sided Lanczos, 1950: bases V of the Krylov space of A and W of that of A^H, with W^H V = I.
// Three terms then do for any matrix, and T = W^H A V is tridiagonal. With a preconditioner,
// `multiply` takes M^-1 A or A M^-1 in the place of A.
#pragma once

#include "krylov/algebra/random.hpp"
#include "krylov/methods/processes/process_state.hpp"

namespace krylov::algorithms {

template <class Scalar> struct TwoSidedLanczos {
  using Real = RealOf<Scalar>;

  ProcessState<Scalar> process;
  Basis<Scalar> V, W;
  Vector<Scalar> shadow;
  Scalar beta = 0;
  Real delta = 0;

  explicit TwoSidedLanczos(const Operations<Scalar>& ops) {
    if (ops.settings().is("shadow", "random")) {
      shadow = Random(ops.settings().seed()).template vector<Scalar>(ops.system().size());
    } else if (!ops.settings().is("shadow", "r0")) {
      shadow = ops.given("shadow").template column<Scalar>(0);
    }
  }

  void start(Operations<Scalar>& ops, Trace& trace) {
    Vector<Scalar> v = process.first_residual(ops, trace);
    if (const Real length = ops.norm(v); length > 0) scale(v, Scalar(1 / length));
    V.push(v);
    trace.set({"v", 1}, v).line("first-vector");

    if (shadow.size() == 0) shadow = v;
    append_shadow(ops, std::exchange(shadow, {}), trace);
    trace.line("shadow");
    trace.set({"k"}, 1);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    const Index j = process.k - 1; // the listing counts from 1, and the code from 0
    if (W.size() == j) return Step::breakdown(Reason::lanczos_breakdown);

    Vector<Scalar> v;
    Vector<Scalar> w;
    ops.multiply(V[j], v); // v = A v_k - beta v_(k-1)
    const Real whole = norm(v);
    if (j > 0) add_scaled(v, -beta, V[j - 1]);
    if (j > 0) record(j - 1, j, beta, trace);
    trace.set({"next-v"}, v).line("product");

    ops.multiply_adjoint(W[j], w); // w = A^H w_k - delta w_(k-1)
    if (j > 0) add_scaled(w, Scalar(-delta), W[j - 1]);
    trace.set({"next-w"}, w).line("shadow-product");

    const Scalar alpha = ops.dot(W[j], v);
    record(j, j, alpha, trace).set({"alpha", j + 1}, alpha).line("alpha");

    add_scaled(v, -alpha, V[j]);       // v -= alpha v_k
    add_scaled(w, -conj(alpha), W[j]); // w -= conj(alpha) w_k
    trace.set({"next-v"}, v).set({"next-w"}, w).line("subtract");

    delta = ops.norm(v);
    const bool grew = delta > ProcessState<Scalar>::negligible * whole;
    if (grew) {
      scale(v, Scalar(1 / delta));
      trace.set({"v", j + 2}, v);
      V.push(std::move(v));
    }
    record(j + 1, j, delta, trace).set({"delta", j + 2}, delta).line("length");

    if (grew) {
      append_shadow(ops, std::move(w), trace);
      trace.set({"beta", j + 2}, beta).line("next-shadow");
    }
    return process.end_step(grew, ops, trace);
  }

  Trace& record(Index row, Index column, Scalar value, Trace& trace) {
    process.keep(row, column, value);
    return trace.entry("H", row, column, value);
  }

  /// Scales w so that its inner product with the newest v is 1, unless the two are orthogonal.
  void append_shadow(Operations<Scalar>& ops, Vector<Scalar> w, Trace& trace) {
    beta = ops.dot(w, V.back());
    if (std::abs(beta) <= epsilon<Scalar> * norm(w)) return;
    scale(w, Scalar(1) / conj(beta));
    trace.set({"w", V.size()}, w);
    W.push(std::move(w));
  }

  static Vector<Scalar> solution(const Operations<Scalar>& ops, Trace&) { return ops.x0(); }
  [[nodiscard]] auto residual_norm() const { return process.r_norm; }
  static Index next_products() { return 2; }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>&) const { return 2 * process.k + 2; }
  [[nodiscard]] Outputs outputs(const Operations<Scalar>&) const {
    return {{"Q", V.entries()}, {"W", W.entries()}, {"H", process.projected()}};
  }
};

} // namespace krylov::algorithms
