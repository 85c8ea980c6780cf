#pragma once

#include "krylov/analysis/run_snapshot.hpp"
#include "krylov/methods/idr/idr_listing.hpp"

namespace krylov {

/// IDR(s) reaches the solution within the products that its bound allows.
template <bool RoundsUp> Identity finite_termination() {
  const auto read = [](const RunSnapshot& run) -> std::optional<IdentityReading> {
    return theory::read_termination(run,
                                    *idr_product_bound<RoundsUp>(run.settings(), run.unknowns()));
  };
  return {"idr-termination",
          Identity::Relation::at_most,
          R"(\Products)",
          RoundsUp ? R"(N + \lceil N/s \rceil)" : "N + N/s",
          read,
          "!restart"};
}

} // namespace krylov
