#pragma once

#include "krylov/preconditioners/preconditioner.hpp"

#include <vector>

namespace krylov {

/// M = L U, by Gaussian elimination that drops every entry outside the pattern of A (Meijerink and
/// van der Vorst, 1977). Eigen's IncompleteLUT drops by size and reorders: another factorisation.
template <class Scalar> class Ilu0 final : public Preconditioner<Scalar> {
public:
  static constexpr const char* name = "ilu0";

  explicit Ilu0(const SparseMatrix<Scalar>& A) : factors_(A) {
    std::vector<Scalar*> in_row(A.cols(), nullptr);
    Vector<Scalar> pivots(A.rows());
    for (Index i = 0; i < A.rows(); ++i) {
      for (Entry a(factors_, i); a; ++a) in_row[a.col()] = &a.valueRef();
      for (Entry l(factors_, i); l && l.col() < i; ++l) {
        l.valueRef() /= pivots[l.col()];
        for (Entry u(factors_, l.col()); u; ++u) {
          Scalar* target = in_row[u.col()];
          if (u.col() > l.col() && target != nullptr) *target -= l.value() * u.value();
        }
      }
      pivots[i] = in_row[i] == nullptr ? Scalar(0) : *in_row[i];
      this->check_pivot(name, i, pivots[i]);
      for (Entry a(factors_, i); a; ++a) in_row[a.col()] = nullptr;
    }
  }

  void solve_in_place(Vector<Scalar>& v) const override {
    factors_.template triangularView<Eigen::UnitLower>().solveInPlace(v);
    factors_.template triangularView<Eigen::Upper>().solveInPlace(v);
  }

private:
  using Entry = typename SparseMatrix<Scalar>::InnerIterator;

  SparseMatrix<Scalar> factors_;
};

} // namespace krylov
