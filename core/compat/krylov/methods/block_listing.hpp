#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/theories/block.hpp"
#include "krylov/dense.hpp"
#include "krylov/methods/block/block_gmres_description.hpp"
#include "krylov/parts/arnoldi_solver.hpp"
#include "krylov/registry.hpp"

namespace krylov {

inline MethodInfo block_info(const std::string& name) {
  MethodInfo info =
      released::info_of_method(deflation_of(name) == Deflation::never ? "block-gmres" : name);
  info.name = name;
  return info;
}

} // namespace krylov
