#pragma once

#include "krylov/algebra/matrix.hpp"
#include "krylov/stepping/frame.hpp"
#include "table.hpp"

#include <array>

/// The numbers, curves and grids that frames, views and inspections are drawn from.
namespace krylov::wasm {

void declare(Table<Complex> auto& table) {
  table.name("Scalar", "A real number, or the two parts of a complex one.");
}

void declare(Table<Point> auto& table) {
  table.name("Point");
  table.as([](auto& point) { return std::array{point.x, point.y}; });
}

void declare(Table<Polyline> auto& table) { table.name("Polyline"); }

void declare(Table<Field> auto& table) {
  table.name("Field", "Values on a grid, row by row.");
  table.field("width", &Field::width);
  table.field("height", &Field::height);
  table.field("least", &Field::least);
  table.field("most", &Field::most);
  table.field("values", [](auto& field) { return typed_array(field.values); });
}

/// The entries of a matrix, row by row, if it is small enough to print.
inline std::optional<std::vector<std::vector<Complex>>> printable(const Matrix& A) {
  constexpr Index largest = 6;
  if (std::max(A.rows(), A.columns()) > largest) return std::nullopt;
  std::vector<std::vector<Complex>> rows(A.rows());
  for (Index i = 0; i < A.rows(); ++i) {
    for (Index j = 0; j < A.columns(); ++j) rows[i].push_back(A.at(i, j));
  }
  return rows;
}

} // namespace krylov::wasm
