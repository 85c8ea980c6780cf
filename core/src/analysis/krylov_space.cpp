#include "krylov/analysis/krylov_space.hpp"

#include "krylov/algebra/gram_schmidt.hpp"

namespace krylov {

KrylovSpace::KrylovSpace(LinearMap A, LinearMap W, bool weighted, const Vector<Complex>& start)
    : A_(std::move(A)), W_(std::move(W)), weighted_(weighted) {
  append(start, 0);
}

double KrylovSpace::append(Vector<Complex> v, double negligible) {
  Vector<Complex> image = W_(v);
  const double length =
      weighted_ ? std::sqrt(std::max(real(kernels::dot(v, image)), 0.0)) : kernels::norm(v);
  if (!(length > negligible) || std::ssize(basis_) == v.size()) return 0;
  kernels::scale(v, Complex(1 / length));
  kernels::scale(image, Complex(1 / length));
  basis_.push_back(std::move(v));
  images_.push_back(std::move(image));
  return length;
}

Vector<Complex> KrylovSpace::remove_known(Vector<Complex>& v, Index count) const {
  return orthogonalise(v, basis_, weighted_ ? images_ : basis_, count);
}

void KrylovSpace::grow_to(Index steps) {
  constexpr double invariant = 1e-11;
  while (std::ssize(columns_) < std::min<Index>(steps, std::ssize(basis_))) {
    const Index count = std::ssize(basis_);
    Vector<Complex> v = A_(images_.back());
    Vector<Complex> column = remove_known(v, count);
    const double length = append(std::move(v), invariant * kernels::norm(column));
    column.conservativeResize(count + 1);
    column[count] = length;
    columns_.push_back(std::move(column));
  }
}

DenseMatrix<Complex> KrylovSpace::hessenberg(Index steps) const {
  const Index k = std::min<Index>(steps, std::ssize(columns_));
  DenseMatrix<Complex> H = DenseMatrix<Complex>::Zero(k + 1, k);
  for (Index j = 0; j < k; ++j) H.col(j).head(j + 2) = columns_[j];
  return H;
}

KrylovSpace::Projected KrylovSpace::project(Vector<Complex> v, Index count) const {
  Vector<Complex> coordinates = remove_known(v, std::min<Index>(count, std::ssize(basis_)));
  return {std::move(coordinates), kernels::norm(v)};
}

} // namespace krylov
