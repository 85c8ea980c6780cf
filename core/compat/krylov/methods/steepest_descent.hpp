#pragma once

#include "krylov/method.hpp"
#include "krylov/methods/symmetric/steepest_descent.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class SteepestDescent final
    : public Copyable<SteepestDescent<Scalar>,
                      MethodOf<algorithms::SteepestDescent<Scalar>, Scalar>> {
public:
  using Copyable<SteepestDescent, MethodOf<algorithms::SteepestDescent<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("steepest-descent"); }
};

} // namespace krylov
