#pragma once

#include "krylov/methods/gcg/gcg_mr.hpp"
#include "krylov/parts/gcg_base.hpp"
#include "krylov/parts/small_system.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class GcgMr final : public Copyable<GcgMr<Scalar>, MethodOf<algorithms::GcgMr<Scalar>, Scalar>> {
public:
  using Copyable<GcgMr, MethodOf<algorithms::GcgMr<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("gcg-mr"); }
};

} // namespace krylov
