#pragma once

#include "krylov/analysis/method_theory.hpp"
#include "krylov/options.hpp"
#include "krylov/types.hpp"

namespace krylov {

using Evidence = RunSnapshot;
using Reading = IdentityReading;

/// `MethodTheory`, with the bound that is now part of a method's description.
struct Theory {
  std::vector<std::string_view> keeps{};
  std::vector<Pairing> pairings{};
  std::vector<Identity> identities{};
  Ritz ritz = Ritz::none;
  bool oblique = false;
  RootFinder roots{};
  std::vector<std::string_view> views{};
  std::optional<double> (*product_bound)(const Settings& settings, Index unknowns) = nullptr;

  operator MethodTheory() const {
    return {keeps, pairings, identities, ritz, oblique, roots, views};
  }
};

} // namespace krylov
