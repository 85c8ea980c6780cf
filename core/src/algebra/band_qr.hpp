#pragma once

#include "krylov/algebra/givens.hpp"
#include "krylov/algebra/kernels.hpp"

#include <algorithm>
#include <vector>

namespace krylov {

/// The R of [A; damping I] = Q R, by rotations within a band. It needs no pivoting, so its cost is
/// known beforehand, and the damping keeps R regular when A is not. Eigen's SparseQR gives no such
/// bound on its work.
template <class Scalar> class BandQr {
public:
  /// Only lays the band out. It keeps a reference to A.
  explicit BandQr(const SparseMatrix<Scalar>& A) : A_(A) {
    for (Index i = 0; i < A.rows(); ++i) {
      if (A.outerIndexPtr()[i] < A.outerIndexPtr()[i + 1]) order_.push_back(i);
    }
    std::stable_sort(order_.begin(), order_.end(),
                     [&](Index a, Index b) { return first(a) < first(b); });
    Index reach = 0;
    for (const Index i : order_) {
      reach = std::max(reach, last(i));
      const Index span = reach - first(i) + 1;
      width_ = std::max(width_, span);
      work_ += static_cast<double>(span) * static_cast<double>(span + 16) / 2;
    }
    work_ = std::max(work_, static_cast<double>(width_) * static_cast<double>(A.cols()) * 16);
  }

  /// In pairs of entries that `factorise` rotates, or their equivalent.
  [[nodiscard]] double work() const { return work_ * (is_complex<Scalar> ? 4 : 1); }

  /// Returns the part of Q^H b that R is to match.
  Vector<Scalar> factorise(double damping, const Vector<Scalar>& b) {
    R_.assign(width_ * A_.cols(), 0);
    for (Index j = 0; j < A_.cols(); ++j) R_[j * width_] = damping;
    Vector<Scalar> rotated = Vector<Scalar>::Zero(A_.cols());
    std::vector<Scalar> row(A_.cols(), 0);
    Index reach = 0;
    for (const Index i : order_) {
      for (typename SparseMatrix<Scalar>::InnerIterator a(A_, i); a; ++a) row[a.col()] = a.value();
      reach = std::max(reach, last(i));
      Scalar rest = b[i];
      for (Index j = first(i); j <= reach; ++j) {
        if (row[j] == Scalar(0)) continue;
        const auto rotation = Givens<Scalar>::zeroing(at(j, j), row[j]);
        for (Index k = j; k <= reach; ++k) rotation.apply(at(j, k), row[k]);
        rotation.apply(rotated[j], rest);
        row[j] = 0;
      }
    }
    return rotated;
  }

  /// v = R^-1 v
  void solve(Vector<Scalar>& v) {
    for (Index j = v.size() - 1; j >= 0; --j) {
      for (Index k = j + 1; k < std::min(j + width_, v.size()); ++k) v[j] -= at(j, k) * v[k];
      v[j] /= at(j, j);
    }
  }

  /// v = R^-H v
  void solve_adjoint(Vector<Scalar>& v) {
    for (Index j = 0; j < v.size(); ++j) {
      v[j] /= conj(at(j, j));
      for (Index k = j + 1; k < std::min(j + width_, v.size()); ++k) v[k] -= conj(at(j, k)) * v[j];
    }
  }

private:
  [[nodiscard]] Index first(Index i) const { return A_.innerIndexPtr()[A_.outerIndexPtr()[i]]; }
  [[nodiscard]] Index last(Index i) const {
    return A_.innerIndexPtr()[A_.outerIndexPtr()[i + 1] - 1];
  }
  Scalar& at(Index row, Index column) { return R_[row * width_ + column - row]; }

  const SparseMatrix<Scalar>& A_;
  std::vector<Index> order_;
  std::vector<Scalar> R_;
  Index width_ = 1;
  double work_ = 0;
};

} // namespace krylov
