// What must be true of the runs of the block methods.
#pragma once

#include "krylov/algebra/dense.hpp"
#include "krylov/analysis/run_snapshot.hpp"
#include "krylov/methods/block/deflation.hpp"

namespace krylov {

inline std::optional<IdentityReading> read_block_factors(const RunSnapshot& run) {
  const auto R = run.block("R");
  const auto lambda = run.block("Lambda");
  if (!R || !lambda || run.last_line() == "restart-residual") return std::nullopt;
  dense::Matrix V(R->rows(), lambda->rows());
  for (Index j = 0; j < V.cols(); ++j) V.col(j) = *run.vector("v", j + 1);
  return IdentityReading{{},
                         Entries::of(dense::Matrix(*R - dense::product(V, *lambda))).norm(),
                         0,
                         Entries::of(*R).norm()};
}

/// The singular value of the true residual that came nearest to rising in the last iteration.
inline std::optional<IdentityReading> read_singular_values(const RunSnapshot& run) {
  const Index k = run.iteration();
  const auto before = run.true_residual(k - 1);
  const auto now = run.true_residual(k);
  if (!now || !before) return std::nullopt;
  const std::size_t count = std::min(now->singular_values.size(), before->singular_values.size());
  const double noise = now->noise * std::sqrt(static_cast<double>(count));
  const auto rise = [&](const IdentityReading& pair) {
    return (pair.left.real() - noise) / (pair.right + noise);
  };
  std::optional<IdentityReading> nearest;
  for (std::size_t i = 0; i < count; ++i) {
    const IdentityReading pair =
        theory::compare_norms({static_cast<Index>(i) + 1, k, k - 1}, now->singular_values[i],
                              before->singular_values[i], noise);
    if (!nearest || rise(pair) > rise(*nearest)) nearest = pair;
  }
  return nearest;
}

inline MethodTheory block_theory(Deflation deflation) {
  std::vector<Identity> identities{theory::same_residual(
      "block-as-gmres", {.label = "GMRES",
                         .twin =
                             [](const Settings& own) {
                               Choice gmres{"gmres", {{"flexible", true}}};
                               if (own.has("restart")) {
                                 gmres.options["restart"] = own.real("restart");
                               }
                               return gmres;
                             },
                         .when = "one-column"})};
  if (deflation != Deflation::at_restart) {
    identities.push_back({"block-factors", Identity::Relation::zero, R"(\|R_0 - V \Lambda\|)", "",
                          read_block_factors});
    identities.push_back({"singular-values-fall", Identity::Relation::at_most,
                          R"(\sigma_{\I}^{(\J)})", R"(\sigma_{\I}^{(\K)})", read_singular_values});
  }
  return {
      .keeps = {"v", "R", "Lambda", "singular"},
      .pairings = {{"orthonormal-basis", "v", "v", Pairing::Weight::none, R"((v_{\I}, v_{\J}))"}},
      .identities = identities,
      .views = {"singular-values"}};
}

} // namespace krylov
