#pragma once

#include "krylov/limits.hpp"
#include "krylov/method.hpp"
#include "krylov/running/run.hpp"

namespace krylov {

inline const Task& Run::task() const { return systems(); }

} // namespace krylov
