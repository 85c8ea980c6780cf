// Two-sided Lanczos, 1950: bases V of the Krylov space of A and W of that of A^H, with W^H V = I.
// Three terms then do for any matrix, and T = W^H A V is tridiagonal.
#pragma once

#include "krylov/parts/process.hpp"
#include "krylov/random.hpp"

namespace krylov {

template <class Scalar>
class TwoSidedLanczos final : public Copyable<TwoSidedLanczos<Scalar>, Process<Scalar>> {
public:
  using Real = RealOf<Scalar>;

  static MethodInfo info() {
    return {
        .name = "two-sided-lanczos",
        .like = "arnoldi",
        .kind = MethodInfo::Kind::process,
        .needs = {.transpose = true},
        .options = {steps_option(20), vector_option("shadow", {"r0", "random"}), seed_option()},
        .picture = "hessenberg",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"r", "r"},
                      {"v", "v", Variable::Role::drawn},
                      {"w", "w"},
                      {"next-v", R"(\hat v)"},
                      {"next-w", R"(\hat w)"},
                      {"alpha", R"(\alpha)"},
                      {"beta", R"(\beta)"},
                      {"delta", R"(\delta)"},
                      {"H", R"(\bar T)"}},
        .listing =
            {
                process_given_line,
                residual_line,
                {"first-vector", 0, R"(v_1 = r_0 / \|r_0\|, \quad v_0 = w_0 = 0)"},
                {"shadow", 0, R"(w_1 = v_1)", "shadow=r0"},
                {"shadow", 0, R"(w_1 = \tilde r \,/\, (v_1, \tilde r), \quad \tilde r = \Random)",
                 "shadow=random"},
                {"shadow", 0, R"(w_1 = \tilde r \,/\, (v_1, \tilde r))", "shadow=given"},
                process_loop_line,
                {"product", 1, R"(\hat v = A v_k - \beta_k v_{k-1})"},
                {"shadow-product", 1, R"(\hat w = A^T w_k - \delta_k w_{k-1})"},
                {"alpha", 1, R"(\alpha_k = (w_k, \hat v))"},
                {"subtract", 1,
                 R"(\hat v \gets \hat v - \alpha_k v_k, \quad \hat w \gets \hat w - \alpha_k w_k)",
                 "!complex"},
                {"subtract", 1,
                 R"(\hat v \gets \hat v - \alpha_k v_k, \quad \hat w \gets \hat w - \bar\alpha_k w_k)",
                 "complex"},
                {"length", 1,
                 R"(\delta_{k+1} = \|\hat v\|, \quad v_{k+1} = \hat v / \delta_{k+1})"},
                {"next-shadow", 1,
                 R"(\beta_{k+1} = (\hat w, v_{k+1}), \quad w_{k+1} = \hat w / \beta_{k+1})",
                 "!complex"},
                {"next-shadow", 1,
                 R"(\beta_{k+1} = (\hat w, v_{k+1}), \quad w_{k+1} = \hat w / \bar\beta_{k+1})",
                 "complex"},
                {"verify", 0, R"(\Return V,\ W,\ \bar T)"},
            },
        .theory = {
            .keeps = {"v", "w"},
            .pairings = {{"biorthogonal-bases", "w", "v", Pairing::Weight::none,
                          R"((w_{\I}, v_{\J}))"}},
            .identities = {theory::arnoldi_relation(R"(\|A V_{\I} - V_{\J} \bar T_{\I}\|)", "v")},
            .ritz = Ritz::reported,
            .oblique = true}};
  }

  explicit TwoSidedLanczos(std::shared_ptr<const TaskIn<Scalar>> task)
      : Copyable<TwoSidedLanczos, Process<Scalar>>(std::move(task)) {
    if (this->settings().is("shadow", "random")) {
      shadow_ = Random(this->settings().seed()).template vector<Scalar>(this->system().size());
    } else if (!this->settings().is("shadow", "r0")) {
      shadow_ = this->given("shadow").template column<Scalar>(0);
    }
  }

  void start(Trace& trace) override {
    Vector<Scalar> v = this->begin(trace);
    if (const Real length = this->norm(v); length > 0) kernels::scale(v, Scalar(1 / length));
    V_.push(v);
    trace.set({"v", 1}, v).line("first-vector");

    if (shadow_.size() == 0) shadow_ = v;
    append_shadow(std::exchange(shadow_, {}), trace);
    trace.line("shadow");
    trace.set({"k"}, 1);
  }

  Step iterate(Trace& trace) override {
    const Index j = this->k_ - 1;
    if (W_.size() == j) return Step::breakdown(Reason::lanczos_breakdown);
    Vector<Scalar> v;
    Vector<Scalar> w;
    this->multiply(V_[j], v);
    const Real whole = kernels::norm(v);
    if (j > 0) kernels::add_scaled(v, -beta_, V_[j - 1]);
    if (j > 0) record(j - 1, j, beta_, trace);
    trace.set({"next-v"}, v).line("product");

    this->multiply_adjoint(W_[j], w);
    if (j > 0) kernels::add_scaled(w, Scalar(-delta_), W_[j - 1]);
    trace.set({"next-w"}, w).line("shadow-product");

    const Scalar alpha = this->dot(W_[j], v);
    record(j, j, alpha, trace).set({"alpha", j + 1}, alpha).line("alpha");

    kernels::add_scaled(v, -alpha, V_[j]);
    kernels::add_scaled(w, -conj(alpha), W_[j]);
    trace.set({"next-v"}, v).set({"next-w"}, w).line("subtract");

    delta_ = this->norm(v);
    const bool grew = delta_ > this->negligible * whole;
    if (grew) {
      kernels::scale(v, Scalar(1 / delta_));
      trace.set({"v", j + 2}, v);
      V_.push(std::move(v));
    }
    record(j + 1, j, delta_, trace).set({"delta", j + 2}, delta_).line("length");

    if (grew) {
      append_shadow(std::move(w), trace);
      trace.set({"beta", j + 2}, beta_).line("next-shadow");
    }
    return this->end_step(grew, trace);
  }

  [[nodiscard]] Index next_products() const override { return 2; }
  [[nodiscard]] Index stored_vectors() const override { return 2 * this->k_ + 2; }
  [[nodiscard]] Outputs outputs() const override {
    return {{"Q", V_.entries()}, {"W", W_.entries()}, {"H", this->projected()}};
  }

private:
  Trace& record(Index row, Index column, Scalar value, Trace& trace) {
    this->keep(row, column, value);
    return trace.entry("H", row, column, value);
  }

  /// Scales w so that its inner product with the newest v is 1, unless the two are orthogonal.
  void append_shadow(Vector<Scalar> w, Trace& trace) {
    beta_ = this->dot(w, V_.back());
    if (std::abs(beta_) <= epsilon<Scalar> * kernels::norm(w)) return;
    kernels::scale(w, Scalar(1) / conj(beta_));
    trace.set({"w", V_.size()}, w);
    W_.push(std::move(w));
  }

  Basis<Scalar> V_, W_;
  Vector<Scalar> shadow_;
  Scalar beta_ = 0;
  Real delta_ = 0;
};

} // namespace krylov
