#pragma once

#include "krylov/analysis/archive.hpp"
#include "krylov/analysis/energy.hpp"
#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/run_analysis.hpp"
#include "krylov/analysis/spectra.hpp"

namespace krylov {

inline const Task& RunAnalysis::task() const { return systems(); }
inline const Archive& RunAnalysis::archive() const { return history(); }

} // namespace krylov
