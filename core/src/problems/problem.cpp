#include "krylov/problems/problem.hpp"

#include "krylov/algebra/conditioning.hpp"
#include "krylov/algebra/kernels.hpp"
#include "krylov/algebra/random.hpp"
#include "krylov/base/limits.hpp"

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

/// A vector saved as a row can mean only one thing.
void stand_up(Entries& vector, Index rows) {
  if (vector.rows() != 1 || rows == 1) return;
  vector.real.resize(vector.real.size(), 1);
  vector.imaginary.resize(vector.imaginary.size(), 1);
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
  // What is left of a sum that cancels is rounding noise, and as a rule has no solution.
  if (is_null_vector(matrix, solution)) b = {DenseMatrix<double>::Zero(matrix.rows(), 1)};
  Problem problem = checked(std::move(matrix), std::move(b));
  // Otherwise there are many solutions, and a method has no reason to find this one.
  if (problem.rhs.norm() > 0 && problem.matrix.rows() >= problem.matrix.columns()) {
    problem.solution = exact;
  }
  return problem;
}

Problem make_problem(Matrix matrix, std::optional<Entries> rhs) {
  if (!rhs) {
    Problem problem = problem_solved_by(matrix, Vector<double>::Ones(matrix.columns()));
    problem.rows_add_to_zero = problem.rhs.norm() == 0;
    return problem;
  }
  stand_up(*rhs, matrix.rows());
  return checked(std::move(matrix), std::move(*rhs));
}

Problem with_rhs(const Problem& problem, Entries rhs) {
  Problem changed = make_problem(problem.matrix, std::move(rhs));
  changed.grid = problem.grid;
  return changed;
}

Problem negated(Problem problem) {
  problem.matrix = problem.matrix.visit([]<class Scalar>(const Matrix::Shared<Scalar>& A) {
    return Matrix(SparseMatrix<Scalar>(-*A));
  });
  // Subtracting, unlike a change of sign, leaves no negative zeros to be shown.
  for (DenseMatrix<double>* part : {&problem.rhs.real, &problem.rhs.imaginary}) {
    for (Index place = 0; place < part->size(); ++place) (*part)(place) = 0 - (*part)(place);
  }
  return problem;
}

Problem with_rows_scaled(Problem problem) {
  const Scales scales = largest_in_rows(problem.matrix);
  problem.matrix = divided_by(problem.matrix, scales);
  problem.rhs = divided_by(std::move(problem.rhs), scales.rows);
  if (!problem.rhs.finite()) throw Error("not-finite", {{"name", "rhs"}});
  return problem;
}

Problem with_consistent_rhs(const Problem& problem) {
  Problem changed =
      problem_solved_by(problem.matrix, Random(1).vector<double>(problem.matrix.columns()));
  changed.grid = problem.grid;
  return changed;
}

Entries generated(const Choice& choice, Index rows) {
  struct Generator {
    std::string name;
    std::vector<OptionSpec> options;
  };
  static const std::vector<Generator> generators{
      {"zeros", {}},
      {"ones", {}},
      {"random", {seed_option(), integer_option("columns", 1, 1, 1000)}}};
  const Settings settings(choice, find_named(generators, choice.name, "not-a-choice").options);
  if (choice.name != "random") {
    return {DenseMatrix<double>::Constant(rows, 1, choice.name == "ones" ? 1 : 0)};
  }
  const Index columns = settings.integer("columns");
  check_size(0, 0, static_cast<double>(rows) * static_cast<double>(columns));
  return {Random(settings.seed()).vector<double>(rows * columns).reshaped(rows, columns)};
}

Vector<double> start_for(const Problem& problem, Entries X0) {

  const Index rows = problem.matrix.columns();
  const Index columns = problem.rhs.columns();
  stand_up(X0, rows);
  if (X0.rows() != rows) {
    throw Error("wrong-length", {{"name", "x0"},
                                 {"expected", static_cast<double>(rows)},
                                 {"found", static_cast<double>(X0.rows())}});
  }
  if (X0.columns() != 1 && X0.columns() != columns) {
    throw Error("start-columns", {{"expected", static_cast<double>(columns)},
                                  {"found", static_cast<double>(X0.columns())}});
  }
  if (X0.complex() && !problem.matrix.complex()) throw Error("complex-start");
  const std::vector<double> given = X0.interleaved();
  Vector<double> list(std::ssize(given) * (columns / X0.columns()));
  for (Index i = 0; i < list.size(); ++i) list[i] = given[i % std::ssize(given)];
  return list;
}

Description describe(const Problem& problem) {
  const Matrix& A = problem.matrix;
  const bool symmetric = A.symmetric();
  const bool hermitian = A.complex() ? A.hermitian() : symmetric;
  constexpr double a_moment = 2e6;
  const bool unique = problem.solution && !is_proved_singular(A, a_moment);
  return {
      .rows = A.rows(),
      .columns = A.columns(),
      .nonzeros = A.nonzeros(),
      .rhs_columns = problem.rhs.columns(),
      .complex = A.complex(),
      .symmetric = symmetric,
      .hermitian = hermitian,
      .solution_known = unique,
      .frobenius_norm = A.visit([]<class Scalar>(const Matrix::Shared<Scalar>& stored) {
        return kernels::norm<Scalar>(
            Eigen::Map<const Vector<Scalar>>(stored->valuePtr(), stored->nonZeros()));
      }),
      .rhs_norm = problem.rhs.norm(),
      .mirrored_up_to_rounding = (symmetric || hermitian) && !A.mirrored_exactly(),
  };
}

} // namespace krylov
