#pragma once

#include "krylov/algebra/matrix.hpp"
#include "krylov/base/options.hpp"

#include <optional>
#include <string>
#include <vector>

namespace krylov {

/// How the unknowns lie in space. The first coordinate runs fastest, and the components of a
/// vector field come one after another.
struct Grid {
  Index side;
  int dimensions;
  int components = 1;
};

/// A X = B. Made by `built_in_problem` or `make_problem`, which check it. A and B are both real or
/// both complex.
struct Problem {
  Matrix matrix;
  Entries rhs;
  /// Known only where B was made from it.
  std::optional<Entries> solution{};
  std::optional<Grid> grid{};
  /// B was to be A times the vector of ones, and that is zero.
  bool rows_add_to_zero = false;
};

/// Without `rhs`, b is A times the vector of ones.
Problem make_problem(Matrix matrix, std::optional<Entries> rhs = std::nullopt);
/// The problem with b = A `solution`.
Problem problem_solved_by(Matrix matrix, const Vector<double>& solution);
/// The same matrix on the same grid, with other right-hand sides.
Problem with_rhs(const Problem& problem, Entries rhs);

/// -A X = -B.
Problem negated(Problem problem);
/// Each equation divided by its largest coefficient.
Problem with_rows_scaled(Problem problem);
/// The same matrix, with b = A times a random vector.
Problem with_consistent_rhs(const Problem& problem);

/// Columns of length `rows`: "zeros", "ones", or "random" with the options `seed` and `columns`.
Entries generated(const Choice& choice, Index rows);
/// Starts for all the right-hand sides, as `Experiment` lists them. One column serves them all.
Vector<double> start_for(const Problem& problem, Entries X0);

struct ProblemEntry {
  std::string name;
  std::vector<OptionSpec> options;
  Problem (*make)(const Settings&);
};

const std::vector<ProblemEntry>& problems();
Problem built_in_problem(const Choice& choice);

struct Description {
  Index rows;
  Index columns;
  Index nonzeros;
  Index rhs_columns;
  bool complex;
  bool symmetric;
  bool hermitian;
  bool solution_known;
  double frobenius_norm;
  double rhs_norm;
  /// It is symmetric or Hermitian, but only up to rounding.
  bool mirrored_up_to_rounding = false;
};

Description describe(const Problem& problem);

} // namespace krylov
