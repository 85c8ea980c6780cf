#pragma once

#include "krylov/algebra/types.hpp"

#include <vector>

namespace krylov {

/// Products with one matrix, laid out by its structure. Each row adds up its terms in the order of
/// `kernels::multiply`, so the layout changes the time and never a digit.
template <class Scalar> class SparseProduct {
public:
  explicit SparseProduct(const SparseMatrix<Scalar>& A);

  /// y = A x, for a y that is not x.
  void multiply(const Vector<Scalar>& x, Vector<Scalar>& y) const;
  /// The same, returning (u, y) while each part of y is still in the cache.
  Scalar multiply_and_dot(const Vector<Scalar>& x, Vector<Scalar>& y,
                          const Vector<Scalar>& u) const;

  /// How many rows are multiplied along diagonals, with no column index for each entry.
  [[nodiscard]] Index rows_on_diagonals() const;

private:
  /// Rows that have `length` entries each.
  struct Group {
    enum class Kind {
      /// Each row is the one above moved a column to the right, as in a band or a grid.
      band,
      /// The same, and with the same values.
      stencil,
      /// Any rows of a block. One length lets the processor predict the loop over a row.
      loose,
    };
    Kind kind;
    int rows;
    int length;
    /// A band may come again further down, as the lines of a grid do.
    int copies = 1;
  };

  void lay_out(const SparseMatrix<Scalar>& A, int first, int end);
  void add_band(const SparseMatrix<Scalar>& A, int first, int rows);
  [[nodiscard]] bool repeats_last_band(const SparseMatrix<Scalar>& A, int first, Group band) const;
  void add_loose(const SparseMatrix<Scalar>& A, std::vector<int> rows);
  void multiply_block(std::size_t block, const Scalar* x, Scalar* y) const;

  /// Where a block of rows starts in each of the lists.
  struct Block {
    std::size_t group, index, value;
  };

  Index rows_;
  std::vector<Block> blocks_{{0, 0, 0}};
  std::vector<Group> groups_;
  /// The groups' rows and columns, and their values, in the very order in which they are read.
  std::vector<int> indices_;
  std::vector<Scalar> values_;
};

extern template class SparseProduct<double>;
extern template class SparseProduct<float>;
extern template class SparseProduct<Complex>;
extern template class SparseProduct<std::complex<float>>;

} // namespace krylov
