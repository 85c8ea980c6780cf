#pragma once

#include "krylov/running/plan.hpp"

#include <array>

namespace krylov {

struct Condition {
  enum class Kind {
    exact,
    /// From some steps of Lanczos, which as a rule give too little.
    estimate,
    /// Singular to working precision; the value is all that can be vouched for.
    at_least,
  };

  double value;
  Kind kind;
};

/// The eigenvalues and condition numbers of A and of the preconditioned A, each computed once.
class Spectra {
public:
  using Eigenvalues = std::optional<std::vector<Complex>>;

  /// `largest_dense` is the order up to which a real nonsymmetric matrix is factorised. Symmetric
  /// and complex ones go as far as takes the same time.
  Spectra(const Plan& plan, Index largest_dense) : plan_(&plan), largest_dense_(largest_dense) {}

  /// Whether there is a preconditioned matrix: M is there, and is linear.
  [[nodiscard]] bool has_preconditioned() const;
  [[nodiscard]] Index largest_order(bool preconditioned) const;
  /// At the method's scale. Nothing for a matrix that is too large or is not square.
  const Eigenvalues& eigenvalues(bool preconditioned);
  /// In the 2-norm; for a symmetric A whose method applies M, the ratio of extreme eigenvalues.
  Condition condition(bool preconditioned);

private:
  [[nodiscard]] bool self_adjoint(bool preconditioned) const;
  [[nodiscard]] bool small(bool preconditioned) const;
  [[nodiscard]] DenseMatrix<Complex> dense_matrix(bool preconditioned) const;
  [[nodiscard]] Condition estimate(bool preconditioned) const;

  const Plan* plan_;
  Index largest_dense_;
  std::array<std::optional<Eigenvalues>, 2> eigenvalues_;
  std::array<std::optional<Condition>, 2> conditions_;
};

/// A v, with M^-1 on its side if `preconditioned`; where the method applies it, on the left.
Vector<Complex> applied(const Operators& operators, const Vector<Complex>& v, bool preconditioned);

} // namespace krylov
