// What the generalised CG methods share: the last s directions, the inner product, stagnation.
#pragma once

#include "krylov/parts/basis.hpp"

namespace krylov {

/// Without it, the side of the preconditioner decides.
inline OptionSpec inner_product_option() {
  return without_default(word_option("innerProduct", {"true", "preconditioned"}));
}

/// Minimising the preconditioned residual is running on M^-1 A x = M^-1 b.
inline Side by_inner_product(const Settings& settings, Side asked) {
  if (!settings.has("innerProduct")) return inside_unless_left(settings, asked);
  return settings.is("innerProduct", "true") ? Side::inside : Side::left;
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
  /// Whether a direction taken from the residual has nothing more to give, after a step that
  /// changed a residual of norm `before` by `change`. Below the square root of epsilon, a step no
  /// longer shortens the residual, though a few such steps can still lead somewhere.
  bool stalls(Real change, Real before) {
    constexpr Index patience = 10;
    idle_steps_ = change * change <= epsilon<Scalar> * before * before ? idle_steps_ + 1 : 0;
    return change <= epsilon<Scalar> * before || idle_steps_ > patience;
  }

  Index s_ = this->settings().integer_or("s", std::numeric_limits<Index>::max());
  /// The directions that are kept, and their products with A.
  Basis<Scalar> D_, W_;
  Index k_ = 0;

private:
  Index idle_steps_ = 0;
};

} // namespace krylov
