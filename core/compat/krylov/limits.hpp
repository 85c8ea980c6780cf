#pragma once

#include "krylov/base/limits.hpp"

namespace krylov::limits {

inline constexpr std::size_t archive_bytes = history_bytes;

} // namespace krylov::limits
