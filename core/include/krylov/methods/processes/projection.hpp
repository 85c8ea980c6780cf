// A projection step: move x within the search space K until the residual is orthogonal to the test
// space L. Most methods here are one choice of the two.
#pragma once

#include "krylov/algebra/random.hpp"
#include "krylov/algebra/small_system.hpp"
#include "krylov/iteration/algorithm.hpp"
#include "krylov/iteration/basis.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Projection {
  using Real = RealOf<Scalar>;

  Index m; // the dimension of the two spaces
  Random random;
  Vector<Scalar> x, r;
  Real r_squared = 0;
  Index k = 0;

  explicit Projection(const Operations<Scalar>& ops)
      : m(ops.settings().integer("m")), random(ops.settings().seed()) {
    for (const char* space : {"K", "L"}) { // refuses a wrong length before the run starts
      if (is_given(ops, space)) (void)ops.given(space, m);
    }
  }

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x, or M^-1 (b - A x) if M is on the left
    r_squared = ops.squared_norm(r);
    trace.set({"r", 0}, r).line("residual");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    const auto [V, Z, AV] = search_space(ops);
    if (trace.on()) trace.set({"V"}, V.entries()).set({image(ops)}, AV.entries()).line("search");

    const Index d = V.size();
    const bool same = ops.settings().is("L", "same");
    const Basis<Scalar> W =
        same || ops.settings().is("L", "image") ? (same ? V : AV) : chosen(ops, "L", d);
    if (trace.on()) trace.set({"W"}, W.entries()).line("test-space");

    DenseMatrix<Scalar> B(d, d);
    Real size = 0;
    for (Index j = 0; j < d; ++j) {
      B.col(j) = W.coordinates(ops, AV[j]); // B = W^H A V
      size = std::max(size, norm(W[j]) * norm(AV[j]));
    }
    const Vector<Scalar> f = W.coordinates(ops, r); // f = W^H r
    trace.set({"B"}, B).set({"f"}, f).line("small");

    const auto y = solve_small(B, f, 4 * epsilon<Scalar> * size); // solves B y = f
    if (!y) return Step::breakdown(Reason::projection_singular);
    trace.set({"y"}, *y).line("solve");

    (ops.M_on_right() ? Z : V).add_to(x, *y); // x += V y, or M^-1 V y if M is on the right
    trace.set({"x", k + 1}, x).line("move");

    AV.add_to(r, *y, -1); // r -= A V y
    r_squared = ops.squared_norm(r);
    trace.set({"r", k + 1}, r).line("update");

    trace.set({"k"}, ++k);
    return k == ops.settings().integer("steps") ? Step::last(Reason::steps_done) : Step{};
  }

  static bool is_given(const Operations<Scalar>& ops, const char* space) {
    return std::holds_alternative<std::vector<double>>(ops.settings().values().at(space));
  }

  static const char* image(const Operations<Scalar>& ops) {
    if (ops.M_on_left()) return "left-AV";
    return ops.M_on_right() ? "right-AV" : "AV";
  }

  /// V; Z = M^-1 V if M is on the right; and A V, which with M is M^-1 A V or A M^-1 V. A Krylov
  /// space may have fewer than m dimensions.
  std::array<Basis<Scalar>, 3> search_space(Operations<Scalar>& ops) {
    const bool krylov = ops.settings().is("K", "krylov");
    Basis<Scalar> V = krylov ? Basis<Scalar>{} : chosen(ops, "K", m);
    Basis<Scalar> Z;
    Basis<Scalar> AV;
    for (Index j = 0; j < m; ++j) {
      if (krylov) V.absorb(ops, j == 0 ? r : AV.back());
      if (V.size() == j) break;
      Vector<Scalar> product;
      if (ops.M_on_right()) Z.push(ops.precondition_right(V[j], product));
      ops.multiply_by_A(ops.M_on_right() ? Z[j] : V[j], product);
      ops.precondition_left(product);
      AV.push(std::move(product));
    }
    return {V, Z, AV};
  }

  Basis<Scalar> chosen(const Operations<Scalar>& ops, const char* space, Index count) {
    const Index n = x.size();
    const Entries given = is_given(ops, space) ? ops.given(space, m) : Entries{};
    Basis<Scalar> basis;
    for (Index j = 0; j < count; ++j) {
      if (is_given(ops, space)) {
        basis.push(given.column<Scalar>(j));
      } else {
        basis.push(ops.settings().is(space, "random")
                       ? random.template vector<Scalar>(n)
                       : Vector<Scalar>(Vector<Scalar>::Unit(n, (k * m + j) % n)));
      }
    }
    return basis;
  }

  [[nodiscard]] Real residual_norm() const { return std::sqrt(r_squared); }
  [[nodiscard]] Index next_products() const { return m; }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>& ops) const {
    return (ops.M_on_right() ? 4 : 3) * m + 2;
  }
};

} // namespace krylov::algorithms
