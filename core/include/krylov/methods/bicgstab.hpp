// BiCGSTAB: a BiCG step, then a one-dimensional minimal-residual step. Van der Vorst, 1992.
#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/method.hpp"

namespace krylov {

/// The polynomial of BiCG times one factor for each stabilising step.
inline std::optional<InverseRoots> bicgstab_roots(const Evidence& run) {
  auto roots = theory::ritz_roots(run);
  for (const Complex omega : run.settled().scalars("omega")) {
    if (roots) roots->push_back(omega);
  }
  return roots;
}

template <class Scalar>
class Bicgstab final : public Copyable<Bicgstab<Scalar>, Recurrence<Scalar>> {
public:
  using Real = RealOf<Scalar>;
  using Copyable<Bicgstab, Recurrence<Scalar>>::Copyable;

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
        .listing =
            {
                given_line,
                residual_line,
                {"shadow", 0, R"(\tilde r = r_0, \quad \rho_0 = (\tilde r, r_0))"},
                {"first-direction", 0, R"(p_0 = r_0)"},
                test_line,
                {"first-product", 1, R"(v_k = A p_k)"},
                {"alpha", 1, R"(\alpha_k = \rho_k \,/\, (\tilde r, v_k))"},
                {"first-half", 1, R"(x \gets x + \alpha_k p_k, \quad s_k = r_k - \alpha_k v_k)"},
                {"half-test", 1,
                 R"(\If \|s_k\| \le \mathrm{tol}\,\|b\| \Then r_{k+1} = s_k, \ \Stop)"},
                {"second-product", 1, R"(t_k = A s_k)"},
                {"omega", 1, R"(\omega_k = (t_k, s_k) \,/\, (t_k, t_k))"},
                {"second-half", 1,
                 R"(x \gets x + \omega_k s_k, \quad r_{k+1} = s_k - \omega_k t_k)"},
                {"rho", 1, R"(\rho_{k+1} = (\tilde r, r_{k+1}))"},
                {"beta", 1, R"(\beta_k = (\rho_{k+1} / \rho_k)\,(\alpha_k / \omega_k))"},
                {"direction", 1, R"(p_{k+1} = r_{k+1} + \beta_k\,(p_k - \omega_k v_k))"},
                verify_line,
            },
        .theory = {

            .identities = {theory::same_residual(
                "same-as-idr",
                {.label = "IDR(1)",
                 .twin =
                     [](const Settings&) {
                       return Choice{"idrs", {{"s", 1.0}, {"shadow", "r0"}, {"kappa", 0.0}}};
                     },
                 .when = "!varying",
                 .by_products = true})},
            .ritz = Ritz::coefficients,
            .oblique = true,
            .roots = bicgstab_roots}};
  }

  void start(Trace& trace) override {
    this->begin();
    trace.set({"r", 0}, r_).line("residual");

    shadow_ = r_;
    shadow_norm_ = this->r_norm();
    rho_ = this->r_squared_;
    trace.set({"shadow"}, shadow_).set({"rho", 0}, rho_).line("shadow");

    p_ = r_;
    trace.set({"p", 0}, p_).line("first-direction");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    if (vanishes(rho_, shadow_norm_ * this->r_norm())) {
      return Step::breakdown(Reason::shadow_orthogonal);
    }

    this->multiply(p_, v_);
    trace.set({"v", k_}, v_).line("first-product");

    const auto [pivot, v_squared] = kernels::dot_pair(shadow_, v_, v_);
    if (vanishes(this->counted(pivot), shadow_norm_ * kernels::norm_from(real(v_squared), v_))) {
      return Step::breakdown(Reason::pivot_vanished);
    }
    const Scalar alpha = rho_ / pivot; // makes s orthogonal to the shadow vector
    trace.set({"alpha", k_}, alpha).line("alpha");

    kernels::add_scaled(x_, alpha, p_);
    this->reduce_residual(alpha, v_); // r now holds s
    trace.set({"x"}, x_).set({"s", k_}, r_).line("first-half");

    const bool done = half_step_is_enough();
    if (done) trace.set({"r", k_ + 1}, r_);
    trace.line("half-test");
    if (done) return Step::last(Reason::tolerance_met);

    this->multiply(r_, t_);
    trace.set({"t", k_}, t_).line("second-product");

    const auto [overlap, t_squared] = this->project(r_, t_);
    if (std::abs(overlap) <= epsilon<Scalar> * std::sqrt(t_squared) * this->r_norm()) {
      return Step::last(Reason::omega_vanished); // the half step stands
    }
    const Scalar omega = overlap / t_squared; // minimises the norm of s - omega t
    trace.set({"omega", k_}, omega).line("omega");

    kernels::add_scaled(x_, omega, r_);
    this->reduce_residual(omega, t_);
    trace.set({"x"}, x_).set({"r", k_ + 1}, r_).line("second-half");

    const Scalar previous_rho = std::exchange(rho_, this->dot(shadow_, r_));
    trace.set({"rho", k_ + 1}, rho_).line("rho");

    const Scalar beta = (rho_ / previous_rho) * (alpha / omega);
    trace.set({"beta", k_}, beta).line("beta");

    kernels::add_scaled_twice(p_, -omega, v_, beta, r_);
    trace.set({"p", k_ + 1}, p_).line("direction");

    trace.set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Index next_products() const override { return 2; }
  [[nodiscard]] Index stored_vectors() const override { return 6; }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  [[nodiscard]] bool half_step_is_enough() const {
    const double tolerance = this->task().tolerance();
    return this->estimate() <= tolerance &&
           this->system().true_residual(this->system().solution(x_)) <= tolerance;
  }

  Vector<Scalar> shadow_, p_, v_, t_;
  Scalar rho_ = 0;
  Real shadow_norm_ = 0;
  Index k_ = 0;
};

} // namespace krylov
