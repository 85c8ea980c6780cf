#pragma once

#include "krylov/limits.hpp"
#include "krylov/methods/gcg/gcg_ls.hpp"
#include "krylov/parts/gcg_base.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class GcgLs final : public Copyable<GcgLs<Scalar>, MethodOf<algorithms::GcgLs<Scalar>, Scalar>> {
public:
  using Copyable<GcgLs, MethodOf<algorithms::GcgLs<Scalar>, Scalar>>::Copyable;

  static MethodInfo info() { return released::info_of_method("gcg-ls"); }
};

} // namespace krylov
