// A base class for forms of IDR(s), kept for those that derive from it.
#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/theories/idr_termination.hpp"
#include "krylov/limits.hpp"
#include "krylov/methods/idr/idrs.hpp"
#include "krylov/parts/basis.hpp"
#include "krylov/parts/shadow_space.hpp"

namespace krylov {

template <class Scalar> class IdrBase : public Recurrence<Scalar> {
public:
  using Real = RealOf<Scalar>;
  using Recurrence<Scalar>::Recurrence;

  [[nodiscard]] Index next_products() const final { return restart_is_due() ? 2 : 1; }

protected:
  void begin_with_shadows(Trace& trace) {
    this->begin();
    trace.set({"x"}, this->x_).set({"r"}, this->r_).line("residual");

    P_ = draw_shadow_vectors(*this, this->r_, trace);
    trace.line("shadow");
  }

  /// Sets omega for the step from v to v - omega t. Returns false if it vanishes.
  bool choose_omega(const Vector<Scalar>& t, const Vector<Scalar>& v, Real v_norm, Trace& trace) {
    return algorithms::choose_omega(omega_, t, v, v_norm, *this, trace);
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
  Index restart_ = this->settings().integer_or("restart", -1);
};

} // namespace krylov
