#pragma once

#include "krylov/algebra/types.hpp"
#include "krylov/iteration/advice.hpp"
#include "krylov/iteration/listing.hpp"
#include "krylov/preconditioning/placement.hpp"

#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace krylov {

struct Needs {
  bool symmetric = false;
  bool definite = false;
  bool transpose = false;
  bool square = true;
};

/// Where a method puts the preconditioner when the user asks for the left or the right.
using PlacementRule =
    std::function<PreconditionerPlacement(const Settings& settings, PreconditionerSide asked)>;

/// The usual rules.
namespace placed {

constexpr PreconditionerPlacement in_product(const Settings&, PreconditionerSide asked) {
  return {asked, AppliedBy::product};
}
constexpr PreconditionerPlacement beside_product(const Settings&, PreconditionerSide asked) {
  return {asked, AppliedBy::beside_product};
}
constexpr PreconditionerPlacement symmetrically(const Settings&, PreconditionerSide) {
  return {PreconditionerSide::symmetric, AppliedBy::method};
}
constexpr PreconditionerPlacement right_by_method(const Settings&, PreconditionerSide) {
  return {PreconditionerSide::right, AppliedBy::method};
}
/// On the right, a method that applies M itself can let it vary.
constexpr PreconditionerPlacement flexibly(const Settings&, PreconditionerSide asked) {
  return {asked, asked == PreconditionerSide::left ? AppliedBy::beside_product : AppliedBy::method};
}
constexpr PreconditionerPlacement nowhere(const Settings&, PreconditionerSide) { return {}; }

} // namespace placed

/// All that is known of a method without running it.
struct MethodDescription {
  enum class Kind {
    /// Takes right-hand sides one at a time.
    solver,
    /// Takes them all at once.
    block,
    /// Moves x, but ends after a set number of steps.
    step,
    /// Builds a basis and leaves x alone.
    process,
  };

  std::string name;
  /// A method whose sentences the catalogues lend to lines of the same id.
  std::string_view like{};
  Kind kind = Kind::solver;
  Needs needs{};
  std::vector<OptionSpec> options{};
  PlacementRule placement = placed::in_product;
  /// Where it applies M itself, M may differ from one use to the next.
  bool flexible = false;
  /// The view that draws it.
  std::string_view picture{};
  std::vector<Variable> variables;
  std::vector<Line> listing;
  /// When to use it. The first rule that holds counts; without one, the method simply applies.
  std::vector<AdviceRule> advice{};
  /// The products that it needs at most, in exact arithmetic.
  std::optional<double> (*product_bound)(const Settings& settings, Index unknowns) = nullptr;
  /// Owns the text of the lines that `with_shared_loop` has written.
  std::shared_ptr<const std::deque<std::string>> written{};
};

/// Completes a listing with what the shared loop does for every method: "test" also asks for the
/// true residual, "given" names M, and a tolerance can be relative to the first residual.
MethodDescription with_shared_loop(MethodDescription method);

/// The indices of the lines of `method.listing` that run.
std::vector<int> active_lines(const MethodDescription& method, const Facts& facts);

} // namespace krylov
