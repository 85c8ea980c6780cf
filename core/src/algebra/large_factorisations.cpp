#include "large_factorisations.hpp"

#include "krylov/algebra/entries.hpp"
#include "krylov/algebra/givens.hpp"
#include "krylov/algebra/kernels.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace krylov::dense::large {
namespace {

/// I - tau v v^H, which takes the entries of x from `first` on to (length, 0, ..., 0).
template <class Scalar> struct Reflector {
  Reflector(Vector<Scalar> x, Index first) : v(std::move(x)) {
    std::fill_n(v.data(), first, Scalar(0));
    const Scalar head = v[first];
    length = real(head) < 0 ? kernels::norm(v) : -kernels::norm(v);
    // The matrix has been scaled to about 1, so what is left here would only underflow.
    if (std::abs(length) < 1e-150) return;
    tau = conj((length - head) / length);
    kernels::scale(v, Scalar(1) / (head - length));
    v[first] = 1;
  }

  void reflect(Vector<Scalar>& column, Scalar factor) const {
    kernels::add_scaled(column, -factor * kernels::dot(v, column), v);
  }

  Vector<Scalar> v;
  Scalar tau = 0;
  double length = 0;
};

/// Reduces a matrix by reflections from either side, and keeps those from the left.
template <class Scalar> class Reduction {
public:
  explicit Reduction(const Matrix& A) : rows_(A.rows()) {
    const Entries entries = Entries::of(A);
    for (Index at = 0; at < A.size(); ++at) {
      scale_ = std::max({scale_, std::abs(entries.real(at)), std::abs(entries.imaginary(at))});
    }
    for (Index j = 0; j < A.cols(); ++j) {
      A_.push_back(entries.column<Scalar>(j));
      kernels::scale(A_.back(), Scalar(1 / scale_));
    }
  }

  [[nodiscard]] double scale() const { return scale_; }
  void keep_columns(Index count) { A_.resize(count); }

  /// Clears column k below the diagonal, and returns the entry that stays.
  double clear_column(Index k) {
    const Reflector<Scalar>& H = left_.emplace_back(A_[k], k);
    for (Index j = k + 1; j < std::ssize(A_); ++j) H.reflect(A_[j], H.tau);
    return H.length;
  }

  /// Clears a row to the right of column `first`, likewise.
  double clear_row(Index row, Index first) {
    Vector<Scalar> x(std::ssize(A_));
    for (Index j = 0; j < x.size(); ++j) x[j] = conj(A_[j][row]);
    const Reflector<Scalar> H(std::move(x), first);
    Vector<Scalar> image = Vector<Scalar>::Zero(rows_);
    for (Index j = first; j < H.v.size(); ++j) kernels::add_scaled(image, H.v[j], A_[j]);
    for (Index j = first; j < H.v.size(); ++j) {
      kernels::add_scaled(A_[j], -conj(H.tau * H.v[j]), image);
    }
    return H.length;
  }

  /// The first columns of the unitary matrix that undoes the reflections from the left.
  [[nodiscard]] Columns<Scalar> left_factor(Index count) const {
    Columns<Scalar> Q;
    for (Index j = 0; j < count; ++j) {
      Q.emplace_back(Vector<Scalar>::Zero(rows_))[j] = 1;
      for (Index k = std::min<Index>(j, std::ssize(left_) - 1); k >= 0; --k) {
        left_[k].reflect(Q[j], conj(left_[k].tau));
      }
    }
    return Q;
  }

private:
  Index rows_;
  double scale_ = std::numeric_limits<double>::min();
  Columns<Scalar> A_;
  std::vector<Reflector<Scalar>> left_;
};

/// Golub and Reinsch's QR algorithm on a real matrix with a diagonal d and a superdiagonal e.
struct Bidiagonal {
  using Rotation = Givens<double>;

  std::vector<double> d, e;
  /// Hears of each rotation of two rows.
  std::function<void(Index upper, Index lower, const Rotation&)> rotated;

