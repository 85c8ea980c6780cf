#pragma once

#include "krylov/algebra/types.hpp"

#include <optional>
#include <vector>

/// Eigen's dense factorisations, compiled once, for complex doubles: each instance adds much to the
/// download. A real matrix gets real factors.
namespace krylov::dense {

using Matrix = DenseMatrix<Complex>;

Matrix product(const Matrix& A, const Matrix& B);
Matrix adjoint(const Matrix& A);

struct Svd {
  /// The left singular vectors, one for each value.
  Matrix U;
  /// In falling order.
  std::vector<double> values;
};

/// Each value is right to about epsilon times the first.
Svd svd(const Matrix& A);
/// In falling order, each to about epsilon times the first. For matrices of some hundred rows.
std::vector<double> singular_values(const Matrix& A);

/// The first `columns` of the square unitary factor of A = Q R.
Matrix unitary_factor(const Matrix& A, Index columns);
/// The X that minimises the norm of B - A X, for A of full column rank.
Matrix least_squares(const Matrix& A, const Matrix& B);
/// The shortest X with A X = B, for A of full row rank.
Matrix least_norm(const Matrix& A, const Matrix& B);

bool is_real(const Matrix& A);
/// But for rounding.
bool is_hermitian(const Matrix& A);

/// By rising real part; real if A is Hermitian. Nothing if the QR algorithm fails.
std::optional<std::vector<Complex>> eigenvalues(Matrix A);
/// Of a real symmetric tridiagonal matrix, in rising order.
std::vector<double> tridiagonal_eigenvalues(const std::vector<double>& diagonal,
                                            const std::vector<double>& beside);

} // namespace krylov::dense
