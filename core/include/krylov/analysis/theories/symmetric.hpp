// What must be true of the runs of the methods for symmetric matrices.
#pragma once

#include "krylov/analysis/run_analysis.hpp"

namespace krylov {

/// The newest diagonal entry of the Lanczos matrix: from CG's coefficients, and from its
/// definition.
inline std::optional<IdentityReading> read_lanczos_entry(const RunSnapshot& snapshot) {
  const RunSnapshot run = snapshot.settled();
  const Index k = run.iteration() - 1;
  if (k < 1) return std::nullopt;
  const std::vector<Complex> alpha = run.scalars("alpha");
  const Vector<Complex> r = *run.vector("r", k);
  const Vector<Complex> z = run.precondition(r);
  const double quotient = real(kernels::dot(z, run.apply(z)) / kernels::dot(z, r));
  const Complex own = 1.0 / alpha[k];
  const Complex inherited = run.scalars("beta")[k - 1] / alpha[k - 1];
  return IdentityReading{
      {k, k - 1}, own + inherited, quotient, std::abs(own) + std::abs(inherited)};
}

inline std::optional<IdentityReading> read_distinct_eigenvalues(const RunSnapshot& run) {
  if (run.iteration() == 0 || run.analysis().plan().facts().hold("varying")) return std::nullopt;
  Spectra& spectra = run.analysis().spectra();
  const auto distinct = spectra.distinct(spectra.has_preconditioned());
  if (!distinct) return std::nullopt;
  auto reading = theory::read_termination(run, static_cast<double>(distinct->count));
  if (reading && !distinct->certain) reading->remark = Remark::uncounted;
  return reading;
}

inline MethodTheory cg_theory() {
  using Weight = Pairing::Weight;
  using Relation = Identity::Relation;
  const char* lanczos_entry = R"(1/\alpha_{\I} + \beta_{\J}/\alpha_{\J})";
  return {.keeps = {"r", "p"},
          .pairings = {{"orthogonal-residuals", "r", "r", Weight::none, R"((r_{\I}, r_{\J}))",
                        "!preconditioned"},
                       {"orthogonal-residuals", "r", "r", Weight::inverse_preconditioner,
                        R"((r_{\I}, z_{\J}))", "preconditioned"},
                       {"conjugate-directions", "p", "p", Weight::matrix, R"((p_{\I}, A p_{\J}))"}},
          .identities = {theory::within_chebyshev_bound(),
                         {"distinct-eigenvalues", Relation::at_most, "k", R"(\#\{\lambda_i\})",
                          read_distinct_eigenvalues, "symmetric"},
                         {"lanczos-matrix", Relation::equal, lanczos_entry,
                          R"((r_{\I}, A r_{\I}) / (r_{\I}, r_{\I}))", read_lanczos_entry,
                          "!preconditioned"},
                         {"lanczos-matrix", Relation::equal, lanczos_entry,
                          R"((z_{\I}, A z_{\I}) / (z_{\I}, r_{\I}))", read_lanczos_entry,
                          "preconditioned"}},
          .ritz = Ritz::coefficients,
          .roots = theory::ritz_roots};
}

inline MethodTheory steepest_descent_theory() {
  using Weight = Pairing::Weight;
  return {.keeps = {"r", "z"},
          .pairings = {{"consecutive-residuals", "r", "r", Weight::none, R"((r_{\I}, r_{\J}))",
                        "!preconditioned", Pairing::Reach::neighbours},
                       {"consecutive-residuals", "r", "z", Weight::none, R"((r_{\I}, z_{\J}))",
                        "preconditioned", Pairing::Reach::neighbours}},
          .identities = {theory::within_descent_bound()},
          .ritz = Ritz::reference,
          .roots = theory::step_roots("alpha")};
}

inline MethodTheory cr_theory() {
  using Weight = Pairing::Weight;
  return {.keeps = {"r", "z", "w"},
          .pairings = {{"conjugate-residuals", "r", "r", Weight::matrix, R"((r_{\I}, A r_{\J}))",
                        "!preconditioned"},
                       {"conjugate-residuals", "z", "z", Weight::matrix, R"((z_{\I}, A z_{\J}))",
                        "preconditioned"},
                       {"orthogonal-images", "w", "w", Weight::none, R"((w_{\I}, w_{\J}))",
                        "!preconditioned"},
                       {"orthogonal-images", "w", "w", Weight::inverse_preconditioner,
                        R"((w_{\I}, u_{\J}))", "preconditioned"}},
          .identities = {theory::symmetric_twin("same-as-minres", "MINRES", "minres")},
          .ritz = Ritz::reference,
          .roots = theory::residual_roots};
}

/// With M, the Lanczos vectors are orthonormal in the inner product of M^-1.
inline std::vector<Pairing> lanczos_pairings() {
  return {orthonormal_basis("!preconditioned"),
          {"orthonormal-basis", "q", "z", Pairing::Weight::none, R"((q_{\I}, z_{\J}))",
           "preconditioned"}};
}

inline MethodTheory minres_theory() {
  return {
      .keeps = {"q", "z"},
      .pairings = lanczos_pairings(),
      .identities = {theory::symmetric_twin("same-as-gmres", "GMRES", "gmres", "!preconditioned")},
      .ritz = Ritz::reported,
      .roots = theory::harmonic_roots};
}

} // namespace krylov
