#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/theories/biorthogonal.hpp"
#include "krylov/method.hpp"
#include "krylov/methods/biorthogonal/bicgstab.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class Bicgstab final
    : public Copyable<Bicgstab<Scalar>, MethodOf<algorithms::Bicgstab<Scalar>, Scalar>> {
public:
  using Copyable<Bicgstab, MethodOf<algorithms::Bicgstab<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("bicgstab"); }
};

} // namespace krylov
