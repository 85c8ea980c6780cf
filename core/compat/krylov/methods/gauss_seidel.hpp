#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/theories/stationary.hpp"
#include "krylov/method.hpp"
#include "krylov/methods/stationary/gauss_seidel.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class GaussSeidel final
    : public Copyable<GaussSeidel<Scalar>, MethodOf<algorithms::GaussSeidel<Scalar>, Scalar>> {
public:
  using Copyable<GaussSeidel, MethodOf<algorithms::GaussSeidel<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("gauss-seidel"); }
};

} // namespace krylov
