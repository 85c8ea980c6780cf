// Gauss-Seidel, as successive projections onto the coordinate vectors. It keeps the residual up to
// date, so a sweep reads each entry of A once: the work of one product.
#pragma once

#include "krylov/iteration/algorithm.hpp"

namespace krylov::algorithms {

template <class Scalar> struct GaussSeidel {
  Vector<Scalar> x, r;
  RealOf<Scalar> r_squared = 0;
  /// Below this norm, the rounding errors of the updates since r was last computed would show.
  double trusted = 0;
  double target = 0; // the norm that the tolerance asks for
  Index k = 0;

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x
    r_squared = ops.squared_norm(r);
    target = (ops.systems().tolerance() + epsilon<Scalar>) / ops.system().relative(1);
    trace.set({"x"}, x).set({"r"}, r).line("residual");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    // Its rows are the columns of A, conjugated.
    const SparseMatrix<Scalar>& columns = ops.system().A().adjoint()->scaled().entries();
    for (Index i = 0; k == 0 && i < x.size(); ++i) {
      if (columns.coeff(i, i) == Scalar(0)) return Step::breakdown(Reason::zero_diagonal);
    }
    trusted = trusted_after_sweep();

    for (Index i = 0; i < x.size(); ++i) {
      const Scalar delta = r[i] / conj(columns.coeff(i, i)); // zeroes entry i of the residual
      trace.set({"i"}, i + 1).set({"delta"}, delta).line("delta");

      x[i] += delta;
      trace.component("x", i, x[i]).set({"zeroed"}, i).line("move");

      for (typename SparseMatrix<Scalar>::InnerIterator a(columns, i); a; ++a) {
        r[a.col()] -= delta * conj(a.value());
        trace.component("r", a.col(), r[a.col()]);
      }
      if (i + 1 == x.size()) ops.charge({.products = 1});
      trace.line("update");
    }
    r_squared = ops.squared_norm(r);
    trace.forget("i");

    if (std::max<double>(residual_norm(), target) < trusted) {
      r = ops.residual_at(x); // r = b - A x
      r_squared = ops.squared_norm(r);
      trusted = 0;
      trace.set({"r"}, r).line("refresh");
    }
    trace.set({"k"}, ++k);
    return {};
  }

  [[nodiscard]] double trusted_after_sweep() const {
    return std::max(trusted, 100.0 * epsilon<Scalar> * residual_norm());
  }
  [[nodiscard]] Index next_products() const { return target < trusted_after_sweep() ? 2 : 1; }
  [[nodiscard]] RealOf<Scalar> residual_norm() const { return std::sqrt(r_squared); }
  static Index stored_vectors(const Operations<Scalar>&) { return 2; }
};

} // namespace krylov::algorithms
