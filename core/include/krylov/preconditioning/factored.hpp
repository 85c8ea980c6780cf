#pragma once

#include "krylov/preconditioning/context.hpp"
#include "krylov/preconditioning/pivot_rounding.hpp"
#include "krylov/preconditioning/preconditioner.hpp"

#include <algorithm>
#include <vector>

namespace krylov {

/// M = L U, with both factors in one matrix; L has a unit diagonal, which is not stored.
template <class Scalar> class Factored : public Preconditioner<Scalar> {
public:
  Cost solve_in_place(Vector<Scalar>& v) const final {
    factors_.template triangularView<Eigen::UnitLower>().solveInPlace(v);
    factors_.template triangularView<Eigen::Upper>().solveInPlace(v);
    return {};
  }

  [[nodiscard]] double bytes() const override { return bytes_of(factors_); }

protected:
  using Entry = typename SparseMatrix<Scalar>::InnerIterator;

  explicit Factored(const SparseMatrix<Scalar>& A) : factors_(A) {}

  static double bytes_of(const SparseMatrix<Scalar>& A) {
    return static_cast<double>(A.nonZeros()) * (sizeof(Scalar) + sizeof(int)) +
           static_cast<double>(A.rows() + 1) * sizeof(int);
  }

  /// A, once it is clear that so many matrices of its size are within the budget.
  static const SparseMatrix<Scalar>& affordable(const PreconditionerContext<Scalar>& context,
                                                int copies = 1) {
    context.require_bytes(copies * bytes_of(context.matrix.entries()));
    return context.matrix.entries();
  }

  /// Gaussian elimination that drops every entry outside the pattern, to which the diagonal always
  /// belongs. `check(row, pivot)` sees each pivot before it is used, as zero if it is only
  /// rounding.
  template <class Check> void eliminate(Check check) {
    store_whole_diagonal();
    const int* starts = factors_.outerIndexPtr();
    const int* columns = factors_.innerIndexPtr();
    Scalar* values = factors_.valuePtr();
    std::vector<int> diagonal(factors_.rows());
    std::vector<int> in_row(factors_.cols(), -1);
    std::vector<double> uncertainty(factors_.rows());
    for (int i = 0; i < factors_.rows(); ++i) {
      const int end = starts[i + 1];
      for (int at = starts[i]; at < end; ++at) in_row[columns[at]] = at;
      diagonal[i] = in_row[i];
      PivotRounding rounding(std::abs(values[diagonal[i]]), epsilon<Scalar>);
      for (int l = starts[i]; l < diagonal[i]; ++l) {
        const int k = columns[l];
        const Places above{diagonal[k] + 1, starts[k + 1]};
        // Only a row with one entry past its pivot hands its error on: elsewhere the errors of the
        // entries largely cancel that of the pivot.
        const double inherited = above.end - above.first == 1 ? uncertainty[k] : 0;
        values[l] /= values[diagonal[k]];
        for_common_columns({l + 1, end}, in_row, above, [&](int target, int u) {
          const Scalar term = values[l] * values[u];
          values[target] -= term;
          if (target == diagonal[i]) rounding.add(std::abs(term), inherited);
        });
      }
      uncertainty[i] = rounding.relative_to(std::abs(values[diagonal[i]]));
      check(i, uncertainty[i] < 1 ? values[diagonal[i]] : Scalar(0));
      for (int at = starts[i]; at < end; ++at) in_row[columns[at]] = -1;
    }
  }

  SparseMatrix<Scalar> factors_;

private:
  /// About how many entries can be walked in the time of one search.
  static constexpr int search_cost = 8;

  /// A stretch of the stored entries of one row.
  struct Places {
    int first, end;
  };

  /// Calls `action` with the two places of each column that both have. `in_row` gives the place of
  /// each column in `row`, or -1.
  template <class Action>
  void for_common_columns(Places row, const std::vector<int>& in_row, Places other,
                          Action action) const {
    const int* columns = factors_.innerIndexPtr();
    // Walking a dense row for each of the short rows below it would take quadratic time.
    if (other.end - other.first > search_cost * (row.end - row.first + 1)) {
      for (int target = row.first; target < row.end; ++target) {
        const int u = place_of(columns[target], other.first, other.end);
        if (u >= 0) action(target, u);
      }
      return;
    }
    for (int u = other.first; u < other.end; ++u) {
      if (in_row[columns[u]] >= 0) action(in_row[columns[u]], u);
    }
  }

  /// Where that column is stored between two places of one row, or -1.
  [[nodiscard]] int place_of(int column, int first, int last) const {
    const int* columns = factors_.innerIndexPtr();
    const auto at =
        static_cast<int>(std::lower_bound(columns + first, columns + last, column) - columns);
    return at < last && columns[at] == column ? at : -1;
  }

  void store_whole_diagonal() {
    factors_.makeCompressed();
    const int* starts = factors_.outerIndexPtr();
    const auto lacks = [&](int i) { return place_of(i, starts[i], starts[i + 1]) < 0; };
    Index missing = 0;
    for (int i = 0; i < factors_.rows(); ++i) missing += lacks(i) ? 1 : 0;
    if (missing == 0) return;

    SparseMatrix<Scalar> whole(factors_.rows(), factors_.cols());
    whole.reserve(factors_.nonZeros() + missing);
    for (int i = 0; i < factors_.rows(); ++i) {
      whole.startVec(i);
      Entry a(factors_, i);
      for (; a && a.col() < i; ++a) whole.insertBack(i, a.col()) = a.value();
      if (lacks(i)) whole.insertBack(i, i) = 0;
      for (; a; ++a) whole.insertBack(i, a.col()) = a.value();
    }
    whole.finalize();
    factors_.swap(whole);
  }
};

} // namespace krylov
