#include "krylov/problem.hpp"

#include "krylov/kernels.hpp"
#include "krylov/limits.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace krylov {
namespace {

double norm_of_entries(const double* entries, Index count) {
  return kernels::norm<double>(Eigen::Map<const Vector<double>>(entries, count));
}

std::shared_ptr<const SparseMatrix<double>> adopt(SparseMatrix<double>& matrix) {
  if (matrix.rows() == 0 || matrix.cols() == 0) throw Error("empty-input");
  check_size(static_cast<double>(matrix.rows()), static_cast<double>(matrix.cols()),
             static_cast<double>(matrix.nonZeros()));
  matrix.prune([](Index, Index, double value) { return value != 0; });
  if (!matrix.coeffs().allFinite()) throw Error("not-finite", {{"name", "matrix"}});
  auto owned = std::make_shared<SparseMatrix<double>>();
  owned->swap(matrix); // Eigen 3.4 cannot move a sparse matrix
  return owned;
}

void check_rhs(const Problem& problem) {
  if (problem.rhs.rows() != problem.matrix->rows() || problem.rhs.cols() == 0) {
    throw Error("wrong-length",
                {{"name", "rhs"},
                 {"expected", static_cast<double>(problem.matrix->rows())},
                 {"found", static_cast<double>(problem.rhs.cols() == 0 ? 0 : problem.rhs.rows())}});
  }
  if (!problem.rhs.allFinite()) throw Error("not-finite", {{"name", "rhs"}});
}

Problem with_solution(std::shared_ptr<const SparseMatrix<double>> matrix, Vector<double> solution) {
  Vector<double> b;
  kernels::multiply(*matrix, solution, b);
  Problem problem{std::move(matrix), b, std::move(solution)};
  check_rhs(problem);
  // Then A is singular, and the answer given is x = 0.
  if (b.isZero(0)) problem.solution.reset();
  return problem;
}

} // namespace

void check_size(double rows, double columns, double entries) {
  const double order = std::max(rows, columns);
  if (order > limits::unknowns) {
    throw Error("too-many-unknowns", {{"found", order}, {"most", limits::unknowns}});
  }
  if (entries > limits::entries) {
    throw Error("too-many-entries", {{"found", entries}, {"most", limits::entries}});
  }
}

Problem problem_solved_by(SparseMatrix<double> matrix, Vector<double> solution) {
  if (solution.size() != matrix.cols()) {
    throw Error("wrong-length", {{"name", "solution"},
                                 {"expected", static_cast<double>(matrix.cols())},
                                 {"found", static_cast<double>(solution.size())}});
  }
  return with_solution(adopt(matrix), std::move(solution));
}

Problem make_problem(SparseMatrix<double> matrix, std::optional<DenseMatrix<double>> rhs) {
  const auto A = adopt(matrix);
  if (!rhs) return with_solution(A, Vector<double>::Ones(A->cols()));
  // A right-hand side saved as a row can mean only one thing.
  if (rhs->rows() == 1 && A->rows() > 1) rhs->resize(rhs->cols(), 1);
  Problem problem{A, std::move(*rhs)};
  check_rhs(problem);
  return problem;
}

bool is_symmetric(const SparseMatrix<double>& matrix) {
  if (matrix.rows() != matrix.cols()) return false;
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (SparseMatrix<double>::InnerIterator entry(matrix, i); entry; ++entry) {
      const double difference = std::abs(entry.value() - matrix.coeff(entry.col(), i));
      if (difference > 4 * epsilon<double> * std::abs(entry.value())) return false;
    }
  }
  return true;
}

Description describe(const Problem& problem) {
  const SparseMatrix<double>& A = *problem.matrix;
  return {
      .rows = A.rows(),
      .columns = A.cols(),
      .nonzeros = A.nonZeros(),
      .rhs_columns = problem.rhs.cols(),
      .symmetric = is_symmetric(A),
      .solution_known = problem.solution.has_value(),
      .frobenius_norm = norm_of_entries(A.valuePtr(), A.nonZeros()),
      .rhs_norm = norm_of_entries(problem.rhs.data(), problem.rhs.size()),
  };
}

} // namespace krylov
