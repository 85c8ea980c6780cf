// IDR(s) as first published: s minimal-residual steps, then a dense s x s solve on the last s
// residual differences. Sonneveld and van Gijzen, 2008.
#pragma once

#include "krylov/parts/idr_base.hpp"
#include "krylov/parts/small_system.hpp"

namespace krylov {

template <class Scalar>
class IdrsPrototype final : public Copyable<IdrsPrototype<Scalar>, IdrBase<Scalar>> {
public:
  using Copyable<IdrsPrototype, IdrBase<Scalar>>::Copyable;

  static MethodInfo info() {
    return {
        .name = "idrs-prototype",
        .like = "idrs",
        .options = idr_options(),
        .picture = "cycles",
        .variables = {{"j", "j", Variable::Role::counter},
                      {"n", "n", Variable::Role::counter},
                      {"x", "x"},
                      {"r", "r", Variable::Role::tracked},
                      {"f", "f"},
                      {"c", "c"},
                      {"v", "v"},
                      {"t", "t"},
                      {"dx", R"(\Delta x)"},
                      {"dr", R"(\Delta r)"},
                      {"omega", R"(\omega)"},
                      {"cosine", R"(|\cos\theta|)"},
                      {"B", "B"},
                      {"p", "p"}},
        .listing = joined({
            first_idr_lines(),
            {{"prepare", 0, R"(f = P^T r, \ \ j = 0, \ \ n = 0)"},
             {"test", 0, R"(\Loop \|r\| > \mathrm{tol}\,\|b\|)"},
             {"restart", 1, R"(\If j = m \Then r = b - Ax, \ \AgainOne 4)", "restart"},
             {"", 1, R"(\If n < s)"},
             {"first-product", 2, R"(t = A r, \quad \omega = (t, r) / (t, t))"},
             {"first-differences", 2, R"(\Delta x = \omega r, \quad \Delta r = -\omega t)"},
             {"", 1, R"(\Else)"},
             {"solve", 2, R"(\Solve B\, c = f)"},
             {"intersect", 2, R"(v = r - \Delta R\, c)"},
             {"", 1, R"(\If n \bmod (s + 1) = s)"},
             {"reduce-product", 2, R"(t = A v)"}},
            omega_lines(R"(\omega = (t, v) / (t, t), \quad \theta = \angle(t, v))"),
            {{"reduce", 2,
              R"(\Delta x = \omega v - \Delta X c, \ \ \Delta r = -\omega t - \Delta R\, c, \ \ j \gets j + 1)"},
             {"", 1, R"(\ElseIf n > s)"},
             {"differences", 2,
              R"(\Delta x = \omega v - \Delta X c, \quad \Delta r = -A\, \Delta x)"},
             {"move", 1, R"(x \gets x + \Delta x, \quad r \gets r + \Delta r)"},
             {"store", 1,
              R"(i = 1 + n \bmod s, \ \ \Delta X_{:,i} = \Delta x, \ \ \Delta R_{:,i} = \Delta r)"},
             {"project", 1, R"(B_{:,i} = P^T \Delta r, \ \ f = P^T r, \ \ n \gets n + 1)"},
             verify_line},
        }),
        .theory = {.keeps = {"r", "p"},
                   .identities = {theory::same_residual("same-as-idrs",
                                                        {.label = "IDR",
                                                         .twin =
                                                             [](const Settings& own) {
                                                               return Choice{"idrs", own.values()};
                                                             },
                                                         .every = [](const Settings& own) -> Index {
                                                           return own.integer("s") + 1;
                                                         }}),
                                  finite_termination<true>()},
                   .ritz = Ritz::reference,
                   .roots = theory::residual_roots,
                   .views = {"spaces"},
                   .product_bound = idr_product_bound<true>}};
  }

  void start(Trace& trace) override {
    this->begin_with_shadows(trace);
    dX_ = dR_ = Columns<Scalar>(s_);
    B_ = DenseMatrix<Scalar>::Zero(s_, s_);
    prepare(trace);
  }

