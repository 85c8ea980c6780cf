#pragma once

#include "krylov/operators.hpp"
#include "krylov/problem.hpp"
#include "krylov/run.hpp"
#include "krylov/running/plan.hpp"

namespace krylov {

inline const MethodInfo& Plan::method() const {
  return released::info_of_method(description().name);
}
inline Side Plan::side() const { return released::side_of(placement()); }

} // namespace krylov
