// Conjugate gradients, for symmetric positive definite A. Hestenes and Stiefel, 1952.
#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/method.hpp"

namespace krylov {

/// The newest diagonal entry of the Lanczos matrix: from CG's coefficients, and from its
/// definition.
inline std::optional<Reading> read_lanczos_entry(const Evidence& evidence) {
  const Evidence run = evidence.settled();
  const Index k = run.iteration() - 1;
  if (k < 1) return std::nullopt;
  const std::vector<Complex> alpha = run.scalars("alpha");
  const Vector<Complex> r = *run.vector("r", k);
  const Vector<Complex> z = run.precondition(r);
  const double quotient = real(kernels::dot(z, run.apply(z)) / kernels::dot(z, r));
  return Reading{{k, k - 1},
                 1.0 / alpha[k] + run.scalars("beta")[k - 1] / alpha[k - 1],
                 quotient,
                 std::abs(quotient)};
}

inline std::optional<Reading> read_distinct_eigenvalues(const Evidence& run) {
  const auto count = run.iteration() > 0 ? run.distinct_eigenvalues() : std::nullopt;
  if (!count) return std::nullopt;
  return Reading{{}, static_cast<double>(run.iteration()), static_cast<double>(*count)};
}

template <class Scalar> class Cg final : public Copyable<Cg<Scalar>, Recurrence<Scalar>> {
public:
  using Real = RealOf<Scalar>;
  using Copyable<Cg, Recurrence<Scalar>>::Copyable;

  static MethodInfo info() {
    using Weight = Pairing::Weight;
    using Relation = Identity::Relation;
    const char* lanczos_entry = R"(1/\alpha_{\I} + \beta_{\J}/\alpha_{\J})";
    return {
        .name = "cg",
        .needs = {.symmetric = true, .definite = true},
        .placement = always_inside,
        .picture = "path",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"x", "x", Variable::Role::tracked},
                      {"r", "r"},
                      {"z", "z"},
                      {"p", "p"},
                      {"w", "w"},
                      {"alpha", R"(\alpha)"},
                      {"beta", R"(\beta)"}},
        .listing =
            {
                given_line,
                residual_line,
                {"first-direction", 0, R"(p_0 = r_0)", "!preconditioned"},
                {"first-direction", 0, R"(p_0 = z_0 = M^{-1} r_0)", "preconditioned"},
                test_line,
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
            },
        .theory = {.keeps = {"r", "p"},
                   .pairings = {{"orthogonal-residuals", "r", "r", Weight::none,
                                 R"((r_{\I}, r_{\J}))", "!preconditioned"},
                                {"orthogonal-residuals", "r", "r", Weight::inverse_preconditioner,
                                 R"((r_{\I}, z_{\J}))", "preconditioned"},
                                {"conjugate-directions", "p", "p", Weight::matrix,
                                 R"((p_{\I}, A p_{\J}))"}},
                   .identities = {theory::within_chebyshev_bound(),
                                  {"distinct-eigenvalues", Relation::at_most, "k",
                                   R"(\#\{\lambda_i\})", read_distinct_eigenvalues, "symmetric"},
                                  {"lanczos-matrix", Relation::equal, lanczos_entry,
                                   R"((r_{\I}, A r_{\I}) / (r_{\I}, r_{\I}))", read_lanczos_entry,
                                   "!preconditioned"},
                                  {"lanczos-matrix", Relation::equal, lanczos_entry,
                                   R"((z_{\I}, A z_{\I}) / (z_{\I}, r_{\I}))", read_lanczos_entry,
                                   "preconditioned"}},
                   .ritz = Ritz::coefficients,
                   .roots = theory::ritz_roots}};
  }

  void start(Trace& trace) override {
    this->begin();
    trace.set({"r", 0}, r_).line("residual");

    p_ = precondition_residual();
    if (this->preconditioned()) trace.set({"z", 0}, z_);
    trace.set({"p", 0}, p_).line("first-direction");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    if (rho_ <= 0) return Step::breakdown(Reason::preconditioner_not_definite);

    const Scalar p_w = this->multiply_and_dot(p_, w_, p_);
    trace.set({"w", k_}, w_).line("product");

    const Real curvature = real(this->counted(p_w));
    if (curvature <= 0) return Step::breakdown(Reason::not_positive_definite);
    const Scalar alpha = rho_ / curvature; // minimises the energy along p
    trace.set({"alpha", k_}, alpha).line("alpha");

    kernels::add_scaled(x_, alpha, p_);
    trace.set({"x", k_ + 1}, x_).line("move");

    this->reduce_residual(alpha, w_);
    trace.set({"r", k_ + 1}, r_).line("update");

    const Real previous_rho = rho_;
    const Vector<Scalar>& z = precondition_residual();
    if (this->preconditioned()) trace.set({"z", k_ + 1}, z).line("precondition");

    const Scalar beta = rho_ / previous_rho; // makes the new p conjugate to the old one
    trace.set({"beta", k_}, beta).line("beta");

    kernels::scale_and_add(p_, beta, z);
    trace.set({"p", k_ + 1}, p_).line("direction");

    trace.set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Index stored_vectors() const override { return this->preconditioned() ? 5 : 4; }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  /// Returns z = M^-1 r, and sets rho = (r, z).
  const Vector<Scalar>& precondition_residual() {
    const Vector<Scalar>& z = this->precondition(r_, z_);
    rho_ = this->preconditioned() ? real(this->dot(r_, z)) : this->r_squared_;
    return z;
  }

  Vector<Scalar> z_, p_, w_;
  Real rho_ = 0;
  Index k_ = 0;
};

} // namespace krylov
