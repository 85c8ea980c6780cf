// What must be true of the runs of the generalised CG methods.
#pragma once

#include "krylov/analysis/run_snapshot.hpp"

namespace krylov {

inline MethodTheory gcg_ls_theory() {
  return {.keeps = {"r", "finished-w"},
          .pairings = {{"orthogonal-images", "finished-w", "finished-w", Pairing::Weight::none,
                        R"((w_{\I}, w_{\J}))", "!s"},
                       {"truncated-images", "finished-w", "finished-w", Pairing::Weight::none,
                        R"((w_{\I}, w_{\J}))", "s", Pairing::Reach::neighbours}},
          .identities = {theory::same_residual("gcr-as-gmres",
                                               {.label = "GMRES",
                                                .twin =
                                                    [](const Settings&) {
                                                      return Choice{"gmres", {{"flexible", true}}};
                                                    },
                                                .when = "!varying"}),
                         theory::residual_never_rises()},
          .ritz = Ritz::reference,
          .roots = theory::residual_roots};
}

inline MethodTheory gcg_mr_theory() {
  return {.keeps = {"r", "unit-w"},
          .pairings = {{"residual-against-images", "r", "unit-w", Pairing::Weight::none,
                        R"((r_{\I}, w_{\J}))", "", Pairing::Reach::neighbours}},
          .identities = {theory::residual_never_rises()},
          .ritz = Ritz::reference,
          .roots = theory::residual_roots};
}

} // namespace krylov
