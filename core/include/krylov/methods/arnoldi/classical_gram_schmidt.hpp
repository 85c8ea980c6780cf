#pragma once

#include "krylov/iteration/algorithm.hpp"
#include "krylov/iteration/basis.hpp"

namespace krylov::algorithms {

inline bool asks_for_classical(const Settings& settings) {
  return settings.is("orthogonalization", "classical") || settings.is("orthogonalization", "twice");
}

/// The other forms of the orthogonalisation in an Arnoldi step: all inner products first and then
/// all subtractions, once or twice. Returns Q^H w, followed by (w, w) for what is left of w.
template <class Scalar>
Vector<Scalar> classical_gram_schmidt(Operations<Scalar>& ops, const Basis<Scalar>& Q,
                                      Vector<Scalar>& w, Trace& trace) {
  const Index k = Q.size();

  Vector<Scalar> h = Q.coordinates(ops, w); // h = Q^H w
  trace.column("H", k - 1, h).line("project-all");

  Q.add_to(w, h, -1); // w -= Q h
  trace.set({"w"}, w).line("subtract-all");

  if (ops.settings().is("orthogonalization", "twice")) {
    const Vector<Scalar> d = Q.project_out(ops, w); // d = Q^H w, then w -= Q d
    trace.set({"d"}, d).set({"w"}, w).line("again");

    add_scaled<Scalar>(h, 1, d); // h += d
    trace.column("H", k - 1, h).line("correct");
  }
  h.conservativeResize(k + 1);
  h[k] = squared_norm(w);
  return h;
}

} // namespace krylov::algorithms
