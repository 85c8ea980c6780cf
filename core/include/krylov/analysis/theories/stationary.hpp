// What must be true of the runs of the stationary methods.
#pragma once

#include "krylov/analysis/run_snapshot.hpp"

namespace krylov {

inline std::optional<IdentityReading> read_krylov_distance(const RunSnapshot& run) {
  const Index k = run.subscripts("x").back();
  const KrylovSpace* space = k > 0 ? run.krylov_space(k) : nullptr;
  if (space == nullptr) return std::nullopt;
  const Vector<Complex> x = *run.vector("x", k);
  const Vector<Complex> moved = x - *run.vector("x", 0);
  return IdentityReading{
      {k}, space->project(moved, k).distance, 0, kernels::norm(moved) + kernels::norm(x)};
}

inline MethodTheory richardson_theory() {
  return {.keeps = {"x", "r"},
          .identities = {{"in-krylov-space", Identity::Relation::zero,
                          R"(\operatorname{dist}(x_{\I} - x_0, \mathcal K_{\I}))", "",
                          read_krylov_distance, "!preconditioned"}},
          .ritz = Ritz::reference,
          .roots = theory::step_roots("step")};
}

/// The entry that the latest projection was to zero, in a residual computed afresh.
inline std::optional<IdentityReading> read_zeroed_entry(const RunSnapshot& run) {
  const auto zeroed = run.scalar("zeroed");
  if (!zeroed) return std::nullopt;
  const auto i = static_cast<Index>(zeroed->real());
  const Vector<Complex> b = *run.vector("b");
  const Vector<Complex> product = run.apply(*run.vector("x"));
  return IdentityReading{{i + 1}, b[i] - product[i], 0, kernels::norm(b) + kernels::norm(product)};
}

inline MethodTheory gauss_seidel_theory() {
  return {.keeps = {"b", "x"},
          .identities = {{"zeroed-entry", Identity::Relation::zero, R"((e_{\I}, b - Ax))", "",
                          read_zeroed_entry}}};
}

} // namespace krylov
