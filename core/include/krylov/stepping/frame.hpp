#pragma once

#include "krylov/algebra/types.hpp"
#include "krylov/base/cost.hpp"

#include <optional>
#include <string>
#include <vector>

namespace krylov {

/// A window on a small matrix, row by row. Entries that no line has written are absent.
struct MatrixWindow {
  Index first_row = 0;
  Index first_column = 0;
  Index rows = 0;
  Index columns = 0;
  std::vector<std::optional<Complex>> entries{};
  /// Places in `entries` that the current line wrote.
  std::vector<Index> changed{};
};

struct VariableView {
  enum class Kind { scalar, vector, matrix };

  std::string name;
  std::vector<Index> subscripts{};
  Kind kind = Kind::scalar;
  /// Written by the current line.
  bool changed = false;
  Index rows = 1;
  Index columns = 1;
  double norm = 0;
  /// Every entry of a scalar or a short vector. For a long one, the entry of largest magnitude in
  /// each of equal stretches of its real part.
  std::vector<Complex> values{};
  std::optional<MatrixWindow> window{};
};

/// An earlier value of a tracked variable.
struct Mark {
  std::string name;
  std::string line;
  /// The iteration that wrote it; 0 is the start.
  Index iteration;
  double norm;
  /// The real part: whole if it is short, sketched if it is drawn, and otherwise empty.
  std::vector<double> values;
};

/// One component of a vector over its grid, row by row: thinned out if the grid is large, and the
/// middle layer if it has three dimensions.
struct Field {
  Index width;
  Index height;
  double least;
  double most;
  std::vector<double> values;
};

struct Point {
  double x;
  double y;
};
using Polyline = std::vector<Point>;

/// Everything to show just after one line has run.
struct Frame {
  Index position = 0;
  std::string line;
  /// Iterations that have passed their stopping test.
  Index iteration = 0;
  Cost cost;
  std::vector<VariableView> variables;
  std::vector<Mark> trail;
  std::vector<Field> iterate_fields;
  std::vector<Field> residual_fields;
  /// With two unknowns and a symmetric A, the level curve of the energy through the iterate.
  std::vector<Polyline> level_curve;
};

} // namespace krylov
