// Generalised conjugate gradients, minimal residual: the directions are left as they come, and a
// small system finds the best combination of the last s. Axelsson, 1987.
#pragma once

#include "krylov/algebra/small_system.hpp"
#include "krylov/iteration/algorithm.hpp"
#include "krylov/iteration/basis.hpp"
#include "krylov/methods/gcg/stagnation.hpp"

namespace krylov::algorithms {

template <class Scalar> struct GcgMr {
  using Real = RealOf<Scalar>;

  Index s; // how many directions are kept
  Vector<Scalar> x, r;
  Basis<Scalar> D, W; // the directions that are kept, the listing's P, and W = A P
  StagnationTest<Real> stagnation;
  DenseMatrix<Scalar> B; // W^H W
  Real r_squared = 0;
  Index k = 0;

  explicit GcgMr(const Operations<Scalar>& ops) : s(ops.settings().integer("s")) {}

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x, or M^-1 (b - A x) if M is on the left
    r_squared = ops.squared_norm(r);
    trace.set({"r", 0}, r).line("residual");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    Vector<Scalar> p = r;
    ops.precondition(p, p); // p = M^-1 p if M is on the right
    trace.set({"p", k}, p).line("direction");

    Vector<Scalar> w;
    ops.multiply_by_A(p, w);  // w = A p
    ops.precondition_left(w); // w = M^-1 w if M is on the left
    trace.set({"w", k}, w).line("product");

    const Real length = ops.norm(w);
    if (length == 0) return Step::breakdown(Reason::singular_matrix);
    scale(p, Scalar(1 / length));
    scale(w, Scalar(1 / length));
    trace.set({"p", k}, p).set({"w", k}, w).set({"unit-w", k}, w).line("normalise");

    D.keep_last(s - 1);
    W.keep_last(s - 1);
    extend_gram_matrix(W.coordinates(ops, w));
    D.push(std::move(p));
    W.push(std::move(w));
    trace.line("window");

    const Vector<Scalar> f = W.coordinates(ops, r); // f = W^H r
    trace.set({"B"}, B).set({"f"}, f).line("small");

    // B is singular when the last step left the residual, and so the direction, as it was.
    const auto alpha = solve_small(B, f, 64 * epsilon<Scalar>);
    if (!alpha) return Step::breakdown(Reason::step_stalled);
    trace.set({"alpha"}, *alpha).line("solve");

    D.add_to(x, *alpha); // x += P alpha
    trace.set({"x", k + 1}, x).line("move");

    const bool stalled = stagnation.stalls(std::sqrt(std::abs(dot(f, *alpha))), residual_norm());
    W.add_to(r, *alpha, -1); // r -= W alpha
    r_squared = ops.squared_norm(r);
    trace.set({"r", k + 1}, r).line("update");

    trace.set({"k"}, ++k);
    return stalled ? Step::last(Reason::step_stalled) : Step{};
  }

  /// Only the last row and column of B are new.
  void extend_gram_matrix(const Vector<Scalar>& overlaps) {
    const Index kept = overlaps.size();
    const Index dropped = B.rows() - kept;
    DenseMatrix<Scalar> next(kept + 1, kept + 1);
    for (Index j = 0; j < kept; ++j) {
      for (Index i = 0; i < kept; ++i) next(i, j) = B(dropped + i, dropped + j);
      next(j, kept) = overlaps[j];
      next(kept, j) = conj(overlaps[j]);
    }
    next(kept, kept) = 1;
    B.swap(next);
  }

  [[nodiscard]] Real residual_norm() const { return std::sqrt(r_squared); }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>&) const {
    return 2 * (D.size() + 1) + 2;
  }
};

} // namespace krylov::algorithms
