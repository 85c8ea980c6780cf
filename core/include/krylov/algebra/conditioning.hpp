#pragma once

#include "krylov/algebra/equilibration.hpp"

#include <optional>

/// Evidence on the rank of a matrix, from a factorisation. Each function gives nothing, rather than
/// a guess, where that would take more than about `work` rotations of a pair of entries.
namespace krylov {

/// The largest singular value over the least, to about one digit, and never above 1e20.
std::optional<double> condition_of(const Matrix& A, double work);

/// The same, with the rows and the columns scaled as well as the lab can.
std::optional<double> equilibrated_condition_of(const Matrix& A, double work);

/// Whether a change of the size of rounding errors in each entry can lower the rank, given that
/// equilibrated condition number.
inline bool is_singular(double condition) { return condition >= 1 / (8 * epsilon<double>); }

/// True only if a factorisation within that work shows it.
inline bool is_proved_singular(const Matrix& A, double work) {
  return is_singular(equilibrated_condition_of(A, work).value_or(1));
}

/// Whether a square matrix has a row or a column of zeros, or its rows or its columns add up to
/// zero. It takes no factorisation.
bool is_plainly_singular(const Matrix& A);

/// Whether A v is zero but for the rounding errors of its own terms.
bool is_null_vector(const Matrix& A, const Vector<double>& v);

/// True only if some column of B is clearly outside the range of A.
bool is_proved_inconsistent(const Matrix& A, const Entries& B, double work);

} // namespace krylov
