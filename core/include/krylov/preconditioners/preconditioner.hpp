#pragma once

#include "krylov/message.hpp"
#include "krylov/types.hpp"

#include <cmath>

namespace krylov {

template <class Scalar> class Preconditioner {
public:
  virtual ~Preconditioner() = default;
  /// v = M^-1 v
  virtual void solve_in_place(Vector<Scalar>& v) const = 0;

protected:
  /// Throws, naming the row from 1, unless one can divide by `pivot`.
  static void check_pivot(const char* name, Index row, Scalar pivot) {
    const auto size = std::abs(pivot);
    if (!std::isfinite(size) || !std::isfinite(1 / size)) {
      throw Error("zero-pivot", {{"name", name}, {"row", static_cast<double>(row + 1)}});
    }
  }
};

} // namespace krylov
