#pragma once

#include "krylov/options.hpp"
#include "krylov/types.hpp"

#include <memory>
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

/// A X = B. Made by `built_in_problem` or `make_problem`, which check it.
struct Problem {
  std::shared_ptr<const SparseMatrix<double>> matrix;
  DenseMatrix<double> rhs;
  /// Known only where B was made from it.
  std::optional<Vector<double>> solution{};
  std::optional<Grid> grid{};
};

/// Without `rhs`, b is A times the vector of ones. Stored zeros are dropped.
Problem make_problem(SparseMatrix<double> matrix,
                     std::optional<DenseMatrix<double>> rhs = std::nullopt);
/// The problem with b = A `solution`.
Problem problem_solved_by(SparseMatrix<double> matrix, Vector<double> solution);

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
  bool symmetric;
  bool solution_known;
  double frobenius_norm;
  double rhs_norm;
};

Description describe(const Problem& problem);

/// Equal to its transpose, but for the last bits of an entry.
bool is_symmetric(const SparseMatrix<double>& matrix);

/// Throws if a matrix of this shape is past the limits. Doubles, because the claim may be absurd.
void check_size(double rows, double columns, double entries);

} // namespace krylov
