// What must be true of the runs of BiCG and BiCGSTAB.
#pragma once

#include "krylov/analysis/run_snapshot.hpp"

namespace krylov {

inline MethodTheory bicg_theory() {
  using Weight = Pairing::Weight;
  return {.keeps = {"r", "shadow", "p", "shadow-p"},
          .pairings = {{"biorthogonal-residuals", "shadow", "r", Weight::none,
                        R"((\tilde r_{\I}, r_{\J}))"},
                       {"biconjugate-directions", "shadow-p", "p", Weight::matrix,
                        R"((\tilde p_{\I}, A p_{\J}))", "!left !right"},
                       {"biconjugate-directions", "shadow-p", "p", Weight::matrix,
                        R"((\tilde p_{\I}, M^{-1}A p_{\J}))", "left"},
                       {"biconjugate-directions", "shadow-p", "p", Weight::matrix,
                        R"((\tilde p_{\I}, AM^{-1} p_{\J}))", "right"}},
          .identities = {theory::symmetric_twin("same-as-cg", "CG", "cg",
                                                "symmetric !transformed !dual shadow=r0")},
          .ritz = Ritz::coefficients,
          .oblique = true,
          .roots = theory::ritz_roots};
}

/// The polynomial of BiCG times one factor for each stabilising step.
inline std::optional<InverseRoots> bicgstab_roots(const RunSnapshot& run) {
  auto roots = theory::ritz_roots(run);
  for (const Complex omega : run.settled().scalars("omega")) {
    if (roots) roots->push_back(omega);
  }
  return roots;
}

inline MethodTheory bicgstab_theory() {
  return {.identities = {theory::same_residual(
              "same-as-idr",
              {.label = "IDR(1)",
               .twin =
                   [](const Settings&) {
                     return Choice{"idrs", {{"s", 1.0}, {"shadow", "r0"}, {"kappa", 0.0}}};
                   },
               .when = "!varying",
               .by_products = true})},
          .ritz = Ritz::coefficients,
          .oblique = true,
          .roots = bicgstab_roots};
}

} // namespace krylov
