#include "krylov/algebra/dense.hpp"

#include "krylov/algebra/triangular.hpp"
#include "large_factorisations.hpp"

#include <Eigen/SVD>
#include <algorithm>

namespace krylov::dense {
namespace {

/// A = Q R by Eigen's reflections, one at a time. Its blocked QR would bring in all of its
/// matrix-product kernels.
class Reflections {
public:
  explicit Reflections(Matrix A)
      : factors_(std::move(A)), taus_(std::min(factors_.rows(), factors_.cols())) {
    for (Index k = 0; k < taus_.size(); ++k) {
      double diagonal = 0;
      factors_.col(k).tail(factors_.rows() - k).makeHouseholderInPlace(taus_[k], diagonal);
      factors_(k, k) = diagonal;
      for (Index j = k + 1; j < factors_.cols(); ++j) reflect(k, taus_[k], &factors_(0, j));
    }
  }

  /// Q B, with B padded by zero rows.
  [[nodiscard]] Matrix q_times(const Matrix& B) const {
    Matrix X = Matrix::Zero(factors_.rows(), B.cols());
    X.topRows(B.rows()) = B;
    for (Index j = 0; j < X.cols(); ++j) {
      for (Index k = taus_.size() - 1; k >= 0; --k) reflect(k, conj(taus_[k]), &X(0, j));
    }
    return X;
  }

  [[nodiscard]] Matrix q_adjoint_times(Matrix B) const {
    for (Index j = 0; j < B.cols(); ++j) {
      for (Index k = 0; k < taus_.size(); ++k) reflect(k, taus_[k], &B(0, j));
    }
    return B;
  }

  [[nodiscard]] Matrix r() const {
    return factors_.topRows(taus_.size()).triangularView<Eigen::Upper>();
  }

private:
  void reflect(Index k, Complex tau, Complex* column) const {
    Complex overlap = column[k];
    for (Index i = k + 1; i < factors_.rows(); ++i) overlap += conj(factors_(i, k)) * column[i];
    overlap *= tau;
    column[k] -= overlap;
    for (Index i = k + 1; i < factors_.rows(); ++i) column[i] -= overlap * factors_(i, k);
  }

  Matrix factors_;
  Vector<Complex> taus_;
};

/// Jacobi's rotations are the more accurate, but far too slow for a block of hundreds.
bool is_large(const Matrix& A) { return std::min(A.rows(), A.cols()) > 32 && A.allFinite(); }

} // namespace

Matrix product(const Matrix& A, const Matrix& B) {
  Matrix C = Matrix::Zero(A.rows(), B.cols());
  for (Index j = 0; j < B.cols(); ++j) {
    for (Index k = 0; k < A.cols(); ++k) C.col(j) += B(k, j) * A.col(k);
  }
  return C;
}

Matrix adjoint(const Matrix& A) { return A.adjoint(); }

Svd svd(const Matrix& A) {
  if (A.size() == 0) return {Matrix(A.rows(), 0), {}};
  if (is_large(A)) return large::svd(A);
  const bool tall = A.rows() >= A.cols();
  const Reflections qr(tall ? A : adjoint(A));
  const Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner> square(tall ? qr.r() : adjoint(qr.r()),
                                                                   Eigen::ComputeFullU);
  const Index count = square.rows();
  if (square.info() != Eigen::Success) { // A is not finite
    return {Matrix::Identity(A.rows(), count),
            std::vector<double>(count, std::numeric_limits<double>::max())};
  }
  const double* values = square.singularValues().data();
  return {tall ? qr.q_times(square.matrixU()) : square.matrixU(), {values, values + count}};
}

Matrix unitary_factor(const Matrix& A, Index columns) {
  if (is_large(A)) return large::unitary_factor(A, columns);
  return Reflections(A).q_times(Matrix::Identity(columns, columns));
}

Matrix least_squares(const Matrix& A, const Matrix& B) {
  const Reflections qr(A);
  const Matrix R = qr.r();
  Matrix X = qr.q_adjoint_times(B).topRows(R.rows());
  for (Index j = 0; j < X.cols(); ++j) {
    back_substitute(X.col(j), [&](Index row, Index column) { return R(row, column); });
  }
  return X;
}

Matrix least_norm(const Matrix& A, const Matrix& B) {
  const Reflections qr(adjoint(A));
  return qr.q_times(least_squares(adjoint(qr.r()), B));
}

bool is_real(const Matrix& A) { return A.imag().isZero(0); }

bool is_hermitian(const Matrix& A) {
  return A.rows() == A.cols() && (A - adjoint(A)).norm() <= 64 * epsilon<double> * A.norm();
}

} // namespace krylov::dense
