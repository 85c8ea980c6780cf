// The power basis r, A r, A^2 r, ... of a Krylov space, each vector scaled to length one.
#pragma once

#include "krylov/methods/processes/process_state.hpp"

namespace krylov::algorithms {

template <class Scalar> struct PowerBasis {
  ProcessState<Scalar> process;
  Basis<Scalar> Q;

  void start(Operations<Scalar>& ops, Trace& trace) {
    append(ops, process.first_residual(ops, trace), trace);
    trace.line("first-vector");
    trace.set({"k"}, 1);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    Vector<Scalar> w;
    ops.multiply(Q.back(), w); // w = A q; with a preconditioner, M^-1 A q or A M^-1 q
    trace.set({"w"}, w).line("product");

    const bool grew = append(ops, std::move(w), trace);
    if (grew) trace.set({"cosine"}, std::abs(ops.dot(Q[Q.size() - 2], Q.back())));
    trace.line("next-vector");
    return process.end_step(grew, ops, trace);
  }

  bool append(Operations<Scalar>& ops, Vector<Scalar> w, Trace& trace) {
    const auto length = ops.norm(w);
    if (length == 0) return false;
    scale(w, Scalar(1 / length));
    trace.set({"q", Q.size() + 1}, w);
    Q.push(std::move(w));
    return true;
  }

  static Vector<Scalar> solution(const Operations<Scalar>& ops, Trace&) { return ops.x0(); }
  [[nodiscard]] auto residual_norm() const { return process.r_norm; }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>&) const { return Q.size() + 1; }
  [[nodiscard]] Outputs outputs(const Operations<Scalar>&) const { return {{"Q", Q.entries()}}; }
};

} // namespace krylov::algorithms
