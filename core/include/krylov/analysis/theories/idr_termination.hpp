#pragma once

#include "krylov/analysis/run_snapshot.hpp"
#include "krylov/methods/idr/idr_listing.hpp"

namespace krylov {

/// IDR(s) has taken no more products than its bound allows.
template <bool RoundsUp> Identity finite_termination() {
  const auto read = [](const RunSnapshot& run) -> std::optional<IdentityReading> {
    if (run.iteration() == 0) return std::nullopt;
    return IdentityReading{{},
                           static_cast<double>(run.iteration()),
                           *idr_product_bound<RoundsUp>(run.settings(), run.unknowns())};
  };
  return {"idr-termination",
          Identity::Relation::at_most,
          R"(\Products)",
          RoundsUp ? R"(N + \lceil N/s \rceil)" : "N + N/s",
          read,
          "!restart"};
}

} // namespace krylov
