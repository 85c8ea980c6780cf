// GMRES, full or restarted: Arnoldi by modified Gram-Schmidt, and Givens rotations for the small
// least-squares problem. Saad and Schultz, 1986.
#pragma once

#include "krylov/givens.hpp"
#include "krylov/limits.hpp"
#include "krylov/method.hpp"

#include <vector>

namespace krylov {

template <class Scalar> class Gmres final : public CopyableMethod<Gmres<Scalar>, Scalar> {
public:
  using Real = RealOf<Scalar>;

  static MethodInfo info() {
    return {
        .name = "gmres",
        .options = {dimension_option("restart", std::nullopt, limits::unknowns)},
        .picture = "hessenberg",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"i", "i", Variable::Role::counter},
                      {"x", "x"},
                      {"r", "r"},
                      {"q", "q"},
                      {"w", "w"},
                      {"h", "h"},
                      {"c", "c"},
                      {"s", "s"},
                      {"g", "g"},
                      {"y", "y"},
                      {"H", R"(\bar H)"},
                      {"R", "R"}},
        .listing = {
            given_line,
            {"residual", 0, R"(r_0 = b - A x_0)"},
            {"first-vector", 0, R"(g_1 = \|r_0\|, \quad q_1 = r_0 / g_1)"},
            {"test", 0, R"(\For k = 1, 2, \dots \While |g_k| > \mathrm{tol}\,\|b\|)"},
            {"", 1, R"(\If k > m)", "restart"},
            {"restart-move", 2, R"(x_0 \gets x_0 + Q_m R_m^{-1} g_{1:m})", "restart"},
            {"restart-residual", 2, R"(r_0 = b - A x_0)", "restart"},
            {"restart-vector", 2, R"(g_1 = \|r_0\|, \ \ q_1 = r_0 / g_1, \ \ k = 1)", "restart"},
            {"product", 1, R"(w = A q_k)"},
            {"", 1, R"(\For i = 1, \dots, k)"},
            {"project", 2, R"(h_{ik} = (q_i, w))"},
            {"subtract", 2, R"(w \gets w - h_{ik}\, q_i)"},
            {"length", 1, R"(h_{k+1,k} = \|w\|)"},
            {"next-vector", 1, R"(\If h_{k+1,k} \ne 0 \Then q_{k+1} = w / h_{k+1,k})"},
            {"copy", 1, R"(R_{:,k} = \bar H_{:,k})"},
            {"rotate", 1, R"(\For i = 1, \dots, k-1 \Then R_{:,k} \gets G_i R_{:,k})"},
            {"givens", 1, R"((c_k, s_k) = (R_{kk}, R_{k+1,k}) \,/\, \|R_{k:k+1,k}\|)"},
            {"eliminate", 1, R"(R_{:,k} \gets G_k R_{:,k})"},
            {"rotate-rhs", 1, R"(g_{k+1} = -s_k g_k, \quad g_k \gets c_k g_k)"},
            {"solve", 0, R"(\Solve R_k\, y = g_{1:k})"},
            {"combine", 0, R"(x = x_0 + Q_k\, y)"},
            verify_line,
        }};
  }

  Gmres(std::shared_ptr<const System<Scalar>> system, const Settings& settings)
      : CopyableMethod<Gmres, Scalar>(std::move(system)),
        restart_(settings.has("restart") ? settings.integer("restart") : -1) {}

  void start(Trace<Scalar>& trace) override {
    x0_ = this->system().start();
    Vector<Scalar> r = this->first_residual();
    trace.set({"r", 0}, r).line("residual");
    begin_cycle(std::move(r), trace);
    trace.line("first-vector");
    trace.set({"k"}, 1);
  }

  Step iterate(Trace<Scalar>& trace) override {
    if (columns() == restart_ && !restart(trace)) return Step::breakdown(Reason::restart_stalled);
    const Index k = columns(); // the listing counts from 1

    Vector<Scalar> h = arnoldi(trace);
    const Real rounding = 8 * epsilon<Scalar> * kernels::norm(h);
    const bool invariant = basis_.size() == R_.size() + 1; // the happy breakdown: no new vector
    for (Index i = 0; i <= k + 1; ++i) trace.entry("R", i, k, h[i]);
    trace.line("copy");

    for (Index i = 0; i < k; ++i) {
      rotations_[i].apply(h[i], h[i + 1]);
      trace.set({"i"}, i + 1).entry("R", i, k, h[i]).entry("R", i + 1, k, h[i + 1]).line("rotate");
    }
    const auto rotation = Givens<Scalar>::zeroing(h[k], h[k + 1]);
    if (rotation.length <= rounding) return Step::breakdown(Reason::singular_matrix);
    rotations_.push_back(rotation);
    trace.forget("i").set({"c", k + 1}, rotation.c).set({"s", k + 1}, rotation.s).line("givens");

    h[k] = rotation.length;
    R_.push_back(std::make_shared<Vector<Scalar>>(h.head(k + 1)));
    trace.entry("R", k, k, h[k]).entry("R", k + 1, k, 0).line("eliminate");

    g_.emplace_back(0);
    rotation.apply(g_[k], g_[k + 1]); // the last entry is now the residual norm
    trace.entry("g", k, 0, g_[k]).entry("g", k + 1, 0, g_[k + 1]).line("rotate-rhs");

    trace.set({"k"}, k + 2);
    const bool full = columns() == this->system().size() && columns() != restart_;
    return invariant || full ? Step::last(Reason::space_exhausted) : Step{};
  }

  [[nodiscard]] Vector<Scalar> iterate_now(Trace<Scalar>& trace) const override {
    std::vector<Scalar> y(g_.begin(), g_.end() - 1);
    for (Index j = columns() - 1; j >= 0; --j) {
      const Vector<Scalar>& column = *R_[j];
      y[j] /= column[j];
      for (Index i = 0; i < j; ++i) y[i] -= column[i] * y[j];
    }
    trace.forget("i").set({"k"}, columns()).set({"y"}, y).line("solve");

    Vector<Scalar> x = x0_;
    for (Index j = 0; j < columns(); ++j) kernels::add_scaled(x, y[j], *basis_[j]);
    trace.set({"x"}, x).line("combine");
    return x;
  }

  [[nodiscard]] Real residual_norm() const override { return std::abs(g_.back()); }
  [[nodiscard]] int next_products() const override { return columns() == restart_ ? 2 : 1; }
  [[nodiscard]] Index stored_vectors() const override {
    return (columns() == restart_ ? restart_ : columns() + 1) + 2;
  }

