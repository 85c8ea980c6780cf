// MINRES: GMRES for a symmetric matrix, where H is tridiagonal and three vectors do for the basis.
// Paige and Saunders, 1975.
#pragma once

#include "krylov/parts/arnoldi_basis.hpp"
#include "krylov/parts/givens.hpp"
#include "krylov/parts/lanczos_recurrence.hpp"

#include <array>

namespace krylov {

template <class Scalar> class Minres final : public Copyable<Minres<Scalar>, Recurrence<Scalar>> {
public:
  using Real = RealOf<Scalar>;
  using Copyable<Minres, Recurrence<Scalar>>::Copyable;

  static MethodInfo info() {
    return {
        .name = "minres",
        .like = "lanczos",
        .needs = {.symmetric = true},
        .placement = always_inside,
        .picture = "hessenberg",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"x", "x"},
                      {"r", "r"},
                      {"q", "q"},
                      {"z", "z"},
                      {"w", "w"},
                      {"alpha", R"(\alpha)"},
                      {"beta", R"(\beta)"},
                      {"c", "c"},
                      {"s", "s"},
                      {"d", "d"},
                      {"g", "g"},
                      {"H", R"(\bar T)"},
                      {"R", "R"}},
        .listing = joined({
            {given_line, residual_line},
            first_lanczos_lines(),
            {{"prepare", 0, R"(g_1 = \beta_1, \quad d_0 = d_{-1} = 0)"},
             {"test", 0, R"(\For k = 1, 2, \dots \While |g_k| > \mathrm{tol}\,\|b\|)",
              "!preconditioned"},
             {"test", 0, R"(\For k = 1, 2, \dots \While \|r_{k-1}\| > \mathrm{tol}\,\|b\|)",
              "preconditioned"}},
            lanczos_lines(),
            {{"rotate", 1, R"(R_{:,k} = G_{k-1} G_{k-2} \bar T_{:,k})"},
             {"givens", 1, R"((c_k, s_k) = (R_{kk}, R_{k+1,k}) \,/\, \|R_{k:k+1,k}\|)"},
             {"eliminate", 1, R"(R_{:,k} \gets G_k R_{:,k})"},
             {"rotate-rhs", 1, R"(g_{k+1} = -s_k g_k, \quad g_k \gets c_k g_k)"},
             {"direction", 1, R"(d_k = (q_k - R_{k-1,k} d_{k-1} - R_{k-2,k} d_{k-2}) / R_{kk})",
              "!preconditioned"},
             {"direction", 1, R"(d_k = (z_k - R_{k-1,k} d_{k-1} - R_{k-2,k} d_{k-2}) / R_{kk})",
              "preconditioned"},
             {"move", 1, R"(x_k = x_{k-1} + g_k d_k)"},
             {"update", 1, R"(r_k = s_k^2\, r_{k-1} + c_k\, g_{k+1} q_{k+1})", "preconditioned"},
             verify_line},
        }),
        .theory = {.keeps = {"q", "z"},
                   .pairings = {orthonormal_basis("!preconditioned"),
                                {"orthonormal-basis", "q", "z", Pairing::Weight::none,
                                 R"((q_{\I}, z_{\J}))", "preconditioned"}},
                   .identities = {theory::same_residual("same-as-gmres", "GMRES", "gmres",
                                                        "!preconditioned")},
                   .ritz = Ritz::reported,
                   .roots = theory::harmonic_roots}};
  }

  void start(Trace& trace) override {
    this->begin();
    trace.set({"r", 0}, r_).line("residual");

    g_ = lanczos_.begin(*this, r_, trace).value_or(0);
    trace.line("first-vector");

    d_ = older_d_ = Vector<Scalar>::Zero(x_.size());
    if (!this->preconditioned()) r_.resize(0);
    trace.entry("g", 0, 0, g_).line("prepare");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    if (k_ == 1 && g_ == 0) return Step::breakdown(Reason::preconditioner_not_definite);

    const auto column = lanczos_.extend(*this, epsilon<Scalar> * epsilon<Scalar>, nullptr, trace);
    if (!column) return Step::breakdown(Reason::preconditioner_not_definite);

    // Rows k - 2 to k + 1 of column k: only the last two rotations reach them.
    std::array<Real, 4> R{0, column->above, column->diagonal, column->below};
    older_rotation_.apply(R[0], R[1]);
    rotation_.apply(R[1], R[2]);
    for (Index i = std::max<Index>(3 - k_, 0); i < 4; ++i) {
      trace.entry("R", k_ - 3 + i, k_ - 1, R[i]);
    }
    trace.line("rotate");

    older_rotation_ = std::exchange(rotation_, Givens<Real>::zeroing(R[2], R[3]));
    const auto [c, s, pivot] = rotation_;
    if (is_rounding(pivot, std::abs(R[0]) + std::abs(R[1]))) {
      return Step::breakdown(Reason::singular_matrix);
    }
    trace.set({"c", k_}, c).set({"s", k_}, s).line("givens");
    trace.entry("R", k_ - 1, k_ - 1, pivot).entry("R", k_, k_ - 1, 0).line("eliminate");

    const Real step = c * g_;
    g_ *= -s;
    trace.entry("g", k_ - 1, 0, step).entry("g", k_, 0, g_).line("rotate-rhs");

    // The columns of Q R^-1.
    kernels::combine<Scalar>(older_d_, 1 / pivot, lanczos_.z_of(*column), {-R[0], &older_d_},
                             {-R[1], &d_});
    d_.swap(older_d_);
    trace.set({"d", k_}, d_).line("direction");

    kernels::add_scaled(x_, Scalar(step), d_);
    trace.set({"x", k_}, x_).line("move");

    if (this->preconditioned()) {
      // |g| is then the norm of r in M^-1, and the test is on its length.
      kernels::scale(r_, Scalar(s * s));
      this->reduce_residual(-c * g_, lanczos_.q());
      trace.set({"r", k_}, r_).line("update");
    } else {
      this->r_squared_ = g_ * g_;
    }
    trace.set({"k"}, ++k_);
    return column->grew ? Step{} : Step::last(Reason::space_exhausted);
  }

  [[nodiscard]] Index stored_vectors() const override { return this->preconditioned() ? 9 : 6; }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  LanczosRecurrence<Scalar> lanczos_;
  Vector<Scalar> d_, older_d_;
  Givens<Real> rotation_{1, 0, 0};
  Givens<Real> older_rotation_{1, 0, 0};
  Real g_ = 0;
  Index k_ = 1;
};

} // namespace krylov
