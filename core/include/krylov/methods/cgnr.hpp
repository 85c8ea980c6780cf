// CG on the normal equations A^H A x = A^H b, which minimises the residual. Hestenes and Stiefel,
// 1952. With more equations than unknowns it finds the least-squares solution.
#pragma once

#include "krylov/method.hpp"

namespace krylov {

template <class Scalar> class Cgnr final : public Copyable<Cgnr<Scalar>, Recurrence<Scalar>> {
public:
  using Real = RealOf<Scalar>;
  using Copyable<Cgnr, Recurrence<Scalar>>::Copyable;

  static MethodInfo info() {
    using Weight = Pairing::Weight;
    return {
        .name = "cgnr",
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
                {"normal-test", 1, R"(\If \|s_k\| \le \mathrm{tol}\,\|A^T b\| \Then \Stop)",
                 "tall"},
                {"beta", 1, R"(\beta_k = (s_k, s_k) \,/\, (s_{k-1}, s_{k-1}) \quad (\beta_0 = 0))"},
                {"direction", 1, R"(p_k = s_k + \beta_k p_{k-1})"},
                {"product", 1, R"(w_k = A p_k)"},
                {"alpha", 1, R"(\alpha_k = (s_k, s_k) \,/\, (w_k, w_k))"},
                {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
                {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
                {"verify", 0, verify_line.tex, "!tall"},
                {"verify", 0, R"(\Check \|A^T(b - Ax)\| \le \mathrm{tol}\,\|A^T b\|)", "tall"},
            },
        .theory = {
            .keeps = {"x", "s", "w"},
            .pairings = {{"normal-residuals", "s", "s", Weight::none, R"((s_{\I}, s_{\J}))"},
                         {"orthogonal-images", "w", "w", Weight::none, R"((w_{\I}, w_{\J}))"}},
            .identities = {theory::residual_never_rises(), theory::shortest_solution()}}};
  }

  void start(Trace& trace) override {
    this->begin();
    p_ = Vector<Scalar>::Zero(x_.size());
    if (tall()) {
      normal_rhs_ = this->system().normal_residual(Vector<WideOf<Scalar>>::Zero(x_.size()));
    }
    trace.set({"r", 0}, r_).line("residual");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    this->multiply_adjoint(r_, s_);
    const Real previous = std::exchange(s_squared_, real(this->dot(s_, s_)));
    trace.set({"s", k_}, s_).line("transpose");

    if (tall()) trace.line("normal-test");
    if (const auto end = tall() ? verdict_on_fit() : verdict_on_rank()) {
      return Step::breakdown(*end);
    }

    const Scalar beta = k_ == 0 ? 0 : s_squared_ / previous;
    trace.set({"beta", k_}, beta).line("beta");

    kernels::scale_and_add(p_, beta, s_);
    trace.set({"p", k_}, p_).line("direction");

    this->multiply(p_, w_);
    trace.set({"w", k_}, w_).line("product");

    const Real w_squared = real(this->dot(w_, w_));
    if (w_squared == 0) return Step::breakdown(Reason::singular_matrix);
    matrix_norm_ = std::max(matrix_norm_, std::sqrt(w_squared) / kernels::norm(p_));
    const Scalar alpha = s_squared_ / w_squared; // minimises the residual along p
    trace.set({"alpha", k_}, alpha).line("alpha");

    kernels::add_scaled(x_, alpha, p_);
    trace.set({"x", k_ + 1}, x_).line("move");

    this->reduce_residual(alpha, w_);
    trace.set({"r", k_ + 1}, r_).line("update");

    trace.set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Index next_products() const override { return 2; }
  [[nodiscard]] Index stored_vectors() const override { return 5; }

  [[nodiscard]] Outputs outputs() const override {
    if (!tall()) return {};
    const double residual = normal_residual();
    return {{"normalResidual", Entries::of(&residual, 1, 1)}};
  }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  [[nodiscard]] bool tall() const { return r_.size() > x_.size(); }

  [[nodiscard]] double relative(double normal_norm) const {
    return normal_norm / (normal_rhs_ > 0 ? normal_rhs_ : 1);
  }
  [[nodiscard]] double normal_residual() const {
    return relative(this->system().normal_residual(this->system().solution(x_)));
  }

  /// As in the shared loop, only the recomputed residual can pass.
  [[nodiscard]] std::optional<Reason> verdict_on_fit() const {
    const double tolerance = this->task().tolerance();
    const double estimate = relative(std::sqrt(s_squared_));
    const bool spent = estimate <= epsilon<Scalar> || verdict_on_rank();
    if (estimate > tolerance && !spent) return std::nullopt;
    const double actual = normal_residual();
    if (actual <= tolerance) return Reason::least_squares_met;
    return spent || estimate <= 0.01 * actual ? std::optional(Reason::residual_gap) : std::nullopt;
  }

  /// A^H r vanishes although r does not: no x has a smaller residual. A small normal residual alone
  /// would end the run of an ill-conditioned system too soon.
  [[nodiscard]] std::optional<Reason> verdict_on_rank() const {
    return is_rounding(std::sqrt(s_squared_), matrix_norm_ * this->r_norm())
               ? std::optional(Reason::singular_matrix)
               : std::nullopt;
  }

  Vector<Scalar> s_, p_, w_;
  Real s_squared_ = 0;
  /// A lower bound, from the vectors seen so far.
  Real matrix_norm_ = 0;
  double normal_rhs_ = 0;
  Index k_ = 0;
};

} // namespace krylov
