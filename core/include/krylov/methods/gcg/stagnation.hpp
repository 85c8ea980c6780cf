#pragma once

#include "krylov/algebra/types.hpp"

namespace krylov {

/// Tells when a direction taken from the residual has nothing more to give. Below the square root
/// of epsilon a step no longer shortens the residual, though a few such can still lead somewhere.
template <class Real> class StagnationTest {
public:
  /// After a step that changed a residual of norm `before` by `change`.
  bool stalls(Real change, Real before) {
    constexpr Index patience = 10;
    idle_steps_ = change * change <= epsilon<Real> * before * before ? idle_steps_ + 1 : 0;
    return change <= epsilon<Real> * before || idle_steps_ > patience;
  }

private:
  Index idle_steps_ = 0;
};

} // namespace krylov
