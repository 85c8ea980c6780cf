// The Lanczos process on its own: Arnoldi for a symmetric matrix, where H is a tridiagonal T.
#pragma once

#include "krylov/methods/processes/process_state.hpp"
#include "krylov/methods/symmetric/lanczos_vectors.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Lanczos {
  using Real = RealOf<Scalar>;

  ProcessState<Scalar> process;
  LanczosVectors<Scalar> v; // q, old_q, w, beta and z = M^-1 q. Without M, z is q itself.
  Basis<Scalar> Q;

  void start(Operations<Scalar>& ops, Trace& trace) {
    Vector<Scalar> r = process.first_residual(ops, trace);

    if (v.begin(ops, std::move(r), trace) && v.beta > 0) Q.push(v.q); // q = r / |r|
    trace.line("first-vector");
    trace.set({"k"}, 1);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    if (Q.size() == 0) return Step::breakdown(Reason::preconditioner_not_definite);
    const Index k = process.k;
    const Real beta = v.beta;

    ops.multiply(v.z(k), v.w); // w = A z - beta old_q
    const Scalar z_w = add_scaled_and_dot(v.w, Scalar(-beta), v.old_q, v.z(k));
    if (k > 1) trace.entry("H", k - 2, k - 1, beta);
    trace.set({"w"}, v.w).line("product");

    const Real alpha = real(ops.counted(z_w)); // (z, w)
    trace.set({"alpha", k}, alpha).entry("H", k - 1, k - 1, alpha).line("alpha");

    Real w_squared = add_scaled_squared_norm<Scalar>(v.w, -alpha, v.q); // w -= alpha q
    trace.set({"w"}, v.w).line("subtract");

    if (ops.settings().flag("reorthogonalize")) {
      Q.add_to(v.w, Q.coordinates(ops, v.preconditioned_w(ops)), -1); // w -= Q Q^H M^-1 w
      w_squared = squared_norm(v.w);
      trace.set({"w"}, v.w).line("again");
    }

    if (!v.measure(ops, w_squared)) return Step::breakdown(Reason::preconditioner_not_definite);
    if (k > 1) process.keep(k - 2, k - 1, beta);
    process.keep(k - 1, k - 1, alpha);
    process.keep(k, k - 1, v.beta); // beta = |w|
    trace.set({"beta", k + 1}, v.beta).entry("H", k, k - 1, v.beta).line("length");

    const bool grew =
        v.beta > ProcessState<Scalar>::negligible * ((k > 1 ? beta : 0) + std::abs(alpha));
    if (grew) {
      v.normalise(ops, trace); // q = w / beta
      Q.push(v.q);
    }
    trace.line("next-vector");
    return process.end_step(grew, ops, trace);
  }

  static Vector<Scalar> solution(const Operations<Scalar>& ops, Trace&) { return ops.x0(); }
  [[nodiscard]] auto residual_norm() const { return process.r_norm; }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>& ops) const {
    return process.k + (ops.preconditioned() ? 5 : 3);
  }
  [[nodiscard]] Outputs outputs(const Operations<Scalar>&) const {
    return {{"Q", Q.entries()}, {"H", process.projected()}};
  }
};

} // namespace krylov::algorithms
