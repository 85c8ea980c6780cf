// CG on the normal equations A^H A x = A^H b, which minimises the residual. Hestenes and Stiefel,
// 1952. With more equations than unknowns it finds the least-squares solution.
#pragma once

#include "krylov/iteration/algorithm.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Cgnr {
  using Real = RealOf<Scalar>;

  Vector<Scalar> x, r, s, p, w, store;
  Real r_squared = 0, s_squared = 0;
  Real matrix_norm = 0;  // a lower bound, from the vectors seen so far
  double normal_rhs = 0; // what the residual of the normal equations is relative to
  Index k = 0;

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x, or M^-1 (b - A x) if M is on the left
    r_squared = ops.squared_norm(r);
    p = Vector<Scalar>::Zero(x.size());
    if (tall()) normal_rhs = normal_reference(ops);
    trace.set({"r", 0}, r).line("residual");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    ops.multiply_adjoint(r, s); // s = A^H r; with M, A^H M^-H r or M^-H A^H r
    const Real previous = std::exchange(s_squared, ops.squared_norm(s));
    trace.set({"s", k}, s).line("transpose");

    if (tall()) trace.line("normal-test");
    if (const auto end = tall() ? verdict_on_fit(ops) : verdict_on_rank()) {
      return Step::breakdown(*end);
    }

    const Scalar beta = k == 0 ? 0 : s_squared / previous;
    trace.set({"beta", k}, beta).line("beta");

    scale_and_add(p, beta, s); // p = s + beta p
    trace.set({"p", k}, p).line("direction");

    const auto& p_hat = ops.precondition_right(p, store); // M^-1 p if M is on the right, or else p
    if (ops.M_on_right()) trace.set({"p-hat", k}, p_hat);
    ops.multiply_by_A(p_hat, w); // w = A p_hat
    ops.precondition_left(w);    // w = M^-1 w if M is on the left
    trace.set({"w", k}, w).line("product");

    const Real w_squared = ops.squared_norm(w);
    if (w_squared == 0) return Step::breakdown(Reason::singular_matrix);
    matrix_norm = std::max(matrix_norm, std::sqrt(w_squared) / norm(p));
    const Scalar alpha = s_squared / w_squared; // minimises the residual along p
    trace.set({"alpha", k}, alpha).line("alpha");

    add_scaled(x, alpha, p_hat); // x += alpha p_hat
    trace.set({"x", k + 1}, x).line("move");

    r_squared = ops.update(r, -alpha, w); // r -= alpha w
    trace.set({"r", k + 1}, r).line("update");

    trace.set({"k"}, ++k);
    return {};
  }

  [[nodiscard]] bool tall() const { return r.size() > x.size(); }

  /// |A^H b|. If b is orthogonal to the columns of A, or nearly, the tolerance would ask for less
  /// than the rounding errors of that product, and those take its place.
  static double normal_reference(const Operations<Scalar>& ops) {
    const System<Scalar>& system = ops.system();
    const SparseMatrix<Scalar>& A = system.A().scaled().entries();
    Vector<double> terms = Vector<double>::Zero(A.cols()); // |A|^T |b|
    for (Index i = 0; i < A.rows(); ++i) {
      for (typename SparseMatrix<Scalar>::InnerIterator a(A, i); a; ++a) {
        terms[a.col()] += std::abs(a.value()) * std::abs(system.rhs()[i]);
      }
    }
    const double whole = norm(terms);
    const double product = system.normal_measure(); // |A^H r_0| if the run asks for that
    const double tolerance = std::max(ops.systems().tolerance(), epsilon<double>);
    const bool nearly_orthogonal = product <= 1e-4 * whole;
    return nearly_orthogonal ? std::clamp(8 * epsilon<double> * whole / tolerance, product, whole)
                             : product;
  }

  [[nodiscard]] double relative(double normal_norm) const {
    return normal_norm / (normal_rhs > 0 ? normal_rhs : 1);
  }
  [[nodiscard]] double normal_residual(const Operations<Scalar>& ops) const {
    return relative(ops.system().normal_residual(ops.system().solution(x)));
  }

  /// As in the shared loop, only the recomputed residual can pass.
  [[nodiscard]] std::optional<Reason> verdict_on_fit(const Operations<Scalar>& ops) const {
    const double tolerance = ops.systems().tolerance();
    const double estimate = relative(std::sqrt(s_squared));
    const bool spent = estimate <= epsilon<Scalar> || verdict_on_rank();
    if (estimate > tolerance && !spent) return std::nullopt;
    const double actual = normal_residual(ops);
    if (actual <= tolerance) return Reason::least_squares_met;
    return spent || estimate <= 0.01 * actual ? std::optional(Reason::normal_residual_gap)
                                              : std::nullopt;
  }

  /// A^H r vanishes although r does not: no x has a smaller residual. A small normal residual alone
  /// would end the run of an ill-conditioned system too soon.
  [[nodiscard]] std::optional<Reason> verdict_on_rank() const {
    return is_rounding(std::sqrt(s_squared), matrix_norm * residual_norm())
               ? std::optional(Reason::singular_matrix)
               : std::nullopt;
  }

  [[nodiscard]] Real residual_norm() const { return std::sqrt(r_squared); }
  static Index next_products() { return 2; }
  static Index stored_vectors(const Operations<Scalar>&) { return 5; }

  [[nodiscard]] Outputs outputs(const Operations<Scalar>& ops) const {
    if (!tall()) return {};
    const double residual = normal_residual(ops);
    return {{"normalResidual", Entries::of(&residual, 1, 1)}};
  }
};

} // namespace krylov::algorithms
