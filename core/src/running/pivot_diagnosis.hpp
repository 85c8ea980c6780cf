#pragma once

#include "krylov/algebra/matrix.hpp"
#include "krylov/base/message.hpp"

namespace krylov {

/// If a preconditioner was refused for a pivot, adds what is known of the cause as the detail
/// "finding".
void diagnose_pivot(const Matrix& A, Error& refusal);

} // namespace krylov
