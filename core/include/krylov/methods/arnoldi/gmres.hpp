// GMRES, full or restarted: the iterate of least residual in the Krylov space. Saad and Schultz,
// 1986. The flexible form, which keeps the vectors z = M^-1 q, is Saad's, 1993.
#pragma once

#include "krylov/algebra/givens.hpp"
#include "krylov/algebra/triangular.hpp"
#include "krylov/methods/arnoldi/classical_gram_schmidt.hpp"

namespace krylov::algorithms {

/// The Arnoldi process, 1951: an orthonormal basis Q with A Q_k = Q_(k+1) H.
template <class Scalar> struct ArnoldiVectors {
  Basis<Scalar> Q, Z; // Z is empty unless the method is flexible

  /// Starts afresh from q_1 = r / |r|, and returns |r|.
  RealOf<Scalar> begin(Operations<Scalar>& ops, Vector<Scalar> r, Trace& trace) {
    Q = Z = {};
    const auto length = Q.push_unit(ops, std::move(r));
    trace.forget({"H", "q", "q-hat", "z", "w", "h", "d"}).set({"q", 1}, Q[0]);
    return length;
  }

  /// Returns column k of H. Q grows, unless it is full or the new length is `negligible` beside h.
  Vector<Scalar> step(Operations<Scalar>& ops, RealOf<Scalar> negligible, Trace& trace) {
    const Index k = Q.size(); // the listing counts from 1, and the code from 0
    Vector<Scalar> h(k + 1);
    Vector<Scalar> w;
    Vector<Scalar> store;

    const auto& z = ops.precondition_right(Q.back(), store); // M^-1 q if M is on the right, else q
    if (ops.preconditioned()) Z.push(z);                     // the flexible form keeps it
    if (ops.M_on_right()) trace.set({Z.size() > 0 ? "z" : "q-hat", k}, z).line("precondition");

    h[0] = ops.multiply_by_A(z, w, Q[0]);              // w = A z, and (q_1, w)
    if (ops.precondition_left(w)) h[0] = dot(Q[0], w); // w = M^-1 w if M is on the left
    trace.set({"w"}, w).line("product");

    const bool classical = asks_for_classical(ops.settings());
    if (classical) h = classical_gram_schmidt(ops, Q, w, trace);

    for (Index i = 0; i < k && !classical; ++i) {    // modified Gram-Schmidt
      trace.set({"h", i + 1, k}, ops.counted(h[i])); // h_i = (q_i, w), from the last pass over w
      trace.set({"i"}, i + 1).entry("H", i, k - 1, h[i]).line("project");

      h[i + 1] = add_scaled_and_dot(w, -h[i], Q[i], i + 1 < k ? Q[i + 1] : w); // w -= h_i q_i
      trace.set({"w"}, w).line("subtract");
    }
    const auto length = ops.counted(norm_from(real(h[k]), w)); // |w|; that pass left (w, w) in h
    h[k] = length;
    trace.forget("i").set({"h", k + 1, k}, length).entry("H", k, k - 1, length).line("length");

    if (k < w.size() && length > negligible * norm(h)) {
      scale<Scalar>(w, 1 / length); // q = w / |w|
      trace.set({"q", k + 1}, w);
      Q.push(std::move(w));
    }
    trace.line("next-vector");
    return h;
  }

  /// x += Q y. With M on the right it is x += M^-1 Q y, or x += Z y in the flexible form.
  void add_to(Operations<Scalar>& ops, Vector<Scalar>& x, const Vector<Scalar>& y) const {
    if (ops.preconditioned() || !ops.M_on_right()) return (Z.size() > 0 ? Z : Q).add_to(x, y);
    Vector<Scalar> Qy = Q.times(y);
    add_scaled<Scalar>(x, 1, ops.precondition_right(Qy, Qy));
  }
};

template <class Scalar> struct Gmres {
  Index m; // the length of a cycle, or -1 without restarts
  Vector<Scalar> x0;
  ArnoldiVectors<Scalar> basis;
  std::vector<Givens<Scalar>> G; // the rotations that turn H into the triangular R
  Basis<Scalar> R;               // by columns
  std::vector<Scalar> g{0};      // |r_0| e_1, rotated likewise
  RealOf<Scalar> first_norm = 0;

  explicit Gmres(const Operations<Scalar>& ops) : m(ops.settings().integer_or("restart", -1)) {}

  void start(Operations<Scalar>& ops, Trace& trace) {
    x0 = ops.x0();
    Vector<Scalar> r = ops.first_residual(); // r = b - A x0, or M^-1 times that on the left
    trace.set({"r", 0}, r).line("residual");

    begin_cycle(ops, std::move(r), trace); // g_1 = |r|, q_1 = r / g_1
    trace.line("first-vector");
    trace.set({"k"}, 1);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    if (R.size() == m) {
      const auto before = first_norm; // after a cycle that gained nothing, the next would repeat it
      restart(ops, solution(ops), trace);
      if (!(first_norm > 0 && first_norm < before)) return Step::breakdown(Reason::restart_stalled);
    }
    Vector<Scalar> h = basis.step(ops, tiny<Scalar>, trace);
    apply_old_rotations(h, trace);
    return apply_new_rotation(std::move(h), trace);
  }

  void apply_old_rotations(Vector<Scalar>& h, Trace& trace) const {
    const Index k = R.size();
    trace.column("R", k, h).line("copy");

    for (Index i = 0; i < k; ++i) {
      G[i].apply(h[i], h[i + 1]);
      trace.set({"i"}, i + 1).entry("R", i, k, h[i]).entry("R", i + 1, k, h[i + 1]).line("rotate");
    }
    trace.forget("i");
  }

  Step apply_new_rotation(Vector<Scalar> h, Trace& trace) {
    const Index k = R.size();
    const auto rotation = Givens<Scalar>::zeroing(h[k], h[k + 1]); // (c, s) = that pair / length
    if (is_rounding(rotation.length, norm(h))) return Step::breakdown(Reason::singular_matrix);
    G.push_back(rotation);
    trace.set({"c", k + 1}, rotation.c).set({"s", k + 1}, rotation.s).line("givens");

    h[k] = rotation.length;
    R.push(std::move(h));
    trace.entry("R", k, k, rotation.length).entry("R", k + 1, k, 0).line("eliminate");

    g.emplace_back(0);
    rotation.apply(g[k], g[k + 1]); // leaves the norm of the residual in the last entry
    trace.entry("g", k, 0, g[k]).entry("g", k + 1, 0, g[k + 1]).line("rotate-rhs");
    trace.set({"k"}, k + 2);
    const bool goes_on = basis.Q.size() > R.size() || R.size() == m;
    return goes_on ? Step{} : Step::last(Reason::space_exhausted); // the happy breakdown
  }

  /// x is formed only when it is needed: at a restart and at the end.
  Vector<Scalar> solution(Operations<Scalar>& ops, Trace trace = {}) const {
    Vector<Scalar> y = Eigen::Map<const Vector<Scalar>>(g.data(), R.size());
    back_substitute(y, [&](Index i, Index j) { return R[j][i]; }); // solves R y = g
    trace.forget("i").set({"k"}, y.size()).set({"y"}, y).line("solve");

    Vector<Scalar> x = x0;
    basis.add_to(ops, x, y); // x = x0 + Q y; with M on the right, x0 + M^-1 Q y or x0 + Z y
    trace.set({"x"}, x).line("combine");
    return x;
  }

  void restart(Operations<Scalar>& ops, Vector<Scalar> x, Trace& trace) {
    x0 = std::move(x);
    trace.set({"x", 0}, x0).line("restart-move");
    Vector<Scalar> r = ops.residual_at(x0); // r = b - A x0, or M^-1 times that on the left
    trace.set({"r", 0}, r).line("restart-residual");

    begin_cycle(ops, std::move(r), trace);
    trace.set({"k"}, 1).line("restart-vector");
  }

  void begin_cycle(Operations<Scalar>& ops, Vector<Scalar> r, Trace& trace) {
    first_norm = basis.begin(ops, std::move(r), trace);
    g = {first_norm};
    R = {};
    G.clear();
    trace.forget({"R", "g", "c", "s", "rho"}).entry("g", 0, 0, first_norm);
  }

  [[nodiscard]] auto residual_norm() const { return std::abs(g.back()); }
  [[nodiscard]] Index next_products() const { return R.size() == m ? 2 : 1; }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>& ops) const {
    return (ops.preconditioned() ? 2 : 1) * (R.size() == m ? m : R.size() + 1) + 2;
  }
};

} // namespace krylov::algorithms
