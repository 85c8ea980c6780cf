// Generalised conjugate gradients, least squares. Axelsson, 1987. With directions from the residual
// it is Orthomin(s) (Vinsome, 1976), or GCR if untruncated; from A times the last one, Orthodir.
#pragma once

#include "krylov/iteration/algorithm.hpp"
#include "krylov/iteration/basis.hpp"
#include "krylov/methods/gcg/stagnation.hpp"

namespace krylov::algorithms {

template <class Scalar> struct GcgLs {
  using Real = RealOf<Scalar>;

  Index s; // how many directions are kept
  bool from_residual;
  Vector<Scalar> x, r;
  Basis<Scalar> D, W; // the directions that are kept, and their products with A
  StagnationTest<Real> stagnation;
  Real r_squared = 0;
  Index k = 0;

  explicit GcgLs(const Operations<Scalar>& ops)
      : s(ops.settings().integer_or("s", std::numeric_limits<Index>::max())),
        from_residual(ops.settings().is("directions", "residual")) {}

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x, or M^-1 (b - A x) if M is on the left
    r_squared = ops.squared_norm(r);
    trace.set({"r", 0}, r).line("residual");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    Vector<Scalar> p = from_residual || k == 0 ? r : W.back();
    ops.precondition(p, p); // p = M^-1 p if M is on the right
    trace.set({"p", k}, p).line(from_residual ? "direction" : "next-power");

    Vector<Scalar> w;
    ops.multiply_by_A(p, w);  // w = A p
    ops.precondition_left(w); // w = M^-1 w if M is on the left
    trace.set({"w", k}, w).line("product");

    const Real whole = norm(w);
    for (Index i = 0; i < W.size(); ++i) {
      const Scalar beta = ops.dot(W[i], w);
      trace.set({"i"}, k - W.size() + i).set({"beta"}, beta).line("beta");

      add_scaled(w, -beta, W[i]); // w -= beta w_i
      add_scaled(p, -beta, D[i]); // p -= beta p_i
      trace.set({"w", k}, w).set({"p", k}, p).line("orthogonalise");
    }

    const Real length = ops.norm(w);
    if (is_rounding(length, whole)) {
      return Step::breakdown(from_residual ? Reason::step_stalled : Reason::singular_matrix);
    }
    scale(p, Scalar(1 / length));
    scale(w, Scalar(1 / length));
    trace.forget("i").set({"p", k}, p).set({"w", k}, w).set({"finished-w", k}, w).line("normalise");

    const Scalar alpha = ops.dot(w, r); // minimises the residual along p
    trace.set({"alpha", k}, alpha).line("alpha");

    add_scaled(x, alpha, p); // x += alpha p
    trace.set({"x", k + 1}, x).line("move");

    const bool stalled = from_residual && stagnation.stalls(std::abs(alpha), residual_norm());
    r_squared = ops.update(r, -alpha, w); // r -= alpha w
    trace.set({"r", k + 1}, r).line("update");

    D.push(std::move(p));
    W.push(std::move(w));
    const bool full = W.size() >= x.size();
    D.keep_last(s);
    W.keep_last(s);
    trace.set({"k"}, ++k);
    if (full) return Step::last(Reason::space_exhausted);
    return stalled ? Step::last(Reason::step_stalled) : Step{};
  }

  [[nodiscard]] Real residual_norm() const { return std::sqrt(r_squared); }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>&) const {
    return 2 * (D.size() + 1) + 2;
  }
};

} // namespace krylov::algorithms
