#pragma once

#include "krylov/analysis/krylov_space.hpp"
#include "krylov/analysis/run_snapshot.hpp"
#include "krylov/analysis/theory.hpp"
#include "krylov/kernels.hpp"

namespace krylov {

using Inquiry = RunAnalysis;

inline Inquiry& RunSnapshot::inquiry() const { return analysis(); }

} // namespace krylov
