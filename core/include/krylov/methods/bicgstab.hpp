// BiCGSTAB: a BiCG step, then a one-dimensional minimal-residual step. Van der Vorst, 1992.
#pragma once

#include "krylov/method.hpp"

namespace krylov {

template <class Scalar> class Bicgstab final : public CopyableMethod<Bicgstab<Scalar>, Scalar> {
public:
  using Real = RealOf<Scalar>;

  static MethodInfo info() {
    return {
        .name = "bicgstab",
        .picture = "half-steps",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"x", "x"},
                      {"r", "r", Variable::Role::tracked},
                      {"shadow", R"(\tilde r)"},
                      {"p", "p"},
                      {"v", "v"},
                      {"s", "s", Variable::Role::tracked},
                      {"t", "t"},
                      {"rho", R"(\rho)"},
                      {"alpha", R"(\alpha)"},
                      {"omega", R"(\omega)"},
                      {"beta", R"(\beta)"}},
        .listing = {
            given_line,
            {"residual", 0, R"(r_0 = b - A x_0)"},
            {"shadow", 0, R"(\tilde r = r_0, \quad \rho_0 = (\tilde r, r_0))"},
            {"first-direction", 0, R"(p_0 = r_0)"},
            {"test", 0, R"(\For k = 0, 1, \dots \While \|r_k\| > \mathrm{tol}\,\|b\|)"},
            {"first-product", 1, R"(v_k = A p_k)"},
            {"alpha", 1, R"(\alpha_k = \rho_k \,/\, (\tilde r, v_k))"},
            {"first-half", 1, R"(x \gets x + \alpha_k p_k, \quad s_k = r_k - \alpha_k v_k)"},
            {"half-test", 1, R"(\If \|s_k\| \le \mathrm{tol}\,\|b\| \Then r_{k+1} = s_k, \ \Stop)"},
            {"second-product", 1, R"(t_k = A s_k)"},
            {"omega", 1, R"(\omega_k = (t_k, s_k) \,/\, (t_k, t_k))"},
            {"second-half", 1, R"(x \gets x + \omega_k s_k, \quad r_{k+1} = s_k - \omega_k t_k)"},
            {"rho", 1, R"(\rho_{k+1} = (\tilde r, r_{k+1}))"},
            {"beta", 1, R"(\beta_k = (\rho_{k+1} / \rho_k)\,(\alpha_k / \omega_k))"},
            {"direction", 1, R"(p_{k+1} = r_{k+1} + \beta_k\,(p_k - \omega_k v_k))"},
            verify_line,
        }};
  }

  Bicgstab(std::shared_ptr<const System<Scalar>> system, const Settings& /*settings*/)
      : CopyableMethod<Bicgstab, Scalar>(std::move(system)) {}

  void start(Trace<Scalar>& trace) override {
    x_ = this->system().start();
    r_ = this->first_residual();
    r_norm_ = kernels::norm(r_);
    trace.set({"r", 0}, r_).line("residual");

    shadow_ = r_;
    shadow_norm_ = r_norm_;
    rho_ = kernels::dot(shadow_, r_);
    trace.set({"shadow"}, shadow_).set({"rho", 0}, rho_).line("shadow");

    p_ = r_;
    trace.set({"p", 0}, p_).line("first-direction");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace<Scalar>& trace) override {
    if (vanishes(rho_, shadow_norm_ * r_norm_)) return Step::breakdown(Reason::shadow_orthogonal);

    this->multiply(p_, v_);
    trace.set({"v", k_}, v_).line("first-product");

    const Scalar pivot = kernels::dot(shadow_, v_);
    if (vanishes(pivot, shadow_norm_ * kernels::norm(v_))) {
      return Step::breakdown(Reason::pivot_vanished);
    }
    const Scalar alpha = rho_ / pivot; // makes s orthogonal to the shadow vector
    trace.set({"alpha", k_}, alpha).line("alpha");

    kernels::add_scaled(x_, alpha, p_);
    r_norm_ = std::sqrt(kernels::add_scaled_squared_norm(r_, -alpha, v_)); // r now holds s
    trace.set({"x"}, x_).set({"s", k_}, r_).line("first-half");

    const bool done = this->system().accepts(x_, r_norm_);
    if (done) trace.set({"r", k_ + 1}, r_);
    trace.line("half-test");
    if (done) return Step::last(Reason::tolerance_met);

    this->multiply(r_, t_);
    trace.set({"t", k_}, t_).line("second-product");

    const Scalar overlap = kernels::dot(t_, r_);
    const Real t_squared = kernels::squared_norm(t_);
    if (std::abs(overlap) <= epsilon<Scalar> * std::sqrt(t_squared) * r_norm_) {
      return Step::last(Reason::omega_vanished); // the half step stands
    }
    const Scalar omega = overlap / t_squared; // minimises the norm of s - omega t
    trace.set({"omega", k_}, omega).line("omega");

    kernels::add_scaled(x_, omega, r_);
    r_norm_ = std::sqrt(kernels::add_scaled_squared_norm(r_, -omega, t_));
    trace.set({"x"}, x_).set({"r", k_ + 1}, r_).line("second-half");

    const Scalar previous_rho = std::exchange(rho_, kernels::dot(shadow_, r_));
    trace.set({"rho", k_ + 1}, rho_).line("rho");

    const Scalar beta = (rho_ / previous_rho) * (alpha / omega);
    trace.set({"beta", k_}, beta).line("beta");

    kernels::add_scaled(p_, -omega, v_);
    kernels::scale_and_add(p_, beta, r_);
    trace.set({"p", k_ + 1}, p_).line("direction");

    trace.set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Vector<Scalar> iterate_now(Trace<Scalar>& /*trace*/) const override { return x_; }
  [[nodiscard]] Real residual_norm() const override { return r_norm_; }
  [[nodiscard]] int next_products() const override { return 2; }
  [[nodiscard]] Index stored_vectors() const override { return 6; }

private:
  Vector<Scalar> x_, r_, shadow_, p_, v_, t_;
  Scalar rho_ = 0;
  Real r_norm_ = 0;
  Real shadow_norm_ = 0;
  Index k_ = 0;
};

} // namespace krylov
