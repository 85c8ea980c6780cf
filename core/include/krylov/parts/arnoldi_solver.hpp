// What GMRES and FOM share: restarts, the Arnoldi basis, and the rotations that make H triangular.
#pragma once

#include "krylov/limits.hpp"
#include "krylov/parts/arnoldi_basis.hpp"
#include "krylov/parts/givens.hpp"

namespace krylov {

inline OptionSpec restart_option() {
  return dimension_option("restart", std::nullopt, limits::unknowns);
}

inline std::vector<Variable> arnoldi_solver_variables() {
  return {{"k", "k", Variable::Role::counter},
          {"i", "i", Variable::Role::counter},
          {"x", "x"},
          {"r", "r"},
          {"q", "q"},
          {"z", "z"},
          {"w", "w"},
          {"h", "h"},
          {"d", "d"},
          {"rho", R"(\rho)"},
          {"c", "c"},
          {"s", "s"},
          {"g", "g"},
          {"y", "y"},
          {"H", R"(\bar H)"},
          {"R", "R"}};
}

inline std::vector<Line> restart_lines() {
  return {{"restart-residual", 2, R"(r_0 = b - A x_0)", "restart"},
          {"restart-vector", 2, R"(g_1 = \|r_0\|, \ \ q_1 = r_0 / g_1, \ \ k = 1)", "restart"}};
}

inline std::vector<Line> old_rotation_lines() {
  return {{"copy", 1, R"(R_{:,k} = \bar H_{:,k})"},
          {"rotate", 1, R"(\For i = 1, \dots, k-1 \Then R_{:,k} \gets G_i R_{:,k})"}};
}

inline std::vector<Line> new_rotation_lines() {
  return {{"givens", 1, R"((c_k, s_k) = (R_{kk}, R_{k+1,k}) \,/\, \|R_{k:k+1,k}\|)"},
          {"eliminate", 1, R"(R_{:,k} \gets G_k R_{:,k})"},
          {"rotate-rhs", 1, R"(g_{k+1} = -s_k g_k, \quad g_k \gets c_k g_k)", "!complex"},
          {"rotate-rhs", 1, R"(g_{k+1} = -s_k g_k, \quad g_k \gets \bar c_k g_k)", "complex"}};
}

template <class Scalar> class ArnoldiSolver : public Method<Scalar> {
public:
  using Real = RealOf<Scalar>;
  using Method<Scalar>::Method;

  void start(Trace& trace) final {
    x0_ = this->system().start();
    Vector<Scalar> r = this->first_residual();
    trace.set({"r", 0}, r).line("residual");
    begin_cycle(std::move(r), trace);
    trace.line("first-vector");
    trace.set({"k"}, 1);
  }

  [[nodiscard]] Vector<Scalar> iterate_now(Trace& trace) const {
    Vector<Scalar> y(best_.columns);
    for (Index j = 0; j < y.size(); ++j) y[j] = j + 1 == y.size() ? best_.last_y : g_[j];
    for (Index j = y.size() - 1; j >= 0; --j) {
      if (j + 1 < y.size()) y[j] /= R_[j][j];
      for (Index i = 0; i < j; ++i) y[i] -= R_[j][i] * y[j];
    }
    trace.forget("i").set({"k"}, y.size()).set({"y"}, y).line("solve");

    Vector<Scalar> x = x0_;
    basis_.directions().add_to(x, y);
    trace.set({"x"}, x).line("combine");
    return x;
  }

  [[nodiscard]] Entries iterates(Trace& trace) const final {
    return Entries::of(iterate_now(trace));
  }
  [[nodiscard]] double estimate() const final {
    return this->system().relative(best_.residual_norm);
  }
  [[nodiscard]] Index next_products() const final { return cycle_is_full() ? 2 : 1; }
  [[nodiscard]] Index stored_vectors() const final {
    const Index steps = cycle_is_full() ? restart_ : columns() + 1;
    return (this->preconditioned() ? 2 : 1) * steps + 2;
  }

protected:
  /// The latest iterate: it uses so many columns, and the rest of its y follows from the last
  /// entry.
  struct Best {
    Index columns = 0;
    Scalar last_y = 0;
    Real residual_norm = 0;
  };

  [[nodiscard]] Index columns() const { return R_.size(); }
  [[nodiscard]] bool cycle_is_full() const { return columns() == restart_; }

  void restart(Trace& trace) {
    Trace silent;
    x0_ = iterate_now(silent);
    trace.set({"x", 0}, x0_).line("restart-move");

    Vector<Scalar> r = this->residual_at(x0_);
    trace.set({"r", 0}, r).line("restart-residual");

    begin_cycle(std::move(r), trace);
    trace.set({"k"}, 1).line("restart-vector");
  }

  /// One step of Arnoldi. Returns its column of H with the earlier rotations applied.
  Vector<Scalar> next_column(Trace& trace) {
    const Index k = columns(); // the listing counts from 1
    Vector<Scalar> h = basis_.extend(*this, epsilon<Scalar> * epsilon<Scalar>, trace);
    for (Index i = 0; i <= k + 1; ++i) trace.entry("R", i, k, h[i]);
    trace.line("copy");

    for (Index i = 0; i < k; ++i) {
      rotations_[i].apply(h[i], h[i + 1]);
      trace.set({"i"}, i + 1).entry("R", i, k, h[i]).entry("R", i + 1, k, h[i + 1]).line("rotate");
    }
    trace.forget("i");
    return h;
  }

  /// Clears the last entry of that column. Returns false if that leaves no pivot.
  bool triangularise(Vector<Scalar> h, Trace& trace) {
    const Index k = columns();
    const auto rotation = Givens<Scalar>::zeroing(h[k], h[k + 1]);
    if (is_rounding(rotation.length, kernels::norm(h))) return false;
    rotations_.push_back(rotation);
    trace.set({"c", k + 1}, rotation.c).set({"s", k + 1}, rotation.s).line("givens");

    h[k] = rotation.length;
    trace.entry("R", k, k, h[k]).entry("R", k + 1, k, 0).line("eliminate");
    R_.push(std::move(h));

    g_.emplace_back(0);
    rotation.apply(g_[k], g_[k + 1]);
    trace.entry("g", k, 0, g_[k]).entry("g", k + 1, 0, g_[k + 1]).line("rotate-rhs");
    trace.set({"k"}, k + 2);
    return true;
  }

  /// The happy breakdown is the last step, unless a restart is due.
  [[nodiscard]] Step outcome() const {
    const bool grew = basis_.Q().size() > columns();
    return grew || cycle_is_full() ? Step{} : Step::last(Reason::space_exhausted);
  }

  Basis<Scalar> R_;
  std::vector<Scalar> g_;
  Best best_;
  Real first_norm_ = 0;

private:
  void begin_cycle(Vector<Scalar> r, Trace& trace) {
    first_norm_ = basis_.begin(*this, std::move(r), trace);
    for (const char* old : {"R", "g", "c", "s", "rho"}) trace.forget(old);
    trace.entry("g", 0, 0, first_norm_);
    g_ = {first_norm_};
    R_ = {};
    rotations_.clear();
    best_ = {.residual_norm = first_norm_};
  }

  Index restart_ = this->settings().integer_or("restart", -1);
  Vector<Scalar> x0_;
  ArnoldiBasis<Scalar> basis_;
  std::vector<Givens<Scalar>> rotations_;
};

} // namespace krylov
