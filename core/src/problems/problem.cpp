#include "krylov/problem.hpp"

#include "krylov/kernels.hpp"

#include <utility>

namespace krylov {
namespace {

Problem checked(Matrix matrix, Entries rhs) {
  if (rhs.rows() != matrix.rows() || rhs.columns() == 0) {
    throw Error("wrong-length",
                {{"name", "rhs"},
                 {"expected", static_cast<double>(matrix.rows())},
                 {"found", static_cast<double>(rhs.columns() == 0 ? 0 : rhs.rows())}});
  }
  if (!rhs.finite()) throw Error("not-finite", {{"name", "rhs"}});
  // A wide matrix makes the solutions longer than the right-hand sides.
  check_size(0, 0, static_cast<double>(matrix.columns()) * static_cast<double>(rhs.columns()));
  if (rhs.complex() && !matrix.complex()) matrix = *matrix.as_complex();
  if (matrix.complex() && !rhs.complex()) rhs.imaginary.setZero(rhs.rows(), rhs.columns());
  return {std::move(matrix), std::move(rhs)};
}

} // namespace

Problem problem_solved_by(Matrix matrix, const Vector<double>& solution) {
  const Entries exact =
      Entries::from_list({solution.data(), static_cast<std::size_t>(solution.size())},
                         matrix.columns(), 1, false, "solution");
  Entries b = matrix.visit([&]<class Scalar>(const Matrix::Shared<Scalar>& A) {
    Vector<Scalar> product;
    kernels::multiply(*A, exact.column<Scalar>(0), product);
    return Entries::of(product);
  });
  Problem problem = checked(std::move(matrix), std::move(b));
  // Otherwise there are many solutions, and a method has no reason to find this one.
  if (problem.rhs.norm() > 0 && problem.matrix.rows() >= problem.matrix.columns()) {
    problem.solution = exact;
  }
  return problem;
}

Problem make_problem(Matrix matrix, std::optional<Entries> rhs) {
  if (!rhs) return problem_solved_by(matrix, Vector<double>::Ones(matrix.columns()));
  if (rhs->rows() == 1 &&
      matrix.rows() > 1) { // a right-hand side saved as a row can mean only one thing
    rhs->real.resize(rhs->real.size(), 1);
    rhs->imaginary.resize(rhs->imaginary.size(), 1);
  }
  return checked(std::move(matrix), std::move(*rhs));
}

Problem with_rhs(const Problem& problem, Entries rhs) {
  Problem changed = make_problem(problem.matrix, std::move(rhs));
  changed.grid = problem.grid;
  return changed;
}

Description describe(const Problem& problem) {
  const Matrix& A = problem.matrix;
  return {
      .rows = A.rows(),
      .columns = A.columns(),
      .nonzeros = A.nonzeros(),
      .rhs_columns = problem.rhs.columns(),
      .complex = A.complex(),
      .symmetric = A.symmetric(),
      .hermitian = A.hermitian(),
      .solution_known = problem.solution.has_value(),
      .frobenius_norm = A.visit([]<class Scalar>(const Matrix::Shared<Scalar>& stored) {
        return kernels::norm<Scalar>(
            Eigen::Map<const Vector<Scalar>>(stored->valuePtr(), stored->nonZeros()));
      }),
      .rhs_norm = problem.rhs.norm(),
  };
}

} // namespace krylov
