#pragma once

#include "helpers.hpp"
#include "krylov/algebra/dense.hpp"

#include <cmath>

namespace krylov::test {

/// A small system D1 U S V^H D2 x = b, and what its construction makes true of it.
struct KnownSystem {
  enum class Kind { positive, negative, indefinite, general, tall };
  enum class Scaling { none, rows, both };

  Kind kind = Kind::general;
  Scaling scaling = Scaling::none;
  bool hermitian = false;
  bool singular = false;
  bool consistent = true;
  /// The least relative residual, where it is not scaled.
  double least_residual = 0;
  /// The solution that b was made from.
  dense::Matrix x{};
  Entries A{};
  Entries b{};

  [[nodiscard]] bool scaled() const { return scaling != Scaling::none; }
  /// Of the Hermitian part. Scaling the rows alone may spoil that.
  [[nodiscard]] bool definite() const {
    return kind == Kind::positive && !singular && scaling != Scaling::rows;
  }
  [[nodiscard]] Problem problem() const {
    return A.complex() ? complex_problem(A, b) : dense_problem(A.real, b.real);
  }
};

/// Seeded choices.
class Dice {
public:
  explicit Dice(std::uint64_t seed) : random_(seed) {}

  /// From 0 to 1.
  double fraction() { return std::fmod(std::abs(random_.vector<double>(1)[0]) * 1e3, 1); }
  Index below(Index count) { return static_cast<Index>(fraction() * static_cast<double>(count)); }
  bool one_in(Index count) { return below(count) == 0; }
  template <class Value> Value among(const std::vector<Value>& values) {
    return values[below(std::ssize(values))];
  }
  dense::Matrix matrix(Index rows, Index columns, bool complex) {
    const Vector<Complex> entries =
        complex ? random_.vector<Complex>(rows * columns)
                : vector_cast<Complex>(random_.vector<double>(rows * columns));
    return entries.reshaped(rows, columns);
  }

private:
  Random random_;
};

inline Entries entries_of(const dense::Matrix& matrix, bool complex) {
  Entries entries = Entries::of(matrix);
  return complex ? entries : Entries{entries.real};
}

/// The singular values that are not zero lie between 1 and 30.
inline dense::Matrix draw_spectrum(Dice& dice, const KnownSystem& truth, Index rows, Index n) {
  using Kind = KnownSystem::Kind;
  dense::Matrix S = dense::Matrix::Zero(rows, n);
  for (Index i = 0; i < (truth.singular ? n - 1 : n); ++i) {
    const bool below = truth.kind == Kind::negative || (truth.kind == Kind::indefinite && i == 1);
    S(i, i) = (below ? -1 : 1) * std::pow(30, dice.fraction());
  }
  return S;
}

inline void scale_badly(Dice& dice, KnownSystem& truth, dense::Matrix& A, dense::Matrix& b) {
  const bool both = truth.scaling == KnownSystem::Scaling::both;
  for (Index i = 0; i < A.rows(); ++i) {
    const double power = i < 2 ? static_cast<double>(i) : dice.fraction();
    const double factor = std::pow(both ? 1e7 : 1e14, power);
    A.row(i) *= factor;
    b.row(i) *= factor;
    if (!both || i >= A.cols()) continue;
    A.col(i) *= factor;
    truth.x.row(i) /= factor;
  }
  truth.hermitian = truth.hermitian && both;
}

inline KnownSystem draw_known_system(Dice& dice) {
  using Kind = KnownSystem::Kind;
  using Scaling = KnownSystem::Scaling;
  KnownSystem truth;
  truth.kind = dice.among<Kind>({Kind::positive, Kind::positive, Kind::negative, Kind::indefinite,
                                 Kind::general, Kind::general, Kind::tall});
  truth.scaling = dice.among<Scaling>({Scaling::none, Scaling::none, Scaling::rows, Scaling::both});
  truth.hermitian = truth.kind < Kind::general;
  truth.singular = dice.one_in(3);
  truth.consistent = (!truth.singular && truth.kind != Kind::tall) || dice.one_in(2);
  const bool complex = dice.one_in(4);
  const Index n = 3 + dice.below(7);
  const Index rows = truth.kind == Kind::tall ? n + 2 : n;

  const dense::Matrix U = dense::unitary_factor(dice.matrix(rows, rows, complex), rows);
  const dense::Matrix V =
      truth.hermitian ? U : dense::unitary_factor(dice.matrix(n, n, complex), n);
  // Rounding leaves a Hermitian one only nearly so.
  dense::Matrix A =
      dense::product(dense::product(U, draw_spectrum(dice, truth, rows, n)), dense::adjoint(V));
  truth.x = dice.matrix(n, 1, complex);
  dense::Matrix b = dense::product(A, truth.x);
  if (!truth.consistent) {
    const double outside = b.norm() * (dice.one_in(2) ? 1 : 0.01);
    b += outside * U.col(rows - 1);
    truth.least_residual = outside / b.norm();
  }
  if (truth.scaled()) scale_badly(dice, truth, A, b);
  truth.A = entries_of(A, complex);
  truth.b = entries_of(b, complex);
  return truth;
}

} // namespace krylov::test
