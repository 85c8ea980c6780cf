#pragma once

#include "krylov/problems/problem.hpp"
#include "krylov/stepping/frame.hpp"

namespace krylov {

/// At most `count` entries: the one of largest magnitude in each of equal stretches of `v`, so
/// that thinning hides no spike.
std::vector<double> sketch(const Vector<double>& v, Index count);

/// One field for each component of the first column of `v`, then those of its imaginary part.
/// Without a grid, it is laid along a line.
std::vector<Field> fields_of(const Entries& v, const std::optional<Grid>& grid);

} // namespace krylov
