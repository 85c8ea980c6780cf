// IDR(s) in its biorthogonal form. Van Gijzen and Sonneveld, 2011.
// A cycle is s + 1 iterations of one product each. L = P^H G is the paper's M.
#pragma once

#include "krylov/method.hpp"
#include "krylov/shadow_space.hpp"

#include <vector>

namespace krylov {

template <class Scalar> class Idrs final : public CopyableMethod<Idrs<Scalar>, Scalar> {
public:
  using Real = RealOf<Scalar>;

  static MethodInfo info() {
    return {
        .name = "idrs",
        .options = {dimension_option("s", 4, 200), integer_option("seed", 1, 0, 4294967295.0),
                    real_option("kappa", 0.7, 0, 1), word_option("shadow", {"random", "r0"})},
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
        .listing = {
            given_line,
            {"residual", 0, R"(x = x_0, \quad r = b - A x)"},
            {"shadow", 0, R"(P = \Orthonormal(\Random))", "shadow=random"},
            {"shadow", 0, R"(P = \Orthonormal(r, \Random))", "shadow=r0"},
            {"prepare", 0, R"(G = U = 0, \ \ L = I, \ \ \omega = 1)"},
            {"first-project", 0, R"(f = P^T r, \ \ j = 0, \ \ k = 1)"},
            {"test", 0, R"(\Loop \|r\| > \mathrm{tol}\,\|b\|)"},
            {"", 1, R"(\If k \le s)"},
            {"solve", 2, R"(\Solve L_{k:s,\,k:s}\, c = f_{k:s})"},
            {"intersect", 2, R"(v = r - G_{:,\,k:s}\, c)"},
            {"direction", 2, R"(u_k \gets \omega v + U_{:,\,k:s}\, c)"},
            {"product", 2, R"(g_k = A u_k)"},
            {"", 2, R"(\For i = 1, \dots, k-1)"},
            {"alpha", 3, R"(\alpha = (p_i, g_k) \,/\, L_{ii})"},
            {"biorthogonalise", 3, R"(g_k \gets g_k - \alpha g_i, \ \ u_k \gets u_k - \alpha u_i)"},
            {"column", 2, R"(L_{ik} = (p_i, g_k), \quad i = k, \dots, s)"},
            {"beta", 2, R"(\beta = f_k \,/\, L_{kk})"},
            {"move", 2, R"(x \gets x + \beta u_k, \quad r \gets r - \beta g_k)"},
            {"update", 2, R"(f \gets f - \beta L_{:,k}, \quad k \gets k + 1)"},
            {"", 1, R"(\Else)"},
            {"reduce-product", 2, R"(t = A r)"},
            {"omega", 2, R"(\omega = (t, r) / (t, t), \quad \theta = \angle(t, r))"},
            {"guard", 2,
             R"(\If |\cos\theta| < \kappa \Then \omega \gets \omega\,\kappa / |\cos\theta|)"},
            {"reduce", 2, R"(x \gets x + \omega r, \quad r \gets r - \omega t)"},
            {"project", 2, R"(f = P^T r, \ \ j \gets j + 1, \ \ k = 1)"},
            verify_line,
        }};
  }

  Idrs(std::shared_ptr<const System<Scalar>> system, const Settings& settings)
      : CopyableMethod<Idrs, Scalar>(std::move(system)), s_(settings.integer("s")),
        seed_(static_cast<std::uint64_t>(settings.real("seed"))),
        kappa_(static_cast<Real>(settings.real("kappa"))),
        shadow_is_r0_(settings.word("shadow") == "r0") {}

  void start(Trace<Scalar>& trace) override {
    x_ = this->system().start();
    r_ = this->first_residual();
    r_norm_ = kernels::norm(r_);
    trace.set({"x"}, x_).set({"r"}, r_).line("residual");

    P_ = std::make_shared<Columns>(
        shadow_space<Scalar>(r_.size(), s_, seed_, shadow_is_r0_ ? &r_ : nullptr));
    trace.set({"p", 1}, p(0)).line("shadow");

    G_ = U_ = Columns(s_, Vector<Scalar>::Zero(r_.size()));
    L_ = DenseMatrix<Scalar>::Identity(s_, s_);
    for (Index j = 0; j < s_; ++j) {
      for (Index i = 0; i < s_; ++i) trace.entry("L", i, j, L_(i, j));
    }
    trace.set({"omega"}, omega_).line("prepare");

    begin_cycle(trace).line("first-project");
  }

  Step iterate(Trace<Scalar>& trace) override {
    return k_ < s_ ? step_within_space(trace) : step_into_next_space(trace);
  }

  [[nodiscard]] Vector<Scalar> iterate_now(Trace<Scalar>& /*trace*/) const override { return x_; }
  [[nodiscard]] Real residual_norm() const override { return r_norm_; }
  [[nodiscard]] Index stored_vectors() const override { return 3 * s_ + 3; }

private:
  using Columns = std::vector<Vector<Scalar>>;

  [[nodiscard]] const Vector<Scalar>& p(Index i) const { return (*P_)[i]; }

  Trace<Scalar>& begin_cycle(Trace<Scalar>& trace) {
    f_.resize(s_);
    for (Index i = 0; i < s_; ++i) f_[i] = kernels::dot(p(i), r_);
    k_ = 0;
    return trace.set({"f"}, f_).set({"j"}, cycle_).set({"k"}, 1);
  }

  /// Makes r orthogonal to one more shadow vector without leaving the current space.
  Step step_within_space(Trace<Scalar>& trace) {
    const Index k = k_; // the listing counts from 1
    Vector<Scalar> c = f_.tail(s_ - k);
    for (Index i = k; i < s_; ++i) { // by hand, since Eigen's order of sums varies by platform
      for (Index j = k; j < i; ++j) c[i - k] -= L_(i, j) * c[j - k];
      c[i - k] /= L_(i, i);
    }
    trace.set({"c"}, c).line("solve");

    v_ = r_;
    for (Index i = k; i < s_; ++i) kernels::add_scaled(v_, -c[i - k], G_[i]);
    trace.set({"v"}, v_).line("intersect");

    Vector<Scalar>& u = U_[k];
    kernels::scale(u, c[0]);
    kernels::add_scaled(u, omega_, v_);
    for (Index i = k + 1; i < s_; ++i) kernels::add_scaled(u, c[i - k], U_[i]);
    trace.set({"u", k + 1}, u).line("direction");

    Vector<Scalar>& g = G_[k];
    this->multiply(u, g);
    trace.set({"g", k + 1}, g).line("product");

    for (Index i = 0; i < k; ++i) {
      const Scalar alpha = kernels::dot(p(i), g) / L_(i, i);
      trace.set({"i"}, i + 1).set({"alpha"}, alpha).line("alpha");
      kernels::add_scaled(g, -alpha, G_[i]);
      kernels::add_scaled(u, -alpha, U_[i]);
      trace.set({"g", k + 1}, g).set({"u", k + 1}, u).line("biorthogonalise");
    }
    for (Index i = k; i < s_; ++i) {
      L_(i, k) = kernels::dot(p(i), g);
      trace.entry("L", i, k, L_(i, k));
    }
    trace.forget("i").line("column");

    if (vanishes(L_(k, k), kernels::norm(g))) return Step::breakdown(Reason::small_system_singular);
    const Scalar beta = f_[k] / L_(k, k);
    trace.set({"beta"}, beta).line("beta");

    kernels::add_scaled(x_, beta, u);
    r_norm_ = std::sqrt(kernels::add_scaled_squared_norm(r_, -beta, g));
    trace.set({"x"}, x_).set({"r"}, r_).line("move");

    f_[k] = 0; // beta was chosen for it
    for (Index i = k + 1; i < s_; ++i) f_[i] -= beta * L_(i, k);
    trace.set({"f"}, f_).set({"k"}, ++k_ + 1).line("update");
    return {};
  }

  /// r is orthogonal to all of P, so (I - omega A) r lies in the next, smaller space.
  Step step_into_next_space(Trace<Scalar>& trace) {
    Vector<Scalar>& t = v_;
    this->multiply(r_, t);
    trace.set({"t"}, t).line("reduce-product");

    const Real t_squared = kernels::squared_norm(t);
    if (t_squared == 0) return Step::breakdown(Reason::omega_vanished);
    const Scalar overlap = kernels::dot(t, r_);
    const Real cosine = std::abs(overlap) / (std::sqrt(t_squared) * r_norm_);
    omega_ = overlap / t_squared; // minimises the norm of r - omega t
    trace.set({"omega"}, omega_).set({"cosine"}, cosine).line("omega");

    if (cosine == 0 || std::max(cosine, kappa_) <= epsilon<Scalar>) {
      return Step::breakdown(Reason::omega_vanished);
    }
    if (cosine < kappa_) {
      omega_ *= kappa_ / cosine;
      trace.set({"omega"}, omega_);
    }
    trace.line("guard");

    kernels::add_scaled(x_, omega_, r_);
    r_norm_ = std::sqrt(kernels::add_scaled_squared_norm(r_, -omega_, t));
    trace.set({"x"}, x_).set({"r"}, r_).line("reduce");

    ++cycle_;
    begin_cycle(trace).line("project");
    return {};
  }

  Index s_;
  std::uint64_t seed_;
  Real kappa_;
  bool shadow_is_r0_;
  std::shared_ptr<const Columns> P_;
  Columns G_, U_;
  DenseMatrix<Scalar> L_;
  Vector<Scalar> x_, r_, v_, f_;
  Scalar omega_ = 1;
  Real r_norm_ = 0;
  Index k_ = 0;
  Index cycle_ = 0;
};

} // namespace krylov
