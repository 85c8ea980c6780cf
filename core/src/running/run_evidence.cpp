#include "run_evidence.hpp"

#include "krylov/algebra/equilibration.hpp"
#include "krylov/algebra/random.hpp"

#include <algorithm>
#include <cmath>

namespace krylov {
namespace {

Vector<double> sizes_in(const Entries& entries, Index column) {
  if (!entries.complex()) return entries.real.col(column).cwiseAbs();
  return entries.column<Complex>(column).cwiseAbs();
}

} // namespace

Entries rhs_of(const Problem& problem, const Ending& ending) {
  return problem.rhs.some_columns(ending.column, ending.x.columns());
}

double rounding_over_residual(const Problem& problem, const Ending& ending) {
  const Entries B = rhs_of(problem, ending);
  double worst = 0;
  double ratio = 0;
  for (Index j = 0; j < B.columns(); ++j) {
    const double residual = ending.residual.some_columns(j, 1).norm();
    const double relative = residual / B.some_columns(j, 1).norm();
    if (!(relative > worst)) continue;
    worst = relative;
    const Vector<double> terms =
        absolute_product(problem.matrix, sizes_in(ending.x, j)) + sizes_in(B, j);
    ratio = ending.rounding * (kernels::norm(terms) / residual);
  }
  return std::isfinite(ratio) ? ratio : 0;
}

bool is_least_squares(const Matrix& A, const Ending& ending) {
  const double bar = std::clamp(ending.tolerance, 1e3 * ending.rounding, 1e-3);
  const auto entries = A.as_complex();
  const double size = kernels::norm(absolute_product(A, Vector<double>::Ones(A.columns()))) /
                      std::sqrt(static_cast<double>(A.rows()));
  for (Index j = 0; j < ending.residual.columns(); ++j) {
    Vector<Complex> r = ending.residual.column<Complex>(j);
    const double length = kernels::norm(r);
    if (length == 0) continue;
    kernels::scale(r, Complex(1 / length));
    Vector<Complex> normal;
    kernels::multiply(SparseMatrix<Complex>(entries->adjoint()), r, normal);
    if (!(kernels::norm(normal) <= bar * size)) return false;
  }
  return true;
}

double stretch_of_preconditioner(const Plan& plan) {
  const auto stretch = [&](Vector<Complex>& v) {
    const double before = kernels::norm(v);
    v = plan.operators().multiply_preconditioned(v);
    return kernels::norm(v) / before;
  };
  const Index n = plan.problem().matrix.rows();
  Vector<Complex> v = vector_cast<Complex>(Random(1).vector<double>(n));
  double most = stretch(v);
  double least = most;
  constexpr Index samples = 16;
  for (Index sample = 0; sample <= samples; ++sample) {
    v.setUnit(sample * (n - 1) / samples);
    const double factor = stretch(v);
    most = std::max(most, factor);
    least = std::min(least, factor);
  }
  return most / least;
}

} // namespace krylov
