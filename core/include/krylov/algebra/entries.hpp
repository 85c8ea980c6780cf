#pragma once

#include "krylov/algebra/types.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <vector>

namespace krylov {

/// Vectors of one length, side by side.
template <class Scalar> using Columns = std::vector<Vector<Scalar>>;

/// A vector or a matrix of any scalar type, for the parts of the core that are compiled only once.
struct Entries {
  DenseMatrix<double> real;
  /// Empty for real numbers.
  DenseMatrix<double> imaginary{};

  /// `data` holds the columns one after another.
  template <class Scalar> static Entries of(const Scalar* data, Index rows, Index columns) {
    Entries entries{DenseMatrix<double>(rows, columns)};
    if (is_complex<Scalar>) entries.imaginary.resize(rows, columns);
    entries.fill(0, data, rows * columns);
    return entries;
  }

  template <class Scalar, int Width>
  static Entries of(const Eigen::Matrix<Scalar, Eigen::Dynamic, Width>& matrix) {
    return of(matrix.data(), matrix.rows(), matrix.cols());
  }

  template <class Scalar> static Entries of(const Columns<Scalar>& columns) {
    const Index rows = columns.empty() ? 0 : columns.front().size();
    Entries entries{DenseMatrix<double>(rows, std::ssize(columns))};
    if (is_complex<Scalar>) entries.imaginary.resize(rows, std::ssize(columns));
    for (Index j = 0; j < std::ssize(columns); ++j) entries.fill(j * rows, columns[j].data(), rows);
    return entries;
  }

  /// From a user's list of that many numbers; where `complex` is allowed, real and imaginary parts
  /// may alternate in a list twice as long. An Error calls the list `name`.
  static Entries from_list(std::span<const double> list, Index rows, Index columns, bool complex,
                           const std::string& name);

  [[nodiscard]] Index rows() const { return real.rows(); }
  [[nodiscard]] Index columns() const { return real.cols(); }
  [[nodiscard]] bool complex() const { return imaginary.size() > 0; }
  [[nodiscard]] Complex at(Index place) const {
    return {real(place), complex() ? imaginary(place) : 0};
  }
  void set(Index place, Complex value);

  template <class Scalar> [[nodiscard]] Vector<Scalar> column(Index j) const {
    Vector<Scalar> v(rows());
    if constexpr (std::is_same_v<Scalar, double>) {
      std::copy_n(real.data() + j * rows(), rows(), v.data());
    } else {
      for (Index i = 0; i < rows(); ++i) v[i] = scalar_cast<Scalar>(at(j * rows() + i));
    }
    return v;
  }

  [[nodiscard]] Entries some_columns(Index first, Index count) const;
  [[nodiscard]] DenseMatrix<Complex> matrix() const;
  /// Column after column; real and imaginary parts alternate.
  [[nodiscard]] std::vector<double> interleaved() const;
  /// The Frobenius norm.
  [[nodiscard]] double norm() const;
  [[nodiscard]] bool finite() const { return real.allFinite() && imaginary.allFinite(); }
  [[nodiscard]] double bytes() const {
    return static_cast<double>(real.size() + imaginary.size()) * sizeof(double);
  }

private:
  template <class Scalar> void fill(Index first, const Scalar* data, Index count) {
    if constexpr (is_complex<Scalar>) {
      for (Index i = 0; i < count; ++i) {
        real(first + i) = data[i].real();
        imaginary(first + i) = data[i].imag();
      }
    } else {
      std::copy_n(data, count, real.data() + first);
    }
  }
};

} // namespace krylov
