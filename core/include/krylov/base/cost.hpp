#pragma once

#include <algorithm>
#include <cstdint>

namespace krylov {

/// The work of a run. Checks for a breakdown and diagnostics are not in it.
struct Cost {
  /// With A or its transpose, those of an inner solver included.
  std::int64_t products = 0;
  /// Of vectors as long as the problem's, norms included.
  std::int64_t inner_products = 0;
  /// The most such vectors held at one time.
  std::int64_t vectors = 0;

  /// Adds work that came afterwards, and could use the same memory.
  Cost& operator+=(const Cost& later) {
    products += later.products;
    inner_products += later.inner_products;
    vectors = std::max(vectors, later.vectors);
    return *this;
  }
};

} // namespace krylov
