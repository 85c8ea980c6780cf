#include "krylov/analysis/inspection.hpp"

#include "krylov/registry.hpp"

#include <algorithm>

namespace krylov {
namespace {

using Verdict = Advice::Verdict;

/// The first choices of docs/which-method.md.
std::optional<Code<advice_reasons>> reason_to_prefer(const std::string& name,
                                                     const Inspection& facts) {
  const Description& A = facts.description;
  if (!facts.definiteness) {
    if (name == (A.rows > A.columns ? "cgnr" : "cgne")) {
      return A.rows > A.columns ? Code<advice_reasons>("tall") : Code<advice_reasons>("wide");
    }
    return std::nullopt;
  }
  const Definiteness::Kind kind = facts.definiteness->kind;
  if (name == "dmbr" && A.rhs_columns > 1) return Code<advice_reasons>("several");
  if (name == "cg" && kind == Definiteness::Kind::positive) return Code<advice_reasons>("definite");
  if (name == "minres") return Code<advice_reasons>("symmetric");
  if (name == "gmres" && !A.hermitian) return Code<advice_reasons>("optimal");
  if ((name == "idrs" || name == "bicgstab") && !A.hermitian) return Code<advice_reasons>("lean");
  return std::nullopt;
}

Advice advice_on(const MethodInfo& method, const Inspection& facts) {
  const std::string& name = method.name;
  const Definiteness::Kind kind =
      facts.definiteness ? facts.definiteness->kind : Definiteness::Kind::unknown;
  const bool positive = kind == Definiteness::Kind::positive;
  if (method.needs.square && !facts.definiteness) {
    return {name, Verdict::unsuitable, "needs-square"};
  }
  if (method.needs.symmetric && !facts.description.hermitian) {
    return {name, Verdict::unsuitable, "needs-symmetric"};
  }
  if (method.needs.definite && kind == Definiteness::Kind::unknown) {
    return {name, Verdict::possible, "perhaps-definite"};
  }
  if (method.needs.definite && !positive) return {name, Verdict::unsuitable, "needs-definite"};
  if (name == "gauss-seidel" && facts.zeros_on_diagonal > 0) {
    return {name, Verdict::unsuitable, "zero-diagonal"};
  }
  if (const auto reason = reason_to_prefer(name, facts)) {
    return {name, Verdict::recommended, *reason};
  }

  const bool stationary = name == "richardson" || name == "gauss-seidel";
  const bool steps_along_residual = name == "cr" || name.starts_with("gcg");
  const bool inconsistent = name == "cgne" && facts.description.rows > facts.description.columns;
  const bool at_risk =
      (stationary && !(positive && facts.description.hermitian)) ||
      (steps_along_residual && !positive && kind != Definiteness::Kind::negative) || inconsistent;
  return at_risk ? Advice{name, Verdict::possible, "no-guarantee"}
                 : Advice{name, Verdict::possible, "applies"};
}

} // namespace

Field pattern_of(const Matrix& A) {
  constexpr Index most_blocks = 128;
  const Index height = std::min(A.rows(), most_blocks);
  const Index width = std::min(A.columns(), most_blocks);
  std::vector<double> counts = A.visit([&]<class Scalar>(const Matrix::Shared<Scalar>& stored) {
    std::vector<double> blocks(width * height, 0);
    for (Index i = 0; i < stored->rows(); ++i) {
      for (typename SparseMatrix<Scalar>::InnerIterator entry(*stored, i); entry; ++entry) {
        ++blocks[i * height / stored->rows() * width + entry.col() * width / stored->cols()];
      }
    }
    return blocks;
  });
  const double most = *std::max_element(counts.begin(), counts.end());
  return {width, height, 0, most, std::move(counts)};
}

Inspection inspect(const Problem& problem) {
  const Matrix& A = problem.matrix;
  Inspection facts{describe(problem), pattern_of(A), std::nullopt, 0, {}};
  if (A.rows() == A.columns()) facts.definiteness = definiteness_of(A);
  for (Index i = 0; i < std::min(A.rows(), A.columns()); ++i) {
    facts.zeros_on_diagonal += A.at(i, i) == 0.0 ? 1 : 0;
  }
  for (const MethodInfo& method : methods()) {
    if (method.kind <= MethodInfo::Kind::block) facts.advice.push_back(advice_on(method, facts));
  }
  return facts;
}

} // namespace krylov
