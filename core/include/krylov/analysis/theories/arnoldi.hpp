// What must be true of the runs of GMRES and FOM.
#pragma once

#include "krylov/analysis/run_snapshot.hpp"

namespace krylov {

inline MethodTheory gmres_theory() {
  return {.keeps = {"q", "z"},
          .pairings = {orthonormal_basis()},
          .identities = {theory::arnoldi_relation(R"(\|A Q_{\I} - Q_{\J} \bar H_{\I}\|)", "q",
                                                  "!preconditioned"),
                         theory::arnoldi_relation(R"(\|A Z_{\I} - Q_{\J} \bar H_{\I}\|)", "q",
                                                  "preconditioned"),
                         theory::residual_never_rises()},
          .ritz = Ritz::reported,
          .roots = theory::harmonic_roots};
}

/// rho_k = |g_(k+1)| / |c_k|, where |g_(k+1)| is the residual of GMRES and c_k measures its
/// progress.
inline std::optional<IdentityReading> read_fom_peak(const RunSnapshot& run) {
  const Index k = run.iteration();
  const Choice gmres{"gmres", run.settings().values()};
  const auto now = run.twin_residual(gmres, k);
  const auto before = run.twin_residual(gmres, k - 1);
  const std::vector<Complex> rho = run.settled().scalars("rho");
  if (!now || !before || rho.empty()) return std::nullopt;
  const double cosine_squared = 1 - (*now / *before) * (*now / *before);
  if (!(cosine_squared > 0)) return std::nullopt;
  const double predicted = *now / std::sqrt(cosine_squared);
  // A cosine from a difference of squares is this much less accurate.
  return IdentityReading{
      {k, k - 1}, run.residual(k), predicted, run.above_noise(predicted) / cosine_squared};
}

inline MethodTheory fom_theory() {
  return {.keeps = {"q"},
          .pairings = {orthonormal_basis()},
          .identities = {theory::arnoldi_relation(R"(\|A Q_{\I} - Q_{\J} \bar H_{\I}\|)", "q"),
                         theory::same_residual("same-as-cg", "CG", "cg",
                                               "symmetric !transformed !restart"),
                         {"fom-peak", Identity::Relation::equal, R"(\|r_{\I}\| / \|b\|)",
                          R"(\gamma_{\I} / \sqrt{1 - \gamma_{\I}^2 / \gamma_{\J}^2})",
                          read_fom_peak, "!restart"}},
          .ritz = Ritz::reported,
          .roots = theory::ritz_roots};
}

} // namespace krylov
