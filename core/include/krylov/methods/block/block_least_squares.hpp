#pragma once

#include "krylov/algebra/dense.hpp"
#include "krylov/algebra/givens.hpp"
#include "krylov/algebra/triangular.hpp"
#include "krylov/iteration/method.hpp"

namespace krylov {

/// The small problem of the block methods: minimise the Frobenius norm of Lambda - H Y, while H
/// gains columns and rows and has its last rows rotated. It keeps H = Q R and G = Q^H Lambda, so an
/// iteration costs no new factorisation. A dependent column leaves a step in R without a pivot.
template <class Scalar> class BlockLeastSquares {
public:
  BlockLeastSquares() = default;

  /// `lambda` is by columns; missing rows are zero.
  BlockLeastSquares(const Columns<Scalar>& lambda, Index rows) : lambda_(lambda), G_(lambda) {
    grow_to(rows);
  }

  /// Appends columns to H, which then has that many rows.
  void append(const Columns<Scalar>& columns, Index rows) {
    H_.insert(H_.end(), columns.begin(), columns.end());
    grow_to(rows);
    for (auto h = H_.end() - std::ssize(columns); h != H_.end(); ++h) triangularise(*h);
  }

  /// Multiplies the last rows of H and of Lambda by F^H.
  void rotate_last_rows(const dense::Matrix& F) {
    Columns<Scalar> turn;
    for (Index j = 0; j < F.cols(); ++j) turn.push_back(vector_cast<Scalar, Complex>(F.col(j)));
    for (Columns<Scalar>* matrix : {&H_, &lambda_, &Q_}) {
      for (Vector<Scalar>& column : *matrix) {
        const Index first = column.size() - F.cols();
        const Vector<Scalar> old = column.tail(F.cols());
        for (Index i = 0; i < F.cols(); ++i) column[first + i] = kernels::dot(turn[i], old);
      }
    }
  }

  [[nodiscard]] Index columns() const { return std::ssize(H_); }
  [[nodiscard]] bool has_full_rank() const { return rank_ == columns(); }
  [[nodiscard]] const Columns<Scalar>& H() const { return H_; }
  [[nodiscard]] const Columns<Scalar>& lambda() const { return lambda_; }
  [[nodiscard]] double bytes() const { return 3.0 * rows() * rows() * sizeof(Scalar); }

  /// Column i of Lambda - H Y, in an orthonormal basis of what H cannot reach.
  [[nodiscard]] Vector<Scalar> short_residual(Index i) const { return G_[i].tail(rows() - rank_); }

  /// From that basis to the rows of H.
  [[nodiscard]] Vector<Scalar> lengthened(const Vector<Scalar>& v) const {
    Vector<Scalar> full = Vector<Scalar>::Zero(rows());
    for (Index j = 0; j < v.size(); ++j) kernels::add_scaled(full, v[j], Q_[rank_ + j]);
    return full;
  }

  /// The minimiser of least norm, by columns.
  [[nodiscard]] Columns<Scalar> solution() const {
    Columns<Scalar> Y;
    for (const Vector<Scalar>& g : G_) Y.emplace_back(g.head(rank_));
    if (!has_full_rank()) return shortest(Y);
    for (Vector<Scalar>& y : Y) {
      back_substitute(y, [&](Index i, Index j) { return R_[j][i]; });
    }
    return Y;
  }

private:
  [[nodiscard]] Index rows() const { return std::ssize(Q_); }

  static void pad(Vector<Scalar>& column, Index length) {
    const Index old = column.size();
    column.conservativeResize(length);
    for (Index i = old; i < length; ++i) column[i] = 0;
  }

  void grow_to(Index count) {
    for (Index j = rows(); j < count; ++j) {
      pad(Q_.emplace_back(), j + 1);
      Q_[j][j] = 1;
    }
    for (Columns<Scalar>* matrix : {&H_, &lambda_, &Q_, &G_}) {
      for (Vector<Scalar>& column : *matrix) pad(column, count);
    }
  }

  void triangularise(const Vector<Scalar>& h) {
    Vector<Scalar> t(rows());
    for (Index i = 0; i < rows(); ++i) t[i] = kernels::dot(Q_[i], h);
    for (Index i = rows() - 1; i > rank_; --i) {
      const auto rotation = Givens<Scalar>::zeroing(t[i - 1], t[i]);
      rotation.apply(t[i - 1], t[i]);
      for (Vector<Scalar>& g : G_) rotation.apply(g[i - 1], g[i]);
      const Givens<Scalar> on_columns{conj(rotation.c), conj(rotation.s), 0};
      for (Index row = 0; row < rows(); ++row) on_columns.apply(Q_[i - 1][row], Q_[i][row]);
    }
    if (rank_ < rows() && !is_rounding(std::abs(t[rank_]), 2 * kernels::norm(h))) ++rank_;
    R_.emplace_back(t.head(rank_));
  }

  [[nodiscard]] Columns<Scalar> shortest(const Columns<Scalar>& G) const {
    Columns<Scalar> R = R_;
    for (Vector<Scalar>& column : R) pad(column, rank_);
    const dense::Matrix X = dense::least_norm(Entries::of(R).matrix(), Entries::of(G).matrix());
    Columns<Scalar> Y;
    for (Index i = 0; i < X.cols(); ++i) Y.push_back(vector_cast<Scalar, Complex>(X.col(i)));
    return Y;
  }

  Columns<Scalar> H_, lambda_, Q_, R_, G_;
  Index rank_ = 0;
};

} // namespace krylov
