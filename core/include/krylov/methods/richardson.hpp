// Richardson's iteration, 1910: a step of fixed length along the residual.
#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/method.hpp"

namespace krylov {

inline std::optional<Reading> read_krylov_distance(const Evidence& run) {
  const Index k = run.subscripts("x").back();
  const KrylovSpace* space = k > 0 ? run.krylov_space(k) : nullptr;
  if (space == nullptr) return std::nullopt;
  const Vector<Complex> x = *run.vector("x", k);
  const Vector<Complex> moved = x - *run.vector("x", 0);
  return Reading{
      {k}, space->project(moved, k).distance, 0, kernels::norm(moved) + kernels::norm(x)};
}

template <class Scalar>
class Richardson final : public Copyable<Richardson<Scalar>, Recurrence<Scalar>> {
public:
  using Copyable<Richardson, Recurrence<Scalar>>::Copyable;

  static MethodInfo info() {
    return {.name = "richardson",
            .options = {without_default(real_option("omega", 1, -1e300, 1e300))},
            .placement = always_inside,
            .flexible = true,
            .picture = "path",
            .variables = {{"k", "k", Variable::Role::counter},
                          {"x", "x", Variable::Role::tracked},
                          {"r", "r"},
                          {"z", "z"},
                          {"omega", R"(\omega)"}},
            .listing =
                {
                    given_line,
                    {"omega", 0, R"(\Given \omega)", "omega"},
                    {"omega", 0, R"(\omega = 1 / \|A\|_\infty)", "!omega !preconditioned"},
                    {"omega", 0, R"(\omega = 1)", "!omega preconditioned"},
                    residual_line,
                    test_line,
                    {"precondition", 1, R"(z_k = M^{-1} r_k)", "preconditioned"},
                    {"move", 1, R"(x_{k+1} = x_k + \omega\, r_k)", "!preconditioned"},
                    {"move", 1, R"(x_{k+1} = x_k + \omega\, z_k)", "preconditioned"},
                    {"update", 1, R"(r_{k+1} = b - A x_{k+1})"},
                    verify_line,
                },
            .theory = {.keeps = {"x", "r"},
                       .identities = {{"in-krylov-space", Identity::Relation::zero,
                                       R"(\operatorname{dist}(x_{\I} - x_0, \mathcal K_{\I}))", "",
                                       read_krylov_distance, "!preconditioned"}},
                       .ritz = Ritz::reference,
                       .roots = theory::step_roots("step")}};
  }

  void start(Trace& trace) override {
    omega_ = static_cast<RealOf<Scalar>>(step_length());
    trace.set({"omega"}, omega_).line("omega");

    this->begin();
    trace.set({"r", 0}, r_).line("residual");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    const Vector<Scalar>& z = this->precondition(r_, z_);
    if (this->preconditioned()) trace.set({"z", k_}, z).line("precondition");

    kernels::add_scaled(x_, omega_, z);
    trace.set({"x", k_ + 1}, x_).set({"step"}, omega_).line("move");

    this->take_residual(this->residual_at(x_));
    trace.set({"r", k_ + 1}, r_).line("update");

    trace.set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Index stored_vectors() const override { return this->preconditioned() ? 3 : 2; }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  [[nodiscard]] double step_length() const {
    const LinearOperator<Scalar>& A = this->system().A();
    if (this->settings().has("omega")) {
      // The user's omega goes with the user's A, which may have been rescaled.
      return std::ldexp(this->settings().real("omega"), this->preconditioned() ? 0 : -A.exponent());
    }
    if (this->preconditioned()) return 1;
    double largest = 0;
    for (Index row = 0; row < A.matrix().rows(); ++row) {
      double sum = 0;
      for (typename SparseMatrix<Scalar>::InnerIterator a(A.matrix(), row); a; ++a) {
        sum += std::abs(a.value());
      }
      largest = std::max(largest, sum);
    }
    return largest > 0 ? 1 / largest : 1;
  }

  Vector<Scalar> z_;
  Scalar omega_ = 1;
  Index k_ = 0;
};

} // namespace krylov
