#pragma once

#include "krylov/algebra/matrix.hpp"

/// The scales of the rows and columns of a matrix, which say nothing of its rank.
namespace krylov {

/// What each row and each column is to be divided by. All are positive.
struct Scales {
  Vector<double> rows;
  Vector<double> columns;
};

/// The largest entry of each row, in size; 1 for a row of zeros. The columns stay as they are.
Scales largest_in_rows(const Matrix& A);
/// The same, and then the largest entry that is left in each column.
Scales largest_in_rows_then_columns(const Matrix& A);
/// Brings the geometric mean of each row and column near 1. Unlike the largest entries, that undoes
/// a bad scaling of the rows and the columns at once.
Scales geometric_means(const Matrix& A);

Matrix divided_by(const Matrix& A, const Scales& scales);
Entries divided_by(Entries B, const Vector<double>& row_scales);

/// The largest over the least, or the largest number if that overflows.
double spread_of(const Vector<double>& scales);

/// |A| v, for v without negative entries.
Vector<double> absolute_product(const Matrix& A, const Vector<double>& v);

} // namespace krylov
