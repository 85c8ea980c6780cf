#include "pivot_diagnosis.hpp"

#include "matrix_evidence.hpp"

namespace krylov {
namespace {

using FindingCode = Code<finding_codes>;

FindingCode cause_for_cholesky(const Matrix& A, const MatrixEvidence& matrix) {
  switch (matrix.definiteness()) {
  case Definiteness::Kind::positive:
    return "dropped-fill";
  case Definiteness::Kind::negative:
    if (A.hermitian()) return "negative-definite";
    return "no-cholesky";
  case Definiteness::Kind::unknown:
    return "definiteness-unknown";
  default:
    return "no-cholesky";
  }
}

FindingCode cause_of_pivot(const Matrix& A, bool negative, const Details& details) {
  const auto is = [&](const char* name, const Details::mapped_type& value) {
    return details.contains(name) && details.at(name) == value;
  };
  const MatrixEvidence matrix(A, MatrixEvidence::most_work);
  const bool cholesky = negative || is("name", "ic0");
  // Incomplete Cholesky factorises the Hermitian part, whose rank may be another.
  if (!negative && matrix.singular() && (!cholesky || A.hermitian())) {
    const bool eliminates = cholesky || is("name", "ilu0");
    if (eliminates && is("row", static_cast<double>(A.rows()))) return "singular-last-pivot";
    return "singular";
  }
  if (cholesky) return cause_for_cholesky(A, matrix);
  if (!matrix.regular()) return "rank-unknown";
  if (is("name", "ilu0")) return "regular-pivot";
  return "can-reorder";
}

} // namespace

void diagnose_pivot(const Matrix& A, Error& refusal) {
  const std::string_view code = refusal.what();
  if (code != "zero-pivot" && code != "negative-pivot") return;
  const FindingCode cause = cause_of_pivot(A, code == "negative-pivot", refusal.details());
  refusal.add("finding", std::string(cause.key()));
}

} // namespace krylov
