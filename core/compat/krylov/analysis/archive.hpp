#pragma once

#include "krylov/analysis/trace_history.hpp"
#include "krylov/trace.hpp"

namespace krylov {

using Archive = TraceHistory;

} // namespace krylov
