#pragma once

#include "krylov/algebra/matrix.hpp"

#include <optional>
#include <vector>

namespace krylov::formats {

enum class Symmetry { general, symmetric, hermitian, skew };

/// Collects the entries of a matrix, within the limits. Repeated ones are added up.
class Assembly {
public:
  /// It also becomes complex with its first entry that is not real.
  explicit Assembly(bool complex = false, Symmetry symmetry = Symmetry::general)
      : complex_(complex), symmetry_(symmetry) {}

  void reserve(std::size_t entries);
  /// Adds the mirror image too, if there is a symmetry. An Error names `line`.
  void add(Index row, Index column, Complex value, std::size_t line);
  [[nodiscard]] Matrix matrix(Index rows, Index columns) const;

private:
  void append(Index i, Index j, Complex value, std::size_t line);

  bool complex_;
  Symmetry symmetry_;
  std::optional<bool> upper_triangle_;
  std::vector<Eigen::Triplet<double>> real_entries_;
  std::vector<Eigen::Triplet<Complex>> complex_entries_;
};

/// `check_size`, with the line that makes the claim.
void check_size_at(std::size_t line, double rows, double columns, double entries);

/// Rows of numbers as they are typed, which must all have one length.
class TypedRows {
public:
  void add(Complex value, std::size_t line);
  /// Does nothing if the row is empty.
  void end_row();

  [[nodiscard]] Index count() const { return std::ssize(values_); }
  /// The columns from `first` on, or all of them.
  [[nodiscard]] Matrix matrix(Index first = 0, std::optional<Index> columns = std::nullopt) const;
  /// All the numbers as one column, however they were laid out.
  void flatten();
  void transpose(bool conjugated);

private:
  struct Row {
    Index length;
    std::size_t line;
  };

  void check_lengths() const;

  std::vector<Complex> values_;
  std::vector<Row> rows_;
  bool row_is_open_ = false;
};

} // namespace krylov::formats
