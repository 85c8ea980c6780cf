// CG on A A^H y = b with x = A^H y, which minimises the error. Craig, 1955. With more unknowns than
// equations it finds the solution nearest to x0.
#pragma once

#include "krylov/method.hpp"

namespace krylov {

template <class Scalar> class Cgne final : public Copyable<Cgne<Scalar>, Recurrence<Scalar>> {
public:
  using Real = RealOf<Scalar>;
  using Copyable<Cgne, Recurrence<Scalar>>::Copyable;

  static MethodInfo info() {
    using Weight = Pairing::Weight;
    return {
        .name = "cgne",
        .needs = {.transpose = true, .square = false},
        .picture = "path",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"x", "x", Variable::Role::tracked},
                      {"r", "r"},
                      {"s", "s"},
                      {"p", "p"},
                      {"w", "w"},
                      {"beta", R"(\beta)"},
                      {"alpha", R"(\alpha)"}},
        .listing =
            {
                given_line,
                residual_line,
                test_line,
                {"transpose", 1, R"(s_k = A^T r_k)"},
                {"beta", 1, R"(\beta_k = (r_k, r_k) \,/\, (r_{k-1}, r_{k-1}) \quad (\beta_0 = 0))"},
                {"direction", 1, R"(p_k = s_k + \beta_k p_{k-1})"},
                {"alpha", 1, R"(\alpha_k = (r_k, r_k) \,/\, (p_k, p_k))"},
                {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
                {"product", 1, R"(w_k = A p_k)"},
                {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
                verify_line,
            },
        .theory = {
            .keeps = {"x", "r", "p"},
            .pairings = {{"orthogonal-residuals", "r", "r", Weight::none, R"((r_{\I}, r_{\J}))"},
                         {"orthogonal-directions", "p", "p", Weight::none, R"((p_{\I}, p_{\J}))"}},
            .identities = {theory::shortest_solution()}}};
  }

  void start(Trace& trace) override {
    this->begin();
    p_ = Vector<Scalar>::Zero(x_.size());
    trace.set({"r", 0}, r_).line("residual");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    this->multiply_adjoint(r_, s_);
    trace.set({"s", k_}, s_).line("transpose");

    const Scalar beta = k_ == 0 ? 0 : this->r_squared_ / previous_r_squared_;
    trace.set({"beta", k_}, beta).line("beta");

    kernels::scale_and_add(p_, beta, s_);
    trace.set({"p", k_}, p_).line("direction");

    const Real p_squared = real(this->dot(p_, p_));
    if (is_rounding(std::sqrt(p_squared), kernels::norm(s_))) {
      return Step::breakdown(Reason::no_solution);
    }
    const Scalar alpha = this->r_squared_ / p_squared; // minimises the error along p
    trace.set({"alpha", k_}, alpha).line("alpha");

    kernels::add_scaled(x_, alpha, p_);
    trace.set({"x", k_ + 1}, x_).line("move");

    this->multiply(p_, w_);
    trace.set({"w", k_}, w_).line("product");

    previous_r_squared_ = this->r_squared_;
    this->reduce_residual(alpha, w_);
    trace.set({"r", k_ + 1}, r_).line("update");

    trace.set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Index next_products() const override { return 2; }
  [[nodiscard]] Index stored_vectors() const override { return 5; }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  Vector<Scalar> s_, p_, w_;
  Real previous_r_squared_ = 0;
  Index k_ = 0;
};

} // namespace krylov
