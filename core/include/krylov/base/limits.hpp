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
inline constexpr std::size_t checkpoint_bytes = 128 * mebibyte;
inline constexpr double stepped_lines = 1e9;
/// The vectors and numbers of a run that are kept for its analysis.
inline constexpr std::size_t history_bytes = 128 * mebibyte;

/// What the analysis takes on, so that a view needs seconds at most: the order of a real matrix
/// whose eigenvalues are computed, Ritz values, and arithmetic operations for anything else.
inline constexpr int dense_order = 800;
inline constexpr int ritz_values = 300;
inline constexpr double analysis_work = 5e8;

} // namespace krylov::limits

namespace krylov {

/// Throws "too-much-memory" if the bytes that are needed are past the budget.
void check_memory(double needed, std::size_t budget);

} // namespace krylov
