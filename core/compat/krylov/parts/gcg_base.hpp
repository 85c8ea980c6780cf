// A base class for generalised CG methods, kept for those that derive from it.
#pragma once

#include "krylov/methods/gcg/gcg_options.hpp"
#include "krylov/methods/gcg/stagnation.hpp"
#include "krylov/parts/basis.hpp"

namespace krylov {

inline Side by_inner_product(const Settings& settings, Side asked) {
  return released::side_of(placed_by_inner_product(settings, released::placement_of(asked).side));
}

template <class Scalar> class GcgBase : public Recurrence<Scalar> {
public:
  using Real = RealOf<Scalar>;
  using Recurrence<Scalar>::Recurrence;

  void start(Trace& trace) final {
    this->begin();
    trace.set({"r", 0}, this->r_).line("residual");
    trace.set({"k"}, k_);
  }

  [[nodiscard]] Index stored_vectors() const final { return 2 * (D_.size() + 1) + 2; }

protected:
  bool stalls(Real change, Real before) { return stagnation_.stalls(change, before); }

  Index s_ = this->settings().integer_or("s", std::numeric_limits<Index>::max());
  /// The directions that are kept, and their products with A.
  Basis<Scalar> D_, W_;
  Index k_ = 0;

private:
  StagnationTest<Real> stagnation_;
};

} // namespace krylov
