#pragma once

#include "krylov/running/diagnosis.hpp"
#include "matrix_evidence.hpp"

namespace krylov {

/// In exact arithmetic, each of these would show that A or M is singular, or that x is the
/// solution.
bool suggests_singular(Reason reason);

/// The reason and the findings of a run that did not converge.
Verdict verdict_on_failure(const Plan& plan, const Ending& ending, const MatrixEvidence& matrix);

} // namespace krylov
