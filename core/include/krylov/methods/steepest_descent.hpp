// Steepest descent for symmetric positive definite A: an exact line search along the residual.
// Cauchy, 1847.
#pragma once

#include "krylov/method.hpp"

namespace krylov {

template <class Scalar>
class SteepestDescent final : public Copyable<SteepestDescent<Scalar>, Recurrence<Scalar>> {
public:
  using Real = RealOf<Scalar>;
  using Copyable<SteepestDescent, Recurrence<Scalar>>::Copyable;

  static MethodInfo info() {
    using Weight = Pairing::Weight;
    return {.name = "steepest-descent",
            .like = "cg",
            .needs = {.symmetric = true, .definite = true},
            .placement = always_inside,
            .flexible = true,
            .picture = "path",
            .variables = {{"k", "k", Variable::Role::counter},
                          {"x", "x", Variable::Role::tracked},
                          {"r", "r"},
                          {"z", "z"},
                          {"w", "w"},
                          {"alpha", R"(\alpha)"}},
            .listing =
                {
                    given_line,
                    residual_line,
                    test_line,
                    {"precondition", 1, R"(z_k = M^{-1} r_k)", "preconditioned"},
                    {"product", 1, R"(w_k = A r_k)", "!preconditioned"},
                    {"product", 1, R"(w_k = A z_k)", "preconditioned"},
                    {"alpha", 1, R"(\alpha_k = (r_k, r_k) \,/\, (r_k, w_k))", "!preconditioned"},
                    {"alpha", 1, R"(\alpha_k = (z_k, r_k) \,/\, (z_k, w_k))", "preconditioned"},
                    {"move", 1, R"(x_{k+1} = x_k + \alpha_k r_k)", "!preconditioned"},
                    {"move", 1, R"(x_{k+1} = x_k + \alpha_k z_k)", "preconditioned"},
                    {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
                    verify_line,
                },
            .theory = {
                .keeps = {"r", "z"},
                .pairings = {{"consecutive-residuals", "r", "r", Weight::none,
                              R"((r_{\I}, r_{\J}))", "!preconditioned", Pairing::Reach::neighbours},
                             {"consecutive-residuals", "r", "z", Weight::none,
                              R"((r_{\I}, z_{\J}))", "preconditioned", Pairing::Reach::neighbours}},
                .identities = {theory::within_descent_bound()},
                .ritz = Ritz::reference,
                .roots = theory::step_roots("alpha")}};
  }

  void start(Trace& trace) override {
    this->begin();
    trace.set({"r", 0}, r_).line("residual");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    const Vector<Scalar>& z = this->precondition(r_, z_);
    if (this->preconditioned()) trace.set({"z", k_}, z).line("precondition");

    this->multiply(z, w_);
    trace.set({"w", k_}, w_).line("product");

    const Real curvature = real(this->dot(z, w_));
    if (curvature <= 0) return Step::breakdown(Reason::not_positive_definite);
    const Scalar slope = this->preconditioned() ? this->dot(z, r_) : this->r_squared_;
    const Scalar alpha = slope / curvature; // minimises the energy along z
    trace.set({"alpha", k_}, alpha).line("alpha");

    kernels::add_scaled(x_, alpha, z);
    trace.set({"x", k_ + 1}, x_).line("move");

    this->reduce_residual(alpha, w_);
    trace.set({"r", k_ + 1}, r_).line("update");

    trace.set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Index stored_vectors() const override { return this->preconditioned() ? 4 : 3; }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  Vector<Scalar> z_, w_;
  Index k_ = 0;
};

} // namespace krylov
