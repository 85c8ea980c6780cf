#pragma once

namespace krylov {

/// Where M^-1 acts. On the left or the right it is part of what the method calls A. A method that
/// takes it `inside` applies it in its own lines, to stay symmetric or to let it vary.
enum class Side { none, left, right, inside };

constexpr Side opposite(Side side) {
  if (side == Side::left) return Side::right;
  return side == Side::right ? Side::left : side;
}

} // namespace krylov
