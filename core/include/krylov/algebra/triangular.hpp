#pragma once

#include "krylov/algebra/types.hpp"

/// Small triangular systems, whose entries a function of the row and the column gives. They are
/// solved by hand, since the order of Eigen's sums, and with it the last digits, varies by
/// platform.
namespace krylov {

/// Where the sum over a row begins. It decides only the last digits.
enum class SumFrom { last_column, diagonal };

/// y = R^-1 y, for an upper triangular R.
template <class Column, class Entry>
void back_substitute(Column&& y, Entry R, SumFrom order = SumFrom::last_column) {
  const Index n = y.size();
  for (Index i = n - 1; i >= 0; --i) {
    for (Index step = 1; i + step < n; ++step) {
      const Index j = order == SumFrom::diagonal ? i + step : n - step;
      y[i] -= R(i, j) * y[j];
    }
    y[i] /= R(i, i);
  }
}

/// y = L^-1 y, for a lower triangular L.
template <class Column, class Entry> void forward_substitute(Column&& y, Entry L) {
  for (Index i = 0; i < y.size(); ++i) {
    for (Index j = 0; j < i; ++j) y[i] -= L(i, j) * y[j];
    y[i] /= L(i, i);
  }
}

} // namespace krylov
