#pragma once

#include "krylov/algebra/dense.hpp"

/// The factorisations of dense.hpp for hundreds of rows and columns. They work on whole columns
/// through the kernels, and in real arithmetic if the matrix is real.
namespace krylov::dense::large {

/// For a finite matrix. Each value is right to about epsilon times the first.
Svd svd(const Matrix& A);
Matrix unitary_factor(const Matrix& A, Index columns);

} // namespace krylov::dense::large