  /// Leaves the singular values in d, with any signs and in any order.
  void diagonalise() {
    double tiny = 0;
    for (Index k = 0; k < std::ssize(d); ++k) {
      tiny = std::max(tiny, epsilon<double> * (std::abs(d[k]) + std::abs(e[k])));
    }
    constexpr int most_sweeps = 100; // two or three are usual
    for (Index last = std::ssize(d) - 1; last > 0; --last) {
      for (int count = 0; count < most_sweeps && std::abs(e[last - 1]) > tiny; ++count) {
        Index first = last - 1;
        while (first > 0 && std::abs(d[first]) > tiny && std::abs(e[first - 1]) > tiny) --first;
        if (std::abs(d[first]) > tiny) {
          sweep(first, last);
        } else {
          clear_row(first, last);
        }
      }
    }
  }

  /// For a row with a zero on the diagonal, at which a sweep would stop.
  void clear_row(Index row, Index last) {
    double rest = std::exchange(e[row], 0);
    for (Index j = row + 1; j <= last; ++j) {
      const auto rotation = Rotation::zeroing(d[j], rest);
      d[j] = rotation.length;
      rest = 0;
      rotation.apply(e[j], rest);
      rotated(j, row, rotation);
    }
  }

  /// Wilkinson's: the eigenvalue of the last 2 x 2 block of B^T B that is nearer to its last entry.
  [[nodiscard]] double shift(Index first, Index last) const {
    const double above = last - 1 > first ? e[last - 2] : 0;
    const double corner = d[last] * d[last] + e[last - 1] * e[last - 1];
    const double beside = d[last - 1] * e[last - 1];
    const double half = (d[last - 1] * d[last - 1] + above * above - corner) / 2;
    const double root = std::sqrt(half * half + beside * beside);
    return corner - beside * beside / (half + std::copysign(root, half));
  }

  void sweep(Index first, Index last) {
    double kept = d[first] * d[first] - shift(first, last);
    double bulge = d[first] * e[first];
    for (Index k = first; k < last; ++k) {
      const auto of_columns = Rotation::zeroing(kept, std::exchange(bulge, 0));
      if (k > first) e[k - 1] = of_columns.length;
      of_columns.apply(d[k], e[k]);
      of_columns.apply(bulge, d[k + 1]);

      const auto of_rows = Rotation::zeroing(d[k], std::exchange(bulge, 0));
      d[k] = of_rows.length;
      of_rows.apply(e[k], d[k + 1]);
      of_rows.apply(bulge, e[k + 1]);
      kept = e[k];
      rotated(k, k + 1, of_rows);
    }
  }
};

template <class Scalar> Svd svd_in(const Matrix& A) {
  const Index count = std::min(A.rows(), A.cols());
  Reduction<Scalar> reduction(A);
  if (A.cols() > count) {
    for (Index k = 0; k < count; ++k) reduction.clear_row(k, k);
    reduction.keep_columns(count);
  }
  Bidiagonal B;
  for (Index k = 0; k < count; ++k) {
    B.d.push_back(reduction.clear_column(k));
    B.e.push_back(k + 1 < count ? reduction.clear_row(k, k + 1) : 0);
  }

  Columns<Scalar> U = reduction.left_factor(count);
  Vector<Scalar> old;
  B.rotated = [&](Index upper, Index lower, const Givens<double>& rotation) {
    old = U[upper];
    kernels::scale(U[upper], Scalar(rotation.c));
    kernels::add_scaled(U[upper], Scalar(rotation.s), U[lower]);
    kernels::scale(U[lower], Scalar(rotation.c));
    kernels::add_scaled(U[lower], Scalar(-rotation.s), old);
  };
  B.diagonalise();

  for (double& value : B.d) value = std::abs(value) * reduction.scale();
  for (Index k = 0; k < count; ++k) {
    const Index largest = std::max_element(B.d.begin() + k, B.d.end()) - B.d.begin();
    std::swap(B.d[k], B.d[largest]);
    U[k].swap(U[largest]);
  }
  return {Entries::of(U).matrix(), std::move(B.d)};
}

template <class Scalar> Matrix unitary_factor_in(const Matrix& A, Index columns) {
  Reduction<Scalar> reduction(A);
  for (Index k = 0; k < std::min(A.rows(), A.cols()); ++k) reduction.clear_column(k);
  return Entries::of(reduction.left_factor(columns)).matrix();
}

} // namespace

Svd svd(const Matrix& A) { return is_real(A) ? svd_in<double>(A) : svd_in<Complex>(A); }

Matrix unitary_factor(const Matrix& A, Index columns) {
  return is_real(A) ? unitary_factor_in<double>(A, columns)
                    : unitary_factor_in<Complex>(A, columns);
}

} // namespace krylov::dense::large
