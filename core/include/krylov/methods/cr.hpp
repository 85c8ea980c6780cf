// Conjugate residuals: CG in the inner product of A, which minimises the residual. Stiefel, 1955.
#pragma once

#include "krylov/method.hpp"

namespace krylov {

template <class Scalar> class Cr final : public Copyable<Cr<Scalar>, Recurrence<Scalar>> {
public:
  using Real = RealOf<Scalar>;
  using Copyable<Cr, Recurrence<Scalar>>::Copyable;

  static MethodInfo info() {
    using Weight = Pairing::Weight;
    return {
        .name = "cr",
        .needs = {.symmetric = true},
        .placement = always_inside,
        .picture = "path",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"x", "x", Variable::Role::tracked},
                      {"r", "r"},
                      {"z", "z"},
                      {"t", "t"},
                      {"p", "p"},
                      {"w", "w"},
                      {"u", "u"},
                      {"rho", R"(\rho)"},
                      {"beta", R"(\beta)"},
                      {"alpha", R"(\alpha)"}},
        .listing =
            {
                given_line,
                residual_line,
                {"precondition", 0, R"(z_0 = M^{-1} r_0)", "preconditioned"},
                test_line,
                {"product", 1, R"(t_k = A r_k, \quad \rho_k = (r_k, t_k))", "!preconditioned"},
                {"product", 1, R"(t_k = A z_k, \quad \rho_k = (z_k, t_k))", "preconditioned"},
                {"beta", 1, R"(\beta_k = \rho_k / \rho_{k-1} \quad (\beta_0 = 0))"},
                {"direction", 1, R"(p_k = r_k + \beta_k p_{k-1})", "!preconditioned"},
                {"direction", 1, R"(p_k = z_k + \beta_k p_{k-1})", "preconditioned"},
                {"image", 1, R"(w_k = t_k + \beta_k w_{k-1})"},
                {"precondition-image", 1, R"(u_k = M^{-1} w_k)", "preconditioned"},
                {"alpha", 1, R"(\alpha_k = \rho_k \,/\, (w_k, w_k))", "!preconditioned"},
                {"alpha", 1, R"(\alpha_k = \rho_k \,/\, (w_k, u_k))", "preconditioned"},
                {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
                {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)", "!preconditioned"},
                {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k, \quad z_{k+1} = z_k - \alpha_k u_k)",
                 "preconditioned"},
                verify_line,
            },
        .theory = {.keeps = {"r", "z", "w"},
                   .pairings = {{"conjugate-residuals", "r", "r", Weight::matrix,
                                 R"((r_{\I}, A r_{\J}))", "!preconditioned"},
                                {"conjugate-residuals", "z", "z", Weight::matrix,
                                 R"((z_{\I}, A z_{\J}))", "preconditioned"},
                                {"orthogonal-images", "w", "w", Weight::none, R"((w_{\I}, w_{\J}))",
                                 "!preconditioned"},
                                {"orthogonal-images", "w", "w", Weight::inverse_preconditioner,
                                 R"((w_{\I}, u_{\J}))", "preconditioned"}},
                   .identities = {theory::same_residual("same-as-minres", "MINRES", "minres")},
                   .ritz = Ritz::reference,
                   .roots = theory::residual_roots}};
  }

  void start(Trace& trace) override {
    this->begin();
    trace.set({"r", 0}, r_).line("residual");

    if (this->preconditioned()) {
      trace.set({"z", 0}, this->precondition(r_, z_)).line("precondition");
    }
    p_ = w_ = Vector<Scalar>::Zero(r_.size());
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    const Vector<Scalar>& z = this->preconditioned() ? z_ : r_;
    this->multiply(z, t_);
    const Real previous_rho = std::exchange(rho_, real(this->dot(z, t_)));
    trace.set({"t", k_}, t_).set({"rho", k_}, rho_).line("product");
    if (std::abs(rho_) <= epsilon<Scalar> * kernels::norm(z) * kernels::norm(t_)) {
      return Step::breakdown(Reason::neutral_residual);
    }

    const Scalar beta = k_ == 0 ? 0 : rho_ / previous_rho; // makes the new w orthogonal to the old
    trace.set({"beta", k_}, beta).line("beta");

    kernels::scale_and_add(p_, beta, z);
    trace.set({"p", k_}, p_).line("direction");

    kernels::scale_and_add(w_, beta, t_); // A p, without a product
    trace.set({"w", k_}, w_).line("image");

    const Vector<Scalar>& u = this->precondition(w_, u_);
    if (this->preconditioned()) trace.set({"u", k_}, u).line("precondition-image");

    const Real w_squared = real(this->dot(w_, u));
    if (w_squared <= 0) {
      return Step::breakdown(this->preconditioned() ? Reason::preconditioner_not_definite
                                                    : Reason::singular_matrix);
    }
    const Scalar alpha = rho_ / w_squared; // minimises the residual along p
    trace.set({"alpha", k_}, alpha).line("alpha");

    kernels::add_scaled(x_, alpha, p_);
    trace.set({"x", k_ + 1}, x_).line("move");

    this->reduce_residual(alpha, w_);
    if (this->preconditioned()) {
      kernels::add_scaled(z_, -alpha, u);
      trace.set({"z", k_ + 1}, z_);
    }
    trace.set({"r", k_ + 1}, r_).line("update");

    trace.set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Index stored_vectors() const override { return this->preconditioned() ? 7 : 5; }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  Vector<Scalar> z_, t_, p_, w_, u_;
  Real rho_ = 0;
  Index k_ = 0;
};

} // namespace krylov