private:
  [[nodiscard]] Index columns() const { return static_cast<Index>(R_.size()); }

  void begin_cycle(Vector<Scalar> r, Trace<Scalar>& trace) {
    first_norm_ = kernels::norm(r);
    if (first_norm_ > 0) kernels::scale(r, Scalar(1 / first_norm_));
    for (const char* old : {"H", "R", "g", "w", "h", "c", "s"}) trace.forget(old);
    trace.entry("g", 0, 0, first_norm_).set({"q", 1}, r);
    basis_ = {std::make_shared<Vector<Scalar>>(std::move(r))};
    g_ = {first_norm_};
    R_.clear();
    rotations_.clear();
  }

  /// Returns false if the cycle gained nothing: the next one would only repeat it.
  bool restart(Trace<Scalar>& trace) {
    Trace<Scalar> silent;
    x0_ = iterate_now(silent);
    trace.set({"x", 0}, x0_).line("restart-move");

    Vector<Scalar> r = this->residual_at(x0_);
    trace.set({"r", 0}, r).line("restart-residual");

    const Real before = first_norm_;
    begin_cycle(std::move(r), trace);
    trace.set({"k"}, 1).line("restart-vector");
    return first_norm_ > 0 && first_norm_ < before;
  }

  /// Extends the basis by one vector, and returns the new column of H.
  Vector<Scalar> arnoldi(Trace<Scalar>& trace) {
    const Index k = columns();
    Vector<Scalar> w;
    this->multiply(*basis_[k], w);
    trace.set({"w"}, w).line("product");

    Vector<Scalar> h(k + 2);
    for (Index i = 0; i <= k; ++i) {
      h[i] = kernels::dot(*basis_[i], w);
      trace.set({"i"}, i + 1).set({"h", i + 1, k + 1}, h[i]).entry("H", i, k, h[i]).line("project");
      kernels::add_scaled(w, -h[i], *basis_[i]);
      trace.set({"w"}, w).line("subtract");
    }
    const Real length = kernels::norm(w);
    h[k + 1] = length;
    trace.forget("i").set({"h", k + 2, k + 1}, length).entry("H", k + 1, k, length).line("length");

    if (vanishes(length, kernels::norm(h))) {
      trace.line("next-vector");
    } else {
      kernels::scale(w, Scalar(1 / length));
      trace.set({"q", k + 2}, w).line("next-vector");
      basis_.push_back(std::make_shared<Vector<Scalar>>(std::move(w)));
    }
    return h;
  }

  /// A finished column never changes, so checkpoints share it instead of copying it.
  using Columns = std::vector<std::shared_ptr<const Vector<Scalar>>>;

  Index restart_;
  Vector<Scalar> x0_;
  Columns basis_;
  Columns R_;
  std::vector<Givens<Scalar>> rotations_;
  std::vector<Scalar> g_;
  Real first_norm_ = 0;
};

} // namespace krylov
