// What the two forms of IDR(s) share: their options, the shadow space, the choice of omega,
// restarts.
#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/limits.hpp"
#include "krylov/parts/basis.hpp"
#include "krylov/parts/shadow_space.hpp"

namespace krylov {

inline std::vector<OptionSpec> idr_options() {
  return {dimension_option("s", 4, 200), seed_option(), real_option("kappa", 0.7, 0, 1),
          word_option("shadow", {"random", "r0"}),
          dimension_option("restart", std::nullopt, limits::unknowns)};
}

inline std::vector<Line> first_idr_lines() {
  return {given_line,
          {"residual", 0, R"(x = x_0, \quad r = b - A x)"},
          {"shadow", 0, R"(P = \Orthonormal(\Random))", "shadow=random"},
          {"shadow", 0, R"(P = \Orthonormal(r, \Random))", "shadow=r0"}};
}

inline std::vector<Line> omega_lines(std::string_view omega) {
  return {{"omega", 2, omega},
          {"guard", 2,
           R"(\If |\cos\theta| < \kappa \Then \omega \gets \omega\,\kappa / |\cos\theta|)"}};
}

/// N + N/s. A last space of fewer than s dimensions costs a form that `RoundsUp` one product more.
template <bool RoundsUp>
std::optional<double> idr_product_bound(const Settings& settings, Index unknowns) {
  if (settings.has("restart")) return std::nullopt;
  const auto n = static_cast<double>(unknowns);
  const double cycles = n / settings.real("s");
  return n + (RoundsUp ? std::ceil(cycles) : cycles);
}

template <bool RoundsUp> Identity finite_termination() {
  const auto read = [](const Evidence& run) -> std::optional<Reading> {
    if (run.iteration() == 0) return std::nullopt;
    return Reading{{},
                   static_cast<double>(run.iteration()),
                   *idr_product_bound<RoundsUp>(run.settings(), run.unknowns())};
  };
  return {"idr-termination",
          Identity::Relation::at_most,
          R"(\Products)",
          RoundsUp ? R"(N + \lceil N/s \rceil)" : "N + N/s",
          read,
          "!restart"};
}

template <class Scalar> class IdrBase : public Recurrence<Scalar> {
public:
  using Real = RealOf<Scalar>;
  using Recurrence<Scalar>::Recurrence;

  [[nodiscard]] Index next_products() const final { return restart_is_due() ? 2 : 1; }

protected:
  void begin_with_shadows(Trace& trace) {
    this->begin();
    trace.set({"x"}, this->x_).set({"r"}, this->r_).line("residual");

    const Vector<Scalar>* first = this->settings().is("shadow", "r0") ? &this->r_ : nullptr;
    for (Vector<Scalar>& p : shadow_space(this->r_.size(), s_, this->settings().seed(), first)) {
      P_.push(std::move(p));
      trace.set({"p", P_.size()}, P_.back());
    }
    trace.line("shadow");
  }

  /// Sets omega for the step from v to v - omega t. Returns false if it vanishes.
  bool choose_omega(const Vector<Scalar>& t, const Vector<Scalar>& v, Real v_norm, Trace& trace) {
    const auto [overlap, t_squared] = this->project(v, t);
    if (t_squared == 0) return false;
    const Real cosine = std::abs(overlap) / (std::sqrt(t_squared) * v_norm);
    omega_ = overlap / t_squared; // minimises the norm of v - omega t
    trace.set({"omega"}, omega_).set({"cosine"}, cosine).line("omega");

    if (cosine == 0 || std::max(cosine, kappa_) <= epsilon<Scalar>) return false;
    if (cosine < kappa_) {
      omega_ *= kappa_ / cosine;
      trace.set({"omega"}, omega_);
    }
    trace.line("guard");
    return true;
  }

  /// Once the residual has entered the next space.
  void finish_cycle(Trace& trace) { trace.set({"j"}, ++cycle_).set({"space-omega"}, omega_); }

  [[nodiscard]] bool restart_is_due() const { return cycle_ == restart_; }

  /// Returns false if the residual is exactly zero, and there is nothing to start from.
  bool restart(Trace& trace) {
    this->take_residual(this->residual_at(this->x_));
    cycle_ = 0;
    trace.forget("space-omega").set({"r"}, this->r_).set({"j"}, 0);
    return this->r_squared_ > 0;
  }

  Index s_ = this->settings().integer("s");
  Basis<Scalar> P_;
  Scalar omega_ = 1;
  Index cycle_ = 0;

private:
  Real kappa_ = static_cast<Real>(this->settings().real("kappa"));
  Index restart_ = this->settings().integer_or("restart", -1);
};

} // namespace krylov
