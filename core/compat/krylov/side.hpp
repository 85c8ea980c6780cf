#pragma once

#include "krylov/preconditioning/placement.hpp"

namespace krylov {

/// Where M^-1 acts. On the left or the right it is part of what the method calls A. A method that
/// takes it `inside` applies it in its own lines, to stay symmetric or to let it vary.
enum class Side { none, left, right, inside };

constexpr Side opposite(Side side) {
  if (side == Side::left) return Side::right;
  return side == Side::right ? Side::left : side;
}

namespace released {

constexpr Side side_of(PreconditionerPlacement placement) {
  if (!placement.used()) return Side::none;
  if (placement.by_method()) return Side::inside;
  return placement.left_of_product() ? Side::left : Side::right;
}

/// `inside` did not say which side it meant: a method that needs a symmetric A keeps it symmetric.
constexpr PreconditionerPlacement placement_of(Side side, bool symmetric = false) {
  if (side == Side::none) return {};
  if (side == Side::inside) {
    return {symmetric ? PreconditionerSide::symmetric : PreconditionerSide::right,
            AppliedBy::method};
  }
  return {side == Side::left ? PreconditionerSide::left : PreconditionerSide::right};
}

} // namespace released

} // namespace krylov
