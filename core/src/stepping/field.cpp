#include "krylov/stepping/field.hpp"

#include <algorithm>
#include <cmath>

namespace krylov {
namespace {

constexpr Index longest_line = 256;
constexpr Index widest_plane = 64;

/// Thins a `columns` x `rows` plane to `width` x `height`, keeping each block's largest magnitude.
std::vector<double> thin(const double* plane, Index columns, Index rows, Index width,
                         Index height) {
  std::vector<double> kept(width * height, 0.0);
  for (Index j = 0; j < rows; ++j) {
    for (Index i = 0; i < columns; ++i) {
      double& best = kept[j * height / rows * width + i * width / columns];
      const double value = plane[j * columns + i];
      if (!(std::abs(value) <= std::abs(best))) best = value;
    }
  }
  return kept;
}

} // namespace

std::vector<double> sketch(const Vector<double>& v, Index count) {
  return thin(v.data(), v.size(), 1, std::min(count, v.size()), 1);
}

std::vector<Field> fields_of(const Entries& v, const std::optional<Grid>& grid) {
  const Grid layout = grid.value_or(Grid{v.rows(), 1});
  const Index side = layout.side;
  const Index rows = layout.dimensions == 1 ? 1 : side;
  const Index width = std::min(side, rows == 1 ? longest_line : widest_plane);
  const Index height = std::min(rows, widest_plane);
  const Index layer = layout.dimensions == 3 ? side / 2 : 0;

  std::vector<Field> fields;
  for (Index index = 0; index < (v.complex() ? 2 : 1) * Index{layout.components}; ++index) {
    const double* plane = (index < layout.components ? v.real : v.imaginary).data() +
                          index % layout.components * (v.rows() / layout.components) +
                          layer * side * side;
    const auto [least, most] = std::minmax_element(plane, plane + side * rows);
    fields.push_back({width, height, *least, *most, thin(plane, side, rows, width, height)});
  }
  return fields;
}

} // namespace krylov
