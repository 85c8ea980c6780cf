#pragma once

#include "krylov/running/diagnosis.hpp"

/// What can be measured of the x that a run ended at, and of its preconditioner.
namespace krylov {

/// The columns of B that the run solved for.
Entries rhs_of(const Problem& problem, const Ending& ending);

/// The rounding errors in b - A x itself, eps (|A| |x| + |b|), over the residual. It is that of the
/// column with the largest relative residual.
double rounding_over_residual(const Problem& problem, const Ending& ending);

/// Whether every column of the residual is orthogonal to the columns of A.
bool is_least_squares(const Matrix& A, const Ending& ending);

/// How much more the preconditioned matrix stretches one of a few vectors than another, which is at
/// most its condition number.
double stretch_of_preconditioner(const Plan& plan);

} // namespace krylov