  Step iterate(Trace& trace) override {
    if (this->restart_is_due()) {
      if (!this->restart(trace)) return Step::breakdown(Reason::restart_stalled);
      trace.line("restart");
      prepare(trace);
    }
    const auto failure = n_ < s_ ? minimal_residual_step(trace) : idr_step(trace);
    if (failure) return Step::breakdown(*failure);

    kernels::add_scaled(x_, Scalar(1), dx_);
    this->reduce_residual(-1, dr_);
    trace.set({"x"}, x_).set({"r"}, r_).line("move");

    const Index oldest = n_ % s_;
    dX_[oldest].swap(dx_);
    dR_[oldest].swap(dr_);
    trace.line("store");

    const Vector<Scalar> change = P_.coordinates(*this, dR_[oldest]);
    for (Index i = 0; i < s_; ++i) {
      B_(i, oldest) = change[i];
      trace.entry("B", i, oldest, change[i]);
    }
    f_ = P_.coordinates(*this, r_); // adding `change` instead drifts, and then diverges
    trace.set({"f"}, f_).set({"n"}, ++n_).line("project");
    return {};
  }

  [[nodiscard]] Index stored_vectors() const override { return 3 * s_ + 6; }

private:
  using Base = IdrBase<Scalar>;
  using Base::x_, Base::r_, Base::s_, Base::P_, Base::omega_;

  void prepare(Trace& trace) {
    f_ = P_.coordinates(*this, r_);
    n_ = 0;
    trace.forget("B").set({"f"}, f_).set({"j"}, 0).set({"n"}, 0).line("prepare");
  }

  /// The first s differences can come from any Krylov method.
  std::optional<Reason> minimal_residual_step(Trace& trace) {
    this->multiply(r_, t_);
    const Scalar overlap = this->dot(t_, r_);
    const auto t_squared = real(this->dot(t_, t_));
    if (std::abs(overlap) <= epsilon<Scalar> * std::sqrt(t_squared) * this->r_norm()) {
      return Reason::omega_vanished;
    }
    omega_ = overlap / t_squared;
    trace.set({"t"}, t_).set({"omega"}, omega_).line("first-product");

    dx_ = combination(omega_, r_, dX_, {});
    dr_ = combination(-omega_, t_, dR_, {});
    trace.set({"dx"}, dx_).set({"dr"}, dr_).line("first-differences");
    return std::nullopt;
  }

  std::optional<Reason> idr_step(Trace& trace) {
    const auto c = solve_small(B_, f_, 0); // makes v orthogonal to P
    if (!c) return Reason::small_system_singular;
    trace.set({"c"}, *c).line("solve");

    v_ = combination(1, r_, dR_, *c);
    trace.set({"v"}, v_).line("intersect");

    if (n_ % (s_ + 1) != s_) { // omega stays as it is, and so does the space
      dx_ = combination(omega_, v_, dX_, *c);
      this->multiply(dx_, dr_);
      kernels::scale(dr_, Scalar(-1));
      trace.set({"dx"}, dx_).set({"dr"}, dr_).line("differences");
      return std::nullopt;
    }
    this->multiply(v_, t_);
    trace.set({"t"}, t_).line("reduce-product");

    // With v = 0 the differences alone reach the solution, whatever omega is.
    const auto v_norm = this->norm(v_);
    if (v_norm > 0 && !this->choose_omega(t_, v_, v_norm, trace)) return Reason::omega_vanished;

    dx_ = combination(omega_, v_, dX_, *c);
    dr_ = combination(-omega_, t_, dR_, *c);
    this->finish_cycle(trace);
    trace.set({"dx"}, dx_).set({"dr"}, dr_).line("reduce");
    return std::nullopt;
  }

  /// a v - D c
  static Vector<Scalar> combination(Scalar a, Vector<Scalar> v, const Columns<Scalar>& D,
                                    const Vector<Scalar>& c) {
    kernels::scale(v, a);
    for (Index i = 0; i < c.size(); ++i) kernels::add_scaled(v, -c[i], D[i]);
    return v;
  }

  Columns<Scalar> dX_, dR_;
  DenseMatrix<Scalar> B_;
  Vector<Scalar> f_, v_, t_, dx_, dr_;
  Index n_ = 0;
};

} // namespace krylov
