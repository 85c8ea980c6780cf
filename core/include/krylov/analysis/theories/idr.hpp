// What must be true of the runs of the two forms of IDR(s).
#pragma once

#include "krylov/analysis/run_analysis.hpp"
#include "krylov/analysis/theories/idr_termination.hpp"

namespace krylov {

/// The largest cosine above the diagonal of P^H G.
inline std::optional<IdentityReading> read_upper_triangle(const RunSnapshot& run) {
  std::optional<IdentityReading> worst;
  // Each g is a change of the residual, and keeps the errors made while that was long.
  double longest = kernels::norm(*run.analysis().at_iteration(0).vector("r"));
  for (const Index k : run.subscripts("finished-g")) {
    const Vector<Complex> g = *run.vector("finished-g", k);
    longest = std::max(longest, kernels::norm(g));
    for (Index i = 1; i < k; ++i) {
      const IdentityReading entry{{i, k},
                                  kernels::dot(*run.vector("p", i), g),
                                  0,
                                  kernels::norm(g),
                                  16 * run.rounding() * longest};
      if (!worst || std::abs(entry.left) * worst->scale > std::abs(worst->left) * entry.scale) {
        worst = entry;
      }
    }
  }
  return worst;
}

inline MethodTheory idrs_theory() {
  return {.keeps = {"r", "p", "finished-g"},
          .pairings = {{"shadow-triangle", "p", "finished-g", Pairing::Weight::none,
                        R"((p_{\I}, g_{\J}))", "", Pairing::Reach::none}},
          .identities = {{"shadow-triangle", Identity::Relation::zero, R"((p_{\I}, g_{\J}))", "",
                          read_upper_triangle},
                         finite_termination<false>()},
          .ritz = Ritz::reference,
          .roots = theory::residual_roots,
          .views = {"spaces"}};
}

inline MethodTheory idrs_prototype_theory() {
  return {.keeps = {"r", "p"},
          .identities = {theory::same_residual("same-as-idrs",
                                               {.label = "IDR",
                                                .twin =
                                                    [](const Settings& own) {
                                                      return Choice{"idrs", own.values()};
                                                    },
                                                .every = [](const Settings& own) -> Index {
                                                  return own.integer("s") + 1;
                                                }}),
                         finite_termination<true>()},
          .ritz = Ritz::reference,
          .roots = theory::residual_roots,
          .views = {"spaces"}};
}

} // namespace krylov
