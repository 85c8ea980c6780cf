#pragma once

#include <cstddef>

/// Input past these is refused before anything is allocated for it.
namespace krylov::limits {

inline constexpr double unknowns = 2e6;
inline constexpr double entries = 2e7;
inline constexpr double iterations = 1e6;
inline constexpr std::size_t mebibyte = std::size_t{1} << 20U;
inline constexpr std::size_t file_bytes = 100 * mebibyte;
inline constexpr std::size_t method_bytes = 1024 * mebibyte;
inline constexpr std::size_t checkpoint_bytes = 64 * mebibyte;

} // namespace krylov::limits
