// Generalised conjugate gradients, minimal residual: the directions are left as they come, and a
// small system finds the best combination of the last s. Axelsson, 1987.
#pragma once

#include "krylov/parts/gcg_base.hpp"
#include "krylov/parts/small_system.hpp"

namespace krylov {

template <class Scalar> class GcgMr final : public Copyable<GcgMr<Scalar>, GcgBase<Scalar>> {
public:
  using Real = RealOf<Scalar>;
  using Copyable<GcgMr, GcgBase<Scalar>>::Copyable;

  static MethodInfo info() {
    return {
        .name = "gcg-mr",
        .options = {dimension_option("s", 5, 200), inner_product_option()},
        .placement = by_inner_product,
        .flexible = true,
        .picture = "path",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"x", "x", Variable::Role::tracked},
                      {"r", "r"},
                      {"p", "p"},
                      {"w", "w"},
                      {"B", "B"},
                      {"f", "f"},
                      {"alpha", R"(\alpha)"}},
        .listing =
            {
                given_line,
                residual_line,
                test_line,
                {"direction", 1, R"(p_k = r_k)", "!preconditioned"},
                {"direction", 1, R"(p_k = M^{-1} r_k)", "preconditioned"},
                {"product", 1, R"(w_k = A p_k)"},
                {"normalise", 1, R"(p_k \gets p_k / \|w_k\|, \quad w_k \gets w_k / \|w_k\|)"},
                {"window", 1, R"(P = [p_{k-s+1} \cdots p_k], \quad W = [w_{k-s+1} \cdots w_k])"},
                {"small", 1, R"(B = W^T W, \quad f = W^T r_k)"},
                {"solve", 1, R"(\Solve B\, \alpha = f)"},
                {"move", 1, R"(x_{k+1} = x_k + P \alpha)"},
                {"update", 1, R"(r_{k+1} = r_k - W \alpha)"},
                verify_line,
            },
        .theory = {.keeps = {"r", "unit-w"},
                   .pairings = {{"residual-against-images", "r", "unit-w", Pairing::Weight::none,
                                 R"((r_{\I}, w_{\J}))", "", Pairing::Reach::neighbours}},
                   .identities = {theory::residual_never_rises()},
                   .ritz = Ritz::reference,
                   .roots = theory::residual_roots}};
  }

  Step iterate(Trace& trace) override {
    Vector<Scalar> p = r_;
    this->precondition(p, p);
    trace.set({"p", k_}, p).line("direction");

    Vector<Scalar> w;
    this->multiply(p, w);
    trace.set({"w", k_}, w).line("product");

    const Real length = this->norm(w);
    if (length == 0) return Step::breakdown(Reason::singular_matrix);
    kernels::scale(p, Scalar(1 / length));
    kernels::scale(w, Scalar(1 / length));
    trace.set({"p", k_}, p).set({"w", k_}, w).set({"unit-w", k_}, w).line("normalise");

    D_.keep_last(this->s_ - 1);
    W_.keep_last(this->s_ - 1);
    extend_gram_matrix(W_.coordinates(*this, w));
    D_.push(std::move(p));
    W_.push(std::move(w));
    trace.line("window");

    const Vector<Scalar> f = W_.coordinates(*this, r_);
    trace.set({"B"}, B_).set({"f"}, f).line("small");

    // B is singular when the last step left the residual, and so the direction, as it was.
    const auto alpha = solve_small(B_, f, 64 * epsilon<Scalar>);
    if (!alpha) return Step::breakdown(Reason::step_stalled);
    trace.set({"alpha"}, *alpha).line("solve");

    D_.add_to(x_, *alpha);
    trace.set({"x", k_ + 1}, x_).line("move");

    const bool stalled = this->stalls(std::sqrt(std::abs(kernels::dot(f, *alpha))), this->r_norm());
    W_.add_to(r_, *alpha, -1);
    this->r_squared_ = real(this->dot(r_, r_));
    trace.set({"r", k_ + 1}, r_).line("update");

    trace.set({"k"}, ++k_);
    return stalled ? Step::last(Reason::step_stalled) : Step{};
  }

private:
  using Base = GcgBase<Scalar>;
  using Base::x_, Base::r_, Base::D_, Base::W_, Base::k_;

  /// Only the last row and column of B are new.
  void extend_gram_matrix(const Vector<Scalar>& overlaps) {
    const Index kept = overlaps.size();
    const Index dropped = B_.rows() - kept;
    DenseMatrix<Scalar> B(kept + 1, kept + 1);
    for (Index j = 0; j < kept; ++j) {
      for (Index i = 0; i < kept; ++i) B(i, j) = B_(dropped + i, dropped + j);
      B(j, kept) = overlaps[j];
      B(kept, j) = conj(overlaps[j]);
    }
    B(kept, kept) = 1;
    B_.swap(B);
  }

  DenseMatrix<Scalar> B_;
};

} // namespace krylov
