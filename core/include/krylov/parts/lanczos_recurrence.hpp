// The three-term recurrence of Lanczos, 1950, in the inner product of M^-1.
#pragma once

#include "krylov/parts/basis.hpp"

namespace krylov {

inline std::vector<Line> first_lanczos_lines() {
  return {
      {"first-vector", 0, R"(\beta_1 = \|r_0\|, \quad q_1 = r_0 / \beta_1, \quad q_0 = 0)",
       "!preconditioned"},
      {"first-vector", 0,
       R"(\beta_1 = (r_0, M^{-1} r_0)^{1/2}, \ \ q_1 = r_0 / \beta_1, \ \ z_1 = M^{-1} q_1, \ \ q_0 = 0)",
       "preconditioned"}};
}

inline std::vector<Line> lanczos_lines() {
  return {
      {"product", 1, R"(w = A q_k - \beta_k q_{k-1})", "!preconditioned"},
      {"product", 1, R"(w = A z_k - \beta_k q_{k-1})", "preconditioned"},
      {"alpha", 1, R"(\alpha_k = (q_k, w))", "!preconditioned"},
      {"alpha", 1, R"(\alpha_k = (z_k, w))", "preconditioned"},
      {"subtract", 1, R"(w \gets w - \alpha_k q_k)"},
      {"again", 1, R"(w \gets w - Q_k Q_k^T w)", "reorthogonalize !preconditioned"},
      {"again", 1, R"(w \gets w - Q_k Q_k^T M^{-1} w)", "reorthogonalize preconditioned"},
      {"length", 1, R"(\beta_{k+1} = \|w\|)", "!preconditioned"},
      {"length", 1, R"(\beta_{k+1} = (w, M^{-1} w)^{1/2})", "preconditioned"},
      {"next-vector", 1, R"(\If \beta_{k+1} \ne 0 \Then q_{k+1} = w / \beta_{k+1})",
       "!preconditioned"},
      {"next-vector", 1,
       R"(\If \beta_{k+1} \ne 0 \Then q_{k+1} = w / \beta_{k+1}, \ \ z_{k+1} = M^{-1} q_{k+1})",
       "preconditioned"},
  };
}

template <class Scalar> class LanczosRecurrence {
public:
  using Real = RealOf<Scalar>;

  /// Column k of the tridiagonal matrix, from the top.
  struct Column {
    Real above, diagonal, below;
    /// False if `below` was negligible, which leaves the newest vector as it was.
    bool grew;
  };

  /// Returns beta_1; nothing if M is not positive definite.
  std::optional<Real> begin(Method<Scalar>& method, Vector<Scalar> r, Trace& trace) {
    previous_ = q_ = Vector<Scalar>::Zero(r.size());
    w_ = std::move(r);
    if (!measure(method, kernels::squared_norm(w_))) return std::nullopt;
    if (beta_ > 0) normalise(method, trace);
    trace.set({"beta", 1}, beta_);
    return beta_;
  }

  /// Step k. It reorthogonalises against `all` the vectors so far, if they are given.
  std::optional<Column> extend(Method<Scalar>& method, Real negligible, const Basis<Scalar>* all,
                               Trace& trace) {
    const Index k = k_;
    Column column{k == 1 ? 0 : beta_, 0, 0, false};
    method.multiply(z(), w_);
    const Scalar z_w = kernels::add_scaled_and_dot(w_, Scalar(-beta_), previous_, z());
    if (k > 1) trace.entry("H", k - 2, k - 1, beta_);
    trace.set({"w"}, w_).line("product");

    column.diagonal = real(method.counted(z_w));
    trace.set({"alpha", k}, column.diagonal)
        .entry("H", k - 1, k - 1, column.diagonal)
        .line("alpha");

    Real w_squared = kernels::add_scaled_squared_norm(w_, Scalar(-column.diagonal), q_);
    trace.set({"w"}, w_).line("subtract");

    if (all != nullptr) {
      all->add_to(w_, all->coordinates(method, method.precondition(w_, solved_)), -1);
      w_squared = kernels::squared_norm(w_);
      trace.set({"w"}, w_).line("again");
    }
    if (!measure(method, w_squared)) return std::nullopt;
    column.below = beta_;
    trace.set({"beta", k + 1}, beta_).entry("H", k, k - 1, beta_).line("length");

    column.grew = beta_ > negligible * (column.above + std::abs(column.diagonal));
    if (column.grew) normalise(method, trace);
    trace.line("next-vector");
    return column;
  }

  [[nodiscard]] const Vector<Scalar>& q() const { return q_; }
  /// M^-1 q
  [[nodiscard]] const Vector<Scalar>& z() const { return z_.size() > 0 ? z_ : q_; }

  /// The z of the step that gave `column`.
  [[nodiscard]] const Vector<Scalar>& z_of(const Column& column) const {
    if (!column.grew) return z();
    return z_.size() > 0 ? solved_ : previous_;
  }

private:
  bool measure(Method<Scalar>& method, Real w_squared) {
    const Real squared = method.preconditioned()
                             ? real(method.dot(w_, method.precondition(w_, solved_)))
                             : method.counted(w_squared);
    beta_ = std::sqrt(std::abs(squared));
    return !(squared < 0) && (squared != 0 || w_squared == 0);
  }

  void normalise(Method<Scalar>& method, Trace& trace) {
    previous_.swap(q_);
    q_.swap(w_);
    kernels::scale(q_, Scalar(1 / beta_));
    trace.set({"q", ++k_}, q_);
    if (!method.preconditioned()) return;
    z_.swap(solved_);
    kernels::scale(z_, Scalar(1 / beta_));
    trace.set({"z", k_}, z_);
  }

  Vector<Scalar> previous_, q_, z_, w_, solved_;
  Real beta_ = 0;
  Index k_ = 0;
};

} // namespace krylov
