// IDR(s) in its biorthogonal form. Van Gijzen and Sonneveld, 2011.
// A cycle is s + 1 iterations of one product each. L = P^H G is the paper's M.
#pragma once

#include "krylov/parts/idr_base.hpp"

namespace krylov {

/// The largest cosine above the diagonal of P^H G.
inline std::optional<Reading> read_upper_triangle(const Evidence& run) {
  std::optional<Reading> worst;
  for (const Index k : run.subscripts("finished-g")) {
    const Vector<Complex> g = *run.vector("finished-g", k);
    for (Index i = 1; i < k; ++i) {
      const Reading entry{{i, k}, kernels::dot(*run.vector("p", i), g), 0, kernels::norm(g)};
      if (!worst || std::abs(entry.left) * worst->scale > std::abs(worst->left) * entry.scale) {
        worst = entry;
      }
    }
  }
  return worst;
}

template <class Scalar> class Idrs final : public Copyable<Idrs<Scalar>, IdrBase<Scalar>> {
public:
  using Copyable<Idrs, IdrBase<Scalar>>::Copyable;

  static MethodInfo info() {
    return {.name = "idrs",
            .options = idr_options(),
            .picture = "cycles",
            .variables = {{"j", "j", Variable::Role::counter},
                          {"k", "k", Variable::Role::counter},
                          {"i", "i", Variable::Role::counter},
                          {"x", "x"},
                          {"r", "r", Variable::Role::tracked},
                          {"f", "f", Variable::Role::tracked},
                          {"c", "c"},
                          {"v", "v"},
                          {"u", "u"},
                          {"g", "g"},
                          {"t", "t"},
                          {"alpha", R"(\alpha)"},
                          {"beta", R"(\beta)"},
                          {"omega", R"(\omega)"},
                          {"cosine", R"(|\cos\theta|)"},
                          {"L", "L"},
                          {"p", "p"}},
            .listing = joined({
                first_idr_lines(),
                {{"prepare", 0, R"(G = U = 0, \ \ L = I, \ \ \omega = 1)"},
                 {"first-project", 0, R"(f = P^T r, \ \ j = 0, \ \ k = 1)"},
                 {"test", 0, R"(\Loop \|r\| > \mathrm{tol}\,\|b\|)"},
                 {"restart", 1, R"(\If j = m \Then r = b - Ax, \ \Again 4, 5)", "restart"},
                 {"", 1, R"(\If k \le s)"},
                 {"solve", 2, R"(\Solve L_{k:s,\,k:s}\, c = f_{k:s})"},
                 {"intersect", 2, R"(v = r - G_{:,\,k:s}\, c)"},
                 {"direction", 2, R"(u_k \gets \omega v + U_{:,\,k:s}\, c)"},
                 {"product", 2, R"(g_k = A u_k)"},
                 {"", 2, R"(\For i = 1, \dots, k-1)"},
                 {"alpha", 3, R"(\alpha = (p_i, g_k) \,/\, L_{ii})"},
                 {"biorthogonalise", 3,
                  R"(g_k \gets g_k - \alpha g_i, \ \ u_k \gets u_k - \alpha u_i)"},
                 {"column", 2, R"(L_{ik} = (p_i, g_k), \quad i = k, \dots, s)"},
                 {"beta", 2, R"(\beta = f_k \,/\, L_{kk})"},
                 {"move", 2, R"(x \gets x + \beta u_k, \quad r \gets r - \beta g_k)"},
                 {"update", 2, R"(f \gets f - \beta L_{:,k}, \quad k \gets k + 1)"},
                 {"", 1, R"(\Else)"},
                 {"reduce-product", 2, R"(t = A r)"}},
                omega_lines(R"(\omega = (t, r) / (t, t), \quad \theta = \angle(t, r))"),
                {{"reduce", 2, R"(x \gets x + \omega r, \quad r \gets r - \omega t)"},
                 {"project", 2, R"(f = P^T r, \ \ j \gets j + 1, \ \ k = 1)"},
                 verify_line},
            }),
            .theory = {.keeps = {"r", "p", "finished-g"},
                       .pairings = {{"shadow-triangle", "p", "finished-g", Pairing::Weight::none,
                                     R"((p_{\I}, g_{\J}))", "", Pairing::Reach::none}},
                       .identities = {{"shadow-triangle", Identity::Relation::zero,
                                       R"((p_{\I}, g_{\J}))", "", read_upper_triangle},
                                      finite_termination<false>()},
                       .ritz = Ritz::reference,
                       .roots = theory::residual_roots,
                       .views = {"spaces"},
                       .product_bound = idr_product_bound<false>}};
  }

  void start(Trace& trace) override {
    this->begin_with_shadows(trace);
    prepare(trace);
  }

  Step iterate(Trace& trace) override {
    if (this->restart_is_due()) {
      if (!this->restart(trace)) return Step::breakdown(Reason::restart_stalled);
      trace.line("restart");
      prepare(trace);
    }
    return k_ < s_ ? step_within_space(trace) : step_into_next_space(trace);
  }

  [[nodiscard]] Index stored_vectors() const override { return 3 * s_ + 3; }

private:
  using Base = IdrBase<Scalar>;
  using Term = kernels::Term<Scalar>;
  using Base::x_, Base::r_, Base::s_, Base::P_, Base::omega_;

  void prepare(Trace& trace) {
    G_ = U_ = Columns<Scalar>(s_, Vector<Scalar>::Zero(r_.size()));
    L_ = DenseMatrix<Scalar>::Identity(s_, s_);
    omega_ = 1;
    for (Index j = 0; j < s_; ++j) {
      for (Index i = 0; i < s_; ++i) trace.entry("L", i, j, L_(i, j));
    }
    trace.forget("finished-g").set({"omega"}, omega_).line("prepare");

    begin_cycle(trace).set({"j"}, 0).line("first-project");
  }

  Trace& begin_cycle(Trace& trace) {
    f_ = P_.coordinates(*this, r_);
    k_ = 0;
    return trace.set({"f"}, f_).set({"k"}, 1);
  }

  /// Makes r orthogonal to one more shadow vector without leaving the current space.
  Step step_within_space(Trace& trace) {
    const Index k = k_; // the listing counts from 1
    Vector<Scalar> c = f_.tail(s_ - k);
    for (Index i = k; i < s_; ++i) { // by hand, since Eigen's order of sums varies by platform
      for (Index j = k; j < i; ++j) c[i - k] -= L_(i, j) * c[j - k];
      c[i - k] /= L_(i, i);
    }
    trace.set({"c"}, c).line("solve");

    kernels::add_terms(v_, r_, k, s_, [&](Index i) { return Term{-c[i - k], &G_[i]}; });
    trace.set({"v"}, v_).line("intersect");

    Vector<Scalar>& u = U_[k];
    kernels::scale(u, c[0]);
    kernels::add_terms(u, u, k, s_, [&](Index i) {
      return i == k ? Term{omega_, &v_} : Term{c[i - k], &U_[i]};
    });
    trace.set({"u", k + 1}, u).line("direction");

    Vector<Scalar>& g = G_[k];
    Scalar p_g = this->multiply_and_dot(u, g, P_[0]); // each pass over g finds the next (p, g)
    trace.set({"g", k + 1}, g).line("product");

    for (Index i = 0; i < k; ++i) {
      const Scalar alpha = this->counted(p_g) / L_(i, i);
      trace.set({"i"}, i + 1).set({"alpha"}, alpha).line("alpha");
      p_g = kernels::add_scaled_and_dot(g, -alpha, G_[i], P_[i + 1]);
      kernels::add_scaled(u, -alpha, U_[i]);
      trace.set({"g", k + 1}, g).set({"u", k + 1}, u).line("biorthogonalise");
    }
    for (Index i = k; i < s_; ++i) {
      L_(i, k) = i == k ? this->counted(p_g) : this->dot(P_[i], g);
      trace.entry("L", i, k, L_(i, k));
    }
    trace.forget("i").set({"finished-g", k + 1}, g).line("column");

    if (vanishes(L_(k, k), kernels::norm(g))) return Step::breakdown(Reason::small_system_singular);
    const Scalar beta = f_[k] / L_(k, k);
    trace.set({"beta"}, beta).line("beta");

    kernels::add_scaled(x_, beta, u);
    this->reduce_residual(beta, g);
    trace.set({"x"}, x_).set({"r"}, r_).line("move");

    f_[k] = 0; // beta was chosen for it
    for (Index i = k + 1; i < s_; ++i) f_[i] -= beta * L_(i, k);
    trace.set({"f"}, f_).set({"k"}, ++k_ + 1).line("update");
    return {};
  }

  /// r is orthogonal to all of P, so (I - omega A) r lies in the next, smaller space.
  Step step_into_next_space(Trace& trace) {
    Vector<Scalar>& t = v_;
    this->multiply(r_, t);
    trace.set({"t"}, t).line("reduce-product");

    if (!this->choose_omega(t, r_, this->r_norm(), trace)) {
      return Step::breakdown(Reason::omega_vanished);
    }

    kernels::add_scaled(x_, omega_, r_);
    this->reduce_residual(omega_, t);
    trace.set({"x"}, x_).set({"r"}, r_).line("reduce");

    this->finish_cycle(trace);
    begin_cycle(trace).line("project");
    return {};
  }

  Columns<Scalar> G_, U_;
  DenseMatrix<Scalar> L_;
  Vector<Scalar> v_, f_;
  Index k_ = 0;
};

} // namespace krylov
