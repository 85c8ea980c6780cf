// Biconjugate gradients: two-sided Lanczos written as CG. Lanczos, 1952; Fletcher, 1976. Its shadow
// vectors are the residuals of a dual system A^H y = c, which it can solve on the way.
#pragma once

#include "krylov/method.hpp"
#include "krylov/random.hpp"

namespace krylov {

template <class Scalar> class Bicg final : public Copyable<Bicg<Scalar>, Recurrence<Scalar>> {
public:
  using Wide = WideOf<Scalar>;

  static MethodInfo info() {
    using Weight = Pairing::Weight;
    return {
        .name = "bicg",
        .needs = {.transpose = true},
        .options = {vector_option("shadow", {"r0", "random"}),
                    without_default(vector_option("dual", {"ones", "random"})), seed_option()},
        .picture = "path",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"x", "x", Variable::Role::tracked},
                      {"y", "y"},
                      {"r", "r"},
                      {"shadow", R"(\tilde r)"},
                      {"p", "p"},
                      {"shadow-p", R"(\tilde p)"},
                      {"w", "w"},
                      {"shadow-w", R"(\tilde w)"},
                      {"rho", R"(\rho)"},
                      {"alpha", R"(\alpha)"},
                      {"beta", R"(\beta)"}},
        .listing =
            {
                given_line,
                residual_line,
                {"shadow", 0, R"(\tilde r_0 = r_0)", "!dual shadow=r0"},
                {"shadow", 0, R"(\tilde r_0 = \Random)", "!dual shadow=random"},
                {"shadow", 0, R"(\Given \tilde r_0)", "!dual shadow=given"},
                {"shadow", 0, R"(y_0 = 0, \quad \tilde r_0 = c)", "dual"},
                {"first-direction", 0,
                 R"(p_0 = r_0, \ \ \tilde p_0 = \tilde r_0, \ \ \rho_0 = (\tilde r_0, r_0))"},
                {"test", 0, test_line.tex, "!dual"},
                {"test", 0,
                 R"(\For k = 0, 1, \dots \While \max(\|r_k\| / \|b\|, \|\tilde r_k\| / \|c\|) > \mathrm{tol})",
                 "dual"},
                {"products", 1, R"(w_k = A p_k, \quad \tilde w_k = A^T \tilde p_k)"},
                {"alpha", 1, R"(\alpha_k = \rho_k \,/\, (\tilde p_k, w_k))"},
                {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
                {"dual-move", 1, R"(y_{k+1} = y_k + \alpha_k \tilde p_k)", "dual !complex"},
                {"dual-move", 1, R"(y_{k+1} = y_k + \bar\alpha_k \tilde p_k)", "dual complex"},
                {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
                {"shadow-update", 1, R"(\tilde r_{k+1} = \tilde r_k - \alpha_k \tilde w_k)",
                 "!complex"},
                {"shadow-update", 1, R"(\tilde r_{k+1} = \tilde r_k - \bar\alpha_k \tilde w_k)",
                 "complex"},
                {"beta", 1,
                 R"(\rho_{k+1} = (\tilde r_{k+1}, r_{k+1}), \quad \beta_k = \rho_{k+1} / \rho_k)"},
                {"direction", 1, R"(p_{k+1} = r_{k+1} + \beta_k p_k)"},
                {"shadow-direction", 1, R"(\tilde p_{k+1} = \tilde r_{k+1} + \beta_k \tilde p_k)",
                 "!complex"},
                {"shadow-direction", 1,
                 R"(\tilde p_{k+1} = \tilde r_{k+1} + \bar\beta_k \tilde p_k)", "complex"},
                verify_line,
            },
        .theory = {.keeps = {"r", "shadow", "p", "shadow-p"},
                   .pairings = {{"biorthogonal-residuals", "shadow", "r", Weight::none,
                                 R"((\tilde r_{\I}, r_{\J}))"},
                                {"biconjugate-directions", "shadow-p", "p", Weight::matrix,
                                 R"((\tilde p_{\I}, A p_{\J}))"}},
                   .identities = {theory::same_residual("same-as-cg", "CG", "cg",
                                                        "symmetric !transformed !dual shadow=r0")},
                   .ritz = Ritz::coefficients,
                   .oblique = true,
                   .roots = theory::ritz_roots}};
  }

  explicit Bicg(std::shared_ptr<const TaskIn<Scalar>> task)
      : Copyable<Bicg, Recurrence<Scalar>>(std::move(task)) {
    const Index n = this->system().size();
    if (this->settings().has("dual")) {
      dual_ = std::make_shared<System<Scalar>>(this->system().A().adjoint(), chosen("dual"),
                                               Vector<Wide>::Zero(n));
      shadow_ = dual_->rhs();
      y_ = dual_->start();
    } else if (!this->settings().is("shadow", "r0")) {
      shadow_ = vector_cast<Scalar>(chosen("shadow"));
    }
  }

  void start(Trace& trace) override {
    this->begin();
    trace.set({"r", 0}, r_).line("residual");

    if (shadow_.size() == 0) shadow_ = r_;
    if (dual_) trace.set({"y", 0}, y_);
    trace.set({"shadow", 0}, shadow_).line("shadow");

    p_ = r_;
    shadow_p_ = shadow_;
    rho_ = this->dot(shadow_, r_);
    trace.set({"p", 0}, p_)
        .set({"shadow-p", 0}, shadow_p_)
        .set({"rho", 0}, rho_)
        .line("first-direction");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    if (vanishes(rho_, kernels::norm(shadow_) * this->r_norm())) {
      return Step::breakdown(Reason::shadow_orthogonal);
    }

    this->multiply(p_, w_);
    this->multiply_adjoint(shadow_p_, shadow_w_);
    trace.set({"w", k_}, w_).set({"shadow-w", k_}, shadow_w_).line("products");

    const Scalar pivot = this->dot(shadow_p_, w_);
    if (vanishes(pivot, kernels::norm(shadow_p_) * kernels::norm(w_))) {
      return Step::breakdown(Reason::pivot_vanished);
    }
    const Scalar alpha = rho_ / pivot; // makes the new r orthogonal to the shadow residual
    trace.set({"alpha", k_}, alpha).line("alpha");

    kernels::add_scaled(x_, alpha, p_);
    trace.set({"x", k_ + 1}, x_).line("move");
    if (dual_) {
      kernels::add_scaled(y_, conj(alpha), shadow_p_);
      trace.set({"y", k_ + 1}, y_).line("dual-move");
    }

    this->reduce_residual(alpha, w_);
    trace.set({"r", k_ + 1}, r_).line("update");
    kernels::add_scaled(shadow_, -conj(alpha), shadow_w_);
    trace.set({"shadow", k_ + 1}, shadow_).line("shadow-update");

    const Scalar previous_rho = std::exchange(rho_, this->dot(shadow_, r_));
    const Scalar beta = rho_ / previous_rho;
    trace.set({"rho", k_ + 1}, rho_).set({"beta", k_}, beta).line("beta");

    kernels::scale_and_add(p_, beta, r_);
    trace.set({"p", k_ + 1}, p_).line("direction");
    kernels::scale_and_add(shadow_p_, conj(beta), shadow_);
    trace.set({"shadow-p", k_ + 1}, shadow_p_).line("shadow-direction");

    trace.set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Index next_products() const override { return 2; }
  [[nodiscard]] Index stored_vectors() const override { return dual_ ? 8 : 7; }

  [[nodiscard]] DualResiduals dual_residuals() const override {
    if (!dual_) return {};
    return {dual_->relative(kernels::norm(shadow_)), dual_->true_residual(dual_->solution(y_))};
  }

  [[nodiscard]] Outputs outputs() const override {
    if (!dual_) return {};
    const double residual = dual_residuals().actual;
    return {{"y", Entries::of(dual_->solution(y_))},
            {"dualResidual", Entries::of(&residual, 1, 1)}};
  }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  [[nodiscard]] Vector<Wide> chosen(const std::string& option) const {
    const Index n = this->system().size();
    if (this->settings().is(option, "ones")) return Vector<Wide>::Ones(n);
    if (this->settings().is(option, "random")) {
      return Random(this->settings().seed()).template vector<Wide>(n);
    }
    return this->given(option).template column<Wide>(0);
  }

  std::shared_ptr<const System<Scalar>> dual_;
  Vector<Scalar> y_, shadow_, p_, shadow_p_, w_, shadow_w_;
  Scalar rho_ = 0;
  Index k_ = 0;
};

} // namespace krylov
