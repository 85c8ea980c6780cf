#pragma once

namespace krylov {

/// The mathematics: which matrix the method's Krylov space belongs to.
enum class PreconditionerSide {
  none,
  /// M^-1 A
  left,
  /// A M^-1
  right,
  /// L^-1 A L^-H for M = L L^H, which keeps A symmetric. L itself is never needed.
  symmetric,
};

/// The program: who solves with M.
enum class AppliedBy {
  /// What the method calls "A v", so that its listing has no M.
  product,
  /// The method, in lines of its own and wherever it likes, so that M may vary.
  method,
  /// The method, in lines of its own, but just before or after each product. The iterates are those
  /// of `product`, so a method that has no M in its lines can run on the same operator.
  beside_product,
};

struct PreconditionerPlacement {
  PreconditionerSide side = PreconditionerSide::none;
  AppliedBy applied_by = AppliedBy::product;

  [[nodiscard]] constexpr bool used() const { return side != PreconditionerSide::none; }
  [[nodiscard]] constexpr bool by_method() const { return applied_by == AppliedBy::method; }
  [[nodiscard]] constexpr bool beside_product() const {
    return applied_by == AppliedBy::beside_product;
  }
  /// Whether the method iterates with M^-1 A, or with A M^-1.
  [[nodiscard]] constexpr bool left_of_product() const {
    return side == PreconditionerSide::left && !by_method();
  }
  [[nodiscard]] constexpr bool right_of_product() const {
    return side == PreconditionerSide::right && !by_method();
  }

  /// Where M^H stands in the conjugate transpose.
  [[nodiscard]] constexpr PreconditionerPlacement transposed() const {
    if (side == PreconditionerSide::left) return {PreconditionerSide::right, applied_by};
    if (side == PreconditionerSide::right) return {PreconditionerSide::left, applied_by};
    return *this;
  }

  bool operator==(const PreconditionerPlacement&) const = default;
};

} // namespace krylov
