// What must be true of the runs of GMRES and FOM.
#pragma once

#include "krylov/analysis/run_snapshot.hpp"

namespace krylov {

inline MethodTheory gmres_theory() {
  return {.keeps = {"q", "z"},
          .pairings = {orthonormal_basis()},
          .identities = {theory::on_either_side(theory::arnoldi_relation(
                             R"(\|A Q_{\I} - Q_{\J} \bar H_{\I}\|)", "q", "!preconditioned")),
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
  const auto before = run.twin(gmres, k - 1);
  const auto now = run.twin(gmres, k);
  const auto own = run.true_residual(k);
  if (!now || !before || !own || run.settled().scalars("rho").empty()) return std::nullopt;
  const double cosine_squared = 1 - std::pow(now->norm / before->norm, 2);
  if (!(cosine_squared > 0)) return std::nullopt;
  TrueResidual predicted = *now;
  predicted.norm /= std::sqrt(cosine_squared);
  IdentityReading reading = theory::compare_residuals({k, k - 1}, *own, predicted);
  // A cosine from a difference of squares is this much less accurate.
  reading.noise += now->noise / std::pow(cosine_squared, 1.5);
  return reading;
}

inline MethodTheory fom_theory() {
  return {.keeps = {"q"},
          .pairings = {orthonormal_basis()},
          .identities = {theory::on_either_side(
                             theory::arnoldi_relation(R"(\|A Q_{\I} - Q_{\J} \bar H_{\I}\|)", "q")),
                         theory::symmetric_twin("same-as-cg", "CG", "cg",
                                                "symmetric !transformed !restart"),
                         theory::on_residuals(
                             {"fom-peak", Identity::Relation::equal, "",
                              R"(\gamma_{\I} / \sqrt{1 - \gamma_{\I}^2 / \gamma_{\J}^2})",
                              read_fom_peak, "!restart"},
                             R"(x_{\I})", "")},
          .ritz = Ritz::reported,
          .roots = theory::ritz_roots};
}

} // namespace krylov
