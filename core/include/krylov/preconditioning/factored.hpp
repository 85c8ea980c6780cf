#pragma once

#include "krylov/preconditioning/context.hpp"
#include "krylov/preconditioning/preconditioner.hpp"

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

  /// Gaussian elimination that drops every entry outside the pattern. `check(row, pivot)` sees each
  /// pivot before it is used.
  template <class Check> void eliminate(Check check) {
    std::vector<Scalar*> in_row(factors_.cols(), nullptr);
    Vector<Scalar> pivots(factors_.rows());
    for (Index i = 0; i < factors_.rows(); ++i) {
      for (Entry a(factors_, i); a; ++a) in_row[a.col()] = &a.valueRef();
      for (Entry l(factors_, i); l && l.col() < i; ++l) {
        l.valueRef() /= pivots[l.col()];
        for (Entry u(factors_, l.col()); u; ++u) {
          Scalar* target = in_row[u.col()];
          if (u.col() > l.col() && target != nullptr) *target -= l.value() * u.value();
        }
      }
      pivots[i] = in_row[i] == nullptr ? Scalar(0) : *in_row[i];
      check(i, pivots[i]);
      for (Entry a(factors_, i); a; ++a) in_row[a.col()] = nullptr;
    }
  }

  SparseMatrix<Scalar> factors_;
};

} // namespace krylov
