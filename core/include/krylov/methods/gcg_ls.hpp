// Generalised conjugate gradients, least squares. Axelsson, 1987. With directions from the residual
// it is Orthomin(s) (Vinsome, 1976), or GCR if untruncated; from A times the last one, Orthodir.
#pragma once

#include "krylov/limits.hpp"
#include "krylov/parts/gcg_base.hpp"

namespace krylov {

template <class Scalar> class GcgLs final : public Copyable<GcgLs<Scalar>, GcgBase<Scalar>> {
public:
  using Real = RealOf<Scalar>;
  using Copyable<GcgLs, GcgBase<Scalar>>::Copyable;

  static MethodInfo info() {
    return {
        .name = "gcg-ls",
        .options = {dimension_option("s", std::nullopt, limits::unknowns),
                    word_option("directions", {"residual", "product"}), inner_product_option()},
        .placement = by_inner_product,
        .flexible = true,
        .picture = "path",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"i", "i", Variable::Role::counter},
                      {"x", "x", Variable::Role::tracked},
                      {"r", "r"},
                      {"p", "p"},
                      {"w", "w"},
                      {"beta", R"(\beta)"},
                      {"alpha", R"(\alpha)"}},
        .listing =
            {
                given_line,
                residual_line,
                test_line,
                {"direction", 1, R"(p_k = r_k)", "directions=residual !preconditioned"},
                {"direction", 1, R"(p_k = M^{-1} r_k)", "directions=residual preconditioned"},
                {"next-power", 1, R"(p_k = w_{k-1} \quad (w_{-1} = r_0))",
                 "directions=product !preconditioned"},
                {"next-power", 1, R"(p_k = M^{-1} w_{k-1} \quad (w_{-1} = r_0))",
                 "directions=product preconditioned"},
                {"product", 1, R"(w_k = A p_k)"},
                {"", 1, R"(\For i = 0, \dots, k-1)", "!s"},
                {"", 1, R"(\For i = \max(0, k-s), \dots, k-1)", "s"},
                {"beta", 2, R"(\beta = (w_i, w_k))"},
                {"orthogonalise", 2, R"(w_k \gets w_k - \beta w_i, \ \ p_k \gets p_k - \beta p_i)"},
                {"normalise", 1, R"(p_k \gets p_k / \|w_k\|, \quad w_k \gets w_k / \|w_k\|)"},
                {"alpha", 1, R"(\alpha_k = (w_k, r_k))"},
                {"move", 1, R"(x_{k+1} = x_k + \alpha_k p_k)"},
                {"update", 1, R"(r_{k+1} = r_k - \alpha_k w_k)"},
                verify_line,
            },
        .theory = {
            .keeps = {"r", "finished-w"},
            .pairings = {{"orthogonal-images", "finished-w", "finished-w", Pairing::Weight::none,
                          R"((w_{\I}, w_{\J}))", "!s"},
                         {"truncated-images", "finished-w", "finished-w", Pairing::Weight::none,
                          R"((w_{\I}, w_{\J}))", "s", Pairing::Reach::neighbours}},
            .identities = {theory::same_residual(
                               "gcr-as-gmres", {.label = "GMRES",
                                                .twin =
                                                    [](const Settings&) {
                                                      return Choice{"gmres", {{"flexible", true}}};
                                                    },
                                                .when = "!varying"}),
                           theory::residual_never_rises()},
            .ritz = Ritz::reference,
            .roots = theory::residual_roots}};
  }

  Step iterate(Trace& trace) override {
    Vector<Scalar> p = from_residual_ || k_ == 0 ? r_ : W_.back();
    this->precondition(p, p);
    trace.set({"p", k_}, p).line(from_residual_ ? "direction" : "next-power");

    Vector<Scalar> w;
    this->multiply(p, w);
    trace.set({"w", k_}, w).line("product");

    const Real whole = kernels::norm(w);
    for (Index i = 0; i < W_.size(); ++i) {
      const Scalar beta = this->dot(W_[i], w);
      trace.set({"i"}, k_ - W_.size() + i).set({"beta"}, beta).line("beta");
      kernels::add_scaled(w, -beta, W_[i]);
      kernels::add_scaled(p, -beta, D_[i]);
      trace.set({"w", k_}, w).set({"p", k_}, p).line("orthogonalise");
    }
    const Real length = this->norm(w);
    if (is_rounding(length, whole)) {
      return Step::breakdown(from_residual_ ? Reason::step_stalled : Reason::singular_matrix);
    }
    kernels::scale(p, Scalar(1 / length));
    kernels::scale(w, Scalar(1 / length));
    trace.forget("i")
        .set({"p", k_}, p)
        .set({"w", k_}, w)
        .set({"finished-w", k_}, w)
        .line("normalise");

    const Scalar alpha = this->dot(w, r_); // minimises the residual along p
    trace.set({"alpha", k_}, alpha).line("alpha");

    kernels::add_scaled(x_, alpha, p);
    trace.set({"x", k_ + 1}, x_).line("move");

    const bool stalled = from_residual_ && this->stalls(std::abs(alpha), this->r_norm());
    this->reduce_residual(alpha, w);
    trace.set({"r", k_ + 1}, r_).line("update");

    D_.push(std::move(p));
    W_.push(std::move(w));
    const bool full = W_.size() >= x_.size();
    D_.keep_last(this->s_);
    W_.keep_last(this->s_);
    trace.set({"k"}, ++k_);
    if (full) return Step::last(Reason::space_exhausted);
    return stalled ? Step::last(Reason::step_stalled) : Step{};
  }

private:
  using Base = GcgBase<Scalar>;
  using Base::x_, Base::r_, Base::D_, Base::W_, Base::k_;

  bool from_residual_ = this->settings().is("directions", "residual");
};

} // namespace krylov
