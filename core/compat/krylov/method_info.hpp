#pragma once

#include "krylov/analysis/theory.hpp"
#include "krylov/iteration/description.hpp"
#include "krylov/options.hpp"
#include "krylov/side.hpp"

namespace krylov {

/// Where a method puts the preconditioner when the user asks for the left or the right.
using Placement = Side (*)(const Settings& settings, Side asked);

constexpr Side as_asked(const Settings& /*settings*/, Side asked) { return asked; }
constexpr Side always_inside(const Settings& /*settings*/, Side /*asked*/) { return Side::inside; }
constexpr Side nowhere(const Settings& /*settings*/, Side /*asked*/) { return Side::none; }
constexpr Side inside_unless_left(const Settings& /*settings*/, Side asked) {
  return asked == Side::left ? asked : Side::inside;
}

/// A `MethodDescription` and its theory in one.
struct MethodInfo {
  enum class Kind { solver, block, step, process };

  std::string name;
  std::string_view like{};
  Kind kind = Kind::solver;
  Needs needs{};
  std::vector<OptionSpec> options{};
  Placement placement = as_asked;
  bool flexible = false;
  std::string_view picture{};
  std::vector<Variable> variables;
  std::vector<Line> listing;
  Theory theory{};

  operator MethodDescription() const {
    const auto rule = [place = placement, symmetric = needs.symmetric](const Settings& settings,
                                                                       PreconditionerSide asked) {
      return released::placement_of(place(settings, released::side_of({asked})), symmetric);
    };
    return {name,     like,    static_cast<MethodDescription::Kind>(kind),
            needs,    options, rule,
            flexible, picture, variables,
            listing,  {},      theory.product_bound};
  }
};

} // namespace krylov
