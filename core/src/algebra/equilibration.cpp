#include "krylov/algebra/equilibration.hpp"

#include <algorithm>
#include <cmath>

namespace krylov {
namespace {

/// Calls `action(row, column, size)` for each entry.
template <class Action> void for_each_size(const Matrix& A, Action action) {
  A.visit([&]<class Scalar>(const Matrix::Shared<Scalar>& stored) {
    for (Index i = 0; i < stored->rows(); ++i) {
      for (typename SparseMatrix<Scalar>::InnerIterator a(*stored, i); a; ++a) {
        action(i, a.col(), std::abs(a.value()));
      }
    }
  });
}

void make_positive(Vector<double>& scales) {
  for (double& scale : scales) scale = scale > 0 && std::isfinite(scale) ? scale : 1;
}

} // namespace

Scales largest_in_rows(const Matrix& A) {
  Scales scales{Vector<double>::Zero(A.rows()), Vector<double>::Ones(A.columns())};
  for_each_size(
      A, [&](Index i, Index, double size) { scales.rows[i] = std::max(scales.rows[i], size); });
  make_positive(scales.rows);
  return scales;
}

Scales largest_in_rows_then_columns(const Matrix& A) {
  Scales scales = largest_in_rows(A);
  scales.columns.setZero();
  for_each_size(A, [&](Index i, Index j, double size) {
    scales.columns[j] = std::max(scales.columns[j], size / scales.rows[i]);
  });
  make_positive(scales.columns);
  return scales;
}

Scales geometric_means(const Matrix& A) {
  constexpr int sweeps = 40;
  // In exponents of two. Each half sweep fits those of the rows, or of the columns, to the others.
  Scales scales{Vector<double>::Zero(A.rows()), Vector<double>::Zero(A.columns())};
  for (int half = 0; half < 2 * sweeps; ++half) {
    const bool of_rows = half % 2 == 0;
    Vector<double>& fitted = of_rows ? scales.rows : scales.columns;
    Vector<double> counts = Vector<double>::Zero(fitted.size());
    fitted.setZero();
    for_each_size(A, [&](Index i, Index j, double size) {
      fitted[of_rows ? i : j] += std::ilogb(size) - (of_rows ? scales.columns[j] : scales.rows[i]);
      ++counts[of_rows ? i : j];
    });
    for (Index i = 0; i < fitted.size(); ++i) fitted[i] /= std::max(counts[i], 1.0);
  }
  for (Vector<double>* side : {&scales.rows, &scales.columns}) {
    for (double& scale : *side) scale = std::ldexp(1, static_cast<int>(std::lround(scale)));
    make_positive(*side);
  }
  return scales;
}

Matrix divided_by(const Matrix& A, const Scales& scales) {
  return A.visit([&]<class Scalar>(const Matrix::Shared<Scalar>& stored) {
    SparseMatrix<Scalar> scaled = *stored;
    for (Index i = 0; i < scaled.rows(); ++i) {
      for (typename SparseMatrix<Scalar>::InnerIterator a(scaled, i); a; ++a) {
        a.valueRef() = a.value() / scales.rows[i] / scales.columns[a.col()];
      }
    }
    return Matrix(scaled.markAsRValue());
  });
}

Entries divided_by(Entries B, const Vector<double>& row_scales) {
  for (DenseMatrix<double>* part : {&B.real, &B.imaginary}) {
    for (Index place = 0; place < part->size(); ++place) {
      (*part)(place) /= row_scales[place % row_scales.size()];
    }
  }
  return B;
}

double spread_of(const Vector<double>& scales) {
  return std::min(scales.maxCoeff() / scales.minCoeff(), std::numeric_limits<double>::max());
}

Vector<double> absolute_product(const Matrix& A, const Vector<double>& v) {
  Vector<double> product = Vector<double>::Zero(A.rows());
  for_each_size(A, [&](Index i, Index j, double size) { product[i] += size * v[j]; });
  return product;
}

} // namespace krylov
