// Conjugate gradients, for symmetric positive definite A. Hestenes and Stiefel, 1952.
#pragma once

#include "krylov/method.hpp"

namespace krylov {

template <class Scalar> class Cg final : public CopyableMethod<Cg<Scalar>, Scalar> {
public:
  using Real = RealOf<Scalar>;

  static MethodInfo info() {
    return {.name = "cg",
            .needs = {.symmetric = true, .definite = true},
            .picture = "path",
            .variables = {{"k", "k", Variable::Role::counter},
                          {"x", "x", Variable::Role::tracked},
                          {"r", "r"},
                          {"z", "z"},
                          {"p", "p"},
                          {"w", "w"},
                          {"alpha", R"(\alpha)"},
                          {"beta", R"(\beta)"}},
            .listing = {
                given_line,
                {"residual", 0, R"(r_0 = b - A x_0)"},
                {"first-direction", 0, R"(p_0 = r_0)", "!preconditioned"},
                {"first-direction", 0, R"(p_0 = z_0 = M^{-1} r_0)", "preconditioned"},
                {"test", 0, R"(\For k = 0, 1, \dots \While \|r_k\| > \mathrm{tol}\,\|b\|)"},
                {"product", 1, R"(w_k = A p_k)"},
                {"alpha", 1, R"(\alpha_k = (r_k, r_k) \,/\, (p_k, w_k))", "!preconditioned"},
                {"alpha", 1, R"(\alpha_k = (r_k, z_k) \,/\, (p_k, w_k))", "preconditioned"},
                {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
                {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
                {"precondition", 1, R"(z_{k+1} = M^{-1} r_{k+1})", "preconditioned"},
                {"beta", 1, R"(\beta_k = (r_{k+1}, r_{k+1}) \,/\, (r_k, r_k))", "!preconditioned"},
                {"beta", 1, R"(\beta_k = (r_{k+1}, z_{k+1}) \,/\, (r_k, z_k))", "preconditioned"},
                {"direction", 1, R"(p_{k+1} = r_{k+1} + \beta_k p_k)", "!preconditioned"},
                {"direction", 1, R"(p_{k+1} = z_{k+1} + \beta_k p_k)", "preconditioned"},
                verify_line,
            }};
  }

  Cg(std::shared_ptr<const System<Scalar>> system, const Settings& /*settings*/)
      : CopyableMethod<Cg, Scalar>(std::move(system)) {}

  void start(Trace<Scalar>& trace) override {
    x_ = this->system().start();
    r_ = this->first_residual();
    r_squared_ = kernels::squared_norm(r_);
    trace.set({"r", 0}, r_).line("residual");

    rho_ = preconditioned() ? precondition() : r_squared_;
    p_ = z();
    if (preconditioned()) trace.set({"z", 0}, z_);
    trace.set({"p", 0}, p_).line("first-direction");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace<Scalar>& trace) override {
    if (rho_ <= 0) return Step::breakdown(Reason::preconditioner_not_definite);

    this->multiply(p_, w_);
    trace.set({"w", k_}, w_).line("product");

    const Real curvature = Eigen::numext::real(kernels::dot(p_, w_));
    if (curvature <= 0) return Step::breakdown(Reason::not_positive_definite);
    const Scalar alpha = rho_ / curvature; // minimises the energy along p
    trace.set({"alpha", k_}, alpha).line("alpha");

    kernels::add_scaled(x_, alpha, p_);
    trace.set({"x", k_ + 1}, x_).line("move");

    r_squared_ = kernels::add_scaled_squared_norm(r_, -alpha, w_);
    trace.set({"r", k_ + 1}, r_).line("update");

    const Real previous_rho = std::exchange(rho_, preconditioned() ? precondition() : r_squared_);
    if (preconditioned()) trace.set({"z", k_ + 1}, z_).line("precondition");

    const Scalar beta = rho_ / previous_rho; // makes the new p conjugate to the old one
    trace.set({"beta", k_}, beta).line("beta");

    kernels::scale_and_add(p_, beta, z());
    trace.set({"p", k_ + 1}, p_).line("direction");

    trace.set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Vector<Scalar> iterate_now(Trace<Scalar>& /*trace*/) const override { return x_; }
  [[nodiscard]] Real residual_norm() const override { return std::sqrt(r_squared_); }
  [[nodiscard]] Index stored_vectors() const override { return preconditioned() ? 5 : 4; }

private:
  [[nodiscard]] bool preconditioned() const { return this->system().A().side() == Side::inside; }
  [[nodiscard]] const Vector<Scalar>& z() const { return preconditioned() ? z_ : r_; }

  /// z = M^-1 r, returning (r, z).
  Real precondition() {
    z_ = r_;
    this->system().A().precondition(Side::inside, z_);
    return Eigen::numext::real(kernels::dot(r_, z_));
  }

  Vector<Scalar> x_, r_, z_, p_, w_;
  Real r_squared_ = 0;
  Real rho_ = 0;
  Index k_ = 0;
};

} // namespace krylov
