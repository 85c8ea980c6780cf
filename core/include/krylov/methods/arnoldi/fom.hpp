// The full orthogonalisation method: the iterate whose residual is orthogonal to the Krylov space.
// Saad, 1981. It solves H_k y = |r_0| e_1 with the rotations of GMRES, all but the last.
#pragma once

#include "krylov/methods/arnoldi/gmres.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Fom {
  Gmres<Scalar> gmres; // for its basis, its rotations and its restarts
  /// The latest iterate uses so many columns. Its last equation, pivot y = g, is not rotated.
  Index columns = 0;
  Scalar last_pivot = 1, last_g = 0;
  RealOf<Scalar> r_norm = 0;

  explicit Fom(const Operations<Scalar>& ops) : gmres(ops) {}

  void start(Operations<Scalar>& ops, Trace& trace) {
    gmres.start(ops, trace);
    r_norm = gmres.first_norm;
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    if (gmres.R.size() == gmres.m) {
      if (columns == 0) return Step::breakdown(Reason::restart_stalled);
      gmres.restart(ops, solution(ops), trace);
      columns = 0;
      r_norm = gmres.first_norm;
      if (r_norm == 0) return Step::breakdown(Reason::restart_stalled);
    }
    const Index k = gmres.R.size();
    Vector<Scalar> h = gmres.basis.step(ops, tiny<Scalar>, trace);
    gmres.apply_old_rotations(h, trace);

    if (is_rounding(std::abs(h[k]), norm(h))) {
      trace.forget("rho"); // a singular H_k has no iterate: the one before it stands
    } else {
      columns = k + 1;
      last_pivot = h[k];
      last_g = gmres.g[k];
      r_norm = std::abs(h[k + 1] * (last_g / last_pivot));
      trace.set({"rho", k + 1}, r_norm);
    }
    trace.line("galerkin");

    return gmres.apply_new_rotation(std::move(h), trace);
  }

  Vector<Scalar> solution(Operations<Scalar>& ops, Trace trace = {}) const {
    const Index last = columns - 1;
    Vector<Scalar> y(columns);
    for (Index i = 0; i < columns; ++i) y[i] = i == last ? last_g : gmres.g[i];
    back_substitute(y, [&](Index i, Index j) { return i == last ? last_pivot : gmres.R[j][i]; });
    trace.forget("i").set({"k"}, columns).set({"y"}, y).line("solve");

    Vector<Scalar> x = gmres.x0;
    gmres.basis.add_to(ops, x, y); // x = x0 + Q y, or x0 + M^-1 Q y if M is on the right
    trace.set({"x"}, x).line("combine");
    return x;
  }

  [[nodiscard]] auto residual_norm() const { return r_norm; }
  [[nodiscard]] Index next_products() const { return gmres.next_products(); }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>& ops) const {
    return gmres.stored_vectors(ops);
  }
};

} // namespace krylov::algorithms
