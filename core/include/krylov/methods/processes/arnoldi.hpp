// The Arnoldi process on its own: an orthonormal basis Q of the Krylov space, and H = Q^H A Q.
#pragma once

#include "krylov/methods/arnoldi/gmres.hpp"
#include "krylov/methods/processes/process_state.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Arnoldi {
  ProcessState<Scalar> process;
  ArnoldiVectors<Scalar> basis; // the same as in GMRES

  void start(Operations<Scalar>& ops, Trace& trace) {
    basis.begin(ops, process.first_residual(ops, trace), trace); // q_1 = r / |r|
    trace.line("first-vector");
    trace.set({"k"}, 1);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    const Vector<Scalar> h = basis.step(ops, ProcessState<Scalar>::negligible, trace);
    for (Index i = 0; i < h.size(); ++i) process.keep(i, process.k - 1, h[i]);
    return process.end_step(basis.Q.size() == h.size(), ops, trace);
  }

  static Vector<Scalar> solution(const Operations<Scalar>& ops, Trace&) { return ops.x0(); }
  [[nodiscard]] auto residual_norm() const { return process.r_norm; }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>&) const { return process.k + 1; }
  [[nodiscard]] Outputs outputs(const Operations<Scalar>&) const {
    return {{"Q", basis.Q.entries()}, {"H", process.projected()}};
  }
};

} // namespace krylov::algorithms
