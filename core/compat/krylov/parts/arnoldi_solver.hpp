// A base class for methods like GMRES, kept for those that derive from it.
#pragma once

#include "krylov/limits.hpp"
#include "krylov/parts/arnoldi_basis.hpp"
#include "krylov/parts/givens.hpp"

namespace krylov {

template <class Scalar> class ArnoldiSolver : public Method<Scalar> {
public:
  using Real = RealOf<Scalar>;

  /// With the operators of a built-in method it applies M as that method does, to the same bits.
  explicit ArnoldiSolver(const std::shared_ptr<const SystemSetIn<Scalar>>& task)
      : Method<Scalar>(task->system(0).A().placement().beside_product() ? task->with_M_in_lines()
                                                                        : task) {}

  void start(Trace& trace) final {
    x0_ = this->system().start();
    Vector<Scalar> r = this->first_residual();
    trace.set({"r", 0}, r).line("residual");
    begin_cycle(std::move(r), trace);
    trace.line("first-vector");
    trace.set({"k"}, 1);
  }

  [[nodiscard]] Vector<Scalar> iterate_now(Trace& trace) const {
    Cost ignored;
    Operations<Scalar> uncounted = this->charging(ignored);
    return formed(uncounted, trace);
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
    x0_ = formed(*this, silent);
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
  Entries counted_iterates(Trace& trace) final { return Entries::of(formed(*this, trace)); }
  [[nodiscard]] bool forms_x_with_M() const final {
    return this->M_on_right() && !this->preconditioned();
  }

  Vector<Scalar> formed(Operations<Scalar>& ops, Trace& trace) const {
    Vector<Scalar> y(best_.columns);
    const Index last = y.size() - 1;
    for (Index j = 0; j <= last; ++j) y[j] = j == last ? best_.last_y : g_[j];
    back_substitute(y, [&](Index i, Index j) { return i == last ? Scalar(1) : R_[j][i]; });
    trace.forget("i").set({"k"}, y.size()).set({"y"}, y).line("solve");

    Vector<Scalar> x = x0_;
    basis_.add_to(ops, x, y);
    trace.set({"x"}, x).line("combine");
    return x;
  }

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
