// What must be true of the runs of the processes.
#pragma once

#include "krylov/algebra/dense.hpp"
#include "krylov/analysis/run_analysis.hpp"
#include "krylov/analysis/theories/symmetric.hpp"

namespace krylov {

/// In exact arithmetic the vectors are independent: the least singular value is not zero.
inline std::optional<IdentityReading> read_independence(const RunSnapshot& run) {
  constexpr Index most = 100;
  const Index k = std::ssize(run.subscripts("q"));
  if (k < 2 || k > std::min(most, run.unknowns())) return std::nullopt;
  dense::Matrix V(run.unknowns(), k);
  for (Index j = 0; j < k; ++j) V.col(j) = *run.vector("q", j + 1);
  const double least = dense::singular_values(V).back();
  return IdentityReading{{k}, 100 * run.rounding(), least, least};
}

inline MethodTheory power_basis_theory() {
  return {.keeps = {"q"},
          .pairings = {{"power-angles", "q", "q", Pairing::Weight::none, R"((q_{\I}, q_{\J}))", "",
                        Pairing::Reach::none}},
          .identities = {{"independent-basis", Identity::Relation::at_most, R"(100\,\varepsilon)",
                          R"(\sigma_{\min}(Q_{\I}))", read_independence}},
          .ritz = Ritz::reference};
}

inline MethodTheory arnoldi_theory() {
  return {.keeps = {"q"},
          .pairings = {orthonormal_basis()},
          .identities = {theory::on_either_side(
              theory::arnoldi_relation(R"(\|A Q_{\I} - Q_{\J} \bar H_{\I}\|)", "q"))},
          .ritz = Ritz::reported};
}

inline MethodTheory lanczos_theory() {
  return {.keeps = {"q", "z"},
          .pairings = lanczos_pairings(),
          .identities = {theory::arnoldi_relation(R"(\|A Q_{\I} - Q_{\J} \bar T_{\I}\|)", "q",
                                                  "!preconditioned"),
                         theory::arnoldi_relation(R"(\|A Z_{\I} - Q_{\J} \bar T_{\I}\|)", "q",
                                                  "preconditioned")},
          .ritz = Ritz::reported};
}

inline MethodTheory two_sided_lanczos_theory() {
  return {
      .keeps = {"v", "w"},
      .pairings = {{"biorthogonal-bases", "w", "v", Pairing::Weight::none, R"((w_{\I}, v_{\J}))"}},
      .identities = {theory::on_either_side(
          theory::arnoldi_relation(R"(\|A V_{\I} - V_{\J} \bar T_{\I}\|)", "v"))},
      .ritz = Ritz::reported,
      .oblique = true};
}

/// Of b - A x, since the updated residual would only repeat the small system.
inline std::optional<IdentityReading> read_petrov_galerkin(const RunSnapshot& snapshot) {
  const RunSnapshot run = snapshot.settled();
  const Index k = run.iteration();
  const auto W = run.block("W");
  if (!W) return std::nullopt;
  const Vector<Complex> b = *run.vector("b");
  const Operators& operators = run.analysis().plan().operators();
  Vector<Complex> r = b - operators.multiply(*run.vector("x", k));
  if (operators.placement().side == PreconditionerSide::left) r = operators.precondition(r);
  const auto measured = run.true_residual(k);
  const double size = Entries::of(*W).norm();
  return IdentityReading{{k},
                         Entries::of(dense::product(dense::adjoint(*W), r)).norm(),
                         0,
                         size * kernels::norm(*run.vector("r", k - 1)),
                         measured && measured->norm > 0
                             ? size * kernels::norm(r) * measured->noise / measured->norm
                             : size * 100 * run.rounding() * kernels::norm(b)};
}

inline MethodTheory projection_theory() {
  return {.keeps = {"b", "x", "r", "W"},
          .identities = {{"petrov-galerkin", Identity::Relation::zero, R"(\|W^T (b - A x_{\I})\|)",
                          "", read_petrov_galerkin, "!left"},
                         {"petrov-galerkin", Identity::Relation::zero,
                          R"(\|W^T M^{-1} (b - A x_{\I})\|)", "", read_petrov_galerkin, "left"}}};
}

} // namespace krylov
