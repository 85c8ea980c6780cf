#pragma once

#include <cmath>

namespace krylov {

/// Estimates the rounding error of a pivot, which is a diagonal entry less some terms. Errors are
/// taken to add up at random: the worst case would condemn good pivots of large matrices.
class PivotRounding {
public:
  PivotRounding(double entry, double unit) : sizes_(entry), unit_(unit) {}

  /// A term of that size, which already has that relative error.
  void add(double size, double uncertainty) {
    sizes_ += size;
    inherited_ += size * uncertainty;
    ++count_;
  }

  /// Below 1 only if some digit of a pivot of that size can be trusted. No scaling changes it.
  [[nodiscard]] double relative_to(double pivot) const {
    const double own = unit_ * (sizes_ / pivot);
    const double inherited = inherited_ / pivot;
    return std::sqrt(count_ * own * own + inherited * inherited);
  }

private:
  double sizes_, unit_;
  double inherited_ = 0;
  double count_ = 1;
};

} // namespace krylov
