#pragma once

#include "krylov/algebra/entries.hpp"

#include <functional>

namespace krylov {

using LinearMap = std::function<Vector<Complex>(const Vector<Complex>&)>;

/// A Krylov space as exact arithmetic would nearly have it: Arnoldi in double precision, with every
/// vector orthogonalised twice. It is the yardstick for the methods, so it shares no iteration
/// with them.
class KrylovSpace {
public:
  struct Projected {
    Vector<Complex> coordinates;
    double distance;
  };

  /// The space of A W and `start`, in the inner product (u, W v) if `weighted`.
  KrylovSpace(LinearMap A, LinearMap W, bool weighted, const Vector<Complex>& start);

  /// Takes that many steps in all, or fewer if the space is invariant.
  void grow_to(Index steps);
  [[nodiscard]] const Columns<Complex>& basis() const { return basis_; }
  /// With a row more than its columns, of which there are at most `steps`.
  [[nodiscard]] DenseMatrix<Complex> hessenberg(Index steps) const;
  /// Onto the first `count` vectors, or as many as there are.
  [[nodiscard]] Projected project(Vector<Complex> v, Index count) const;

private:
  Vector<Complex> remove_known(Vector<Complex>& v, Index count) const;
  /// Returns the length of v, which joins the basis unless that is `negligible`.
  double append(Vector<Complex> v, double negligible);

  LinearMap A_, W_;
  bool weighted_;
  Columns<Complex> basis_, images_, columns_;
};

} // namespace krylov
