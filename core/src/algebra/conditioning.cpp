#include "krylov/algebra/conditioning.hpp"

#include "band_qr.hpp"
#include "krylov/algebra/random.hpp"

namespace krylov {
namespace {

constexpr double largest_condition = 1e20;
/// What scaling and copying a matrix costs for each entry, in the units of `work`.
constexpr double work_for_entry = 32;

bool affords_a_copy(const Matrix& A, double work) {
  return work_for_entry * static_cast<double>(A.nonzeros() + A.rows() + A.columns()) <= work;
}

/// Scaling keeps the pattern, which decides the cost. So this is known before any copy is made.
bool affords_factorising(const Matrix& A, double work) {
  if (!affords_a_copy(A, work)) return false;
  if (A.rows() < A.columns()) return true; // its transpose decides
  return A.visit([&]<class Scalar>(const Matrix::Shared<Scalar>& stored) {
    return BandQr<Scalar>(*stored).work() <= work;
  });
}

/// By the power method, for an `action` that multiplies by a Hermitian semidefinite matrix.
template <class Scalar, class Action> double root_of_largest_eigenvalue(Index size, Action action) {
  constexpr int steps = 8;
  Vector<Scalar> v = Random(1).vector<Scalar>(size);
  double length = kernels::norm(v);
  for (int step = 0; step < steps && length > 0; ++step) {
    kernels::scale(v, Scalar(1 / length));
    action(v);
    length = kernels::norm(v);
  }
  return std::sqrt(length);
}

/// For entries of at most about 1, and no fewer rows than columns.
template <class Scalar> double condition_of_tall(const SparseMatrix<Scalar>& A) {
  BandQr<Scalar> qr(A);
  const SparseMatrix<Scalar> adjoint = A.adjoint();
  const double largest = root_of_largest_eigenvalue<Scalar>(A.cols(), [&](Vector<Scalar>& v) {
    Vector<Scalar> product;
    kernels::multiply(A, v, product);
    kernels::multiply(adjoint, product, v);
  });
  if (largest == 0) return largest_condition;
  qr.factorise(largest / largest_condition, Vector<Scalar>::Zero(A.rows()));
  const double inverse = root_of_largest_eigenvalue<Scalar>(A.cols(), [&](Vector<Scalar>& v) {
    qr.solve_adjoint(v);
    qr.solve(v);
  });
  const double condition = largest * inverse;
  return condition < largest_condition ? std::max(condition, 1.0) : largest_condition;
}

/// The damped least-squares solution leaves a residual that the damping cannot account for.
template <class Scalar>
bool misses_range(const SparseMatrix<Scalar>& A, const Entries& B, double work) {
  constexpr double damping = 1e-11;
  BandQr<Scalar> qr(A);
  for (Index j = 0; j < B.columns(); ++j) {
    work -= qr.work();
    if (work < 0) return false;
    Vector<Scalar> b = B.column<Scalar>(j);
    const double length = kernels::norm(b);
    if (!std::isnormal(length)) continue;
    kernels::scale(b, Scalar(1 / length));
    Vector<Scalar> x = qr.factorise(damping, b);
    qr.solve(x);
    Vector<Scalar> r;
    kernels::multiply(A, x, r);
    kernels::add_scaled(r, Scalar(-1), b);
    if (kernels::norm(r) > 1e3 * damping * (1 + kernels::norm(x))) return true;
  }
  return false;
}

/// Whether a sum is zero but for rounding, given the sum of the sizes of its terms.
bool cancels(Complex sum, double terms) {
  return std::isfinite(terms) && std::abs(sum) / (4 * epsilon<double>) <= terms;
}

Matrix transposed(const Matrix& A) {
  return A.visit([]<class Scalar>(const Matrix::Shared<Scalar>& stored) {
    return Matrix(SparseMatrix<Scalar>(stored->adjoint()));
  });
}

} // namespace

std::optional<double> condition_of(const Matrix& A, double work) {
  if (!affords_factorising(A, work)) return std::nullopt;
  if (A.rows() < A.columns()) return condition_of(transposed(A), work);
  Scales uniform = largest_in_rows(A);
  uniform.rows.setConstant(uniform.rows.maxCoeff());
  return divided_by(A, uniform).visit([](const auto& stored) {
    return condition_of_tall(*stored);
  });
}

std::optional<double> equilibrated_condition_of(const Matrix& A, double work) {
  if (!affords_factorising(A, work)) return std::nullopt;
  const auto condition = condition_of(divided_by(A, largest_in_rows_then_columns(A)), work);
  if (!condition || *condition < 1 / std::sqrt(epsilon<double>)) return condition;
  const Scales means = geometric_means(A);
  // Past this, a scaled entry could overflow.
  if (spread_of(means.rows) * spread_of(means.columns) > 1e200) return condition;
  return std::min(*condition, condition_of(divided_by(A, means), work).value_or(*condition));
}

bool is_null_vector(const Matrix& A, const Vector<double>& v) {
  const Vector<double> terms = absolute_product(A, v.cwiseAbs());
  return A.visit([&]<class Scalar>(const Matrix::Shared<Scalar>& stored) {
    Vector<Scalar> product;
    kernels::multiply(*stored, vector_cast<Scalar>(v), product);
    for (Index i = 0; i < product.size(); ++i) {
      if (!cancels(product[i], terms[i])) return false;
    }
    return true;
  });
}

bool is_plainly_singular(const Matrix& A) {
  if (A.rows() != A.columns()) return false;
  const Vector<double> ones = Vector<double>::Ones(A.rows());
  if (absolute_product(A, ones).minCoeff() == 0 || is_null_vector(A, ones)) return true;
  // A transposed copy would double the memory of a large matrix.
  Vector<Complex> sums = Vector<Complex>::Zero(A.columns());
  Vector<double> terms = Vector<double>::Zero(A.columns());
  A.visit([&](const auto& stored) {
    for (Index place = 0; place < stored->nonZeros(); ++place) {
      sums[stored->innerIndexPtr()[place]] += stored->valuePtr()[place];
      terms[stored->innerIndexPtr()[place]] += std::abs(stored->valuePtr()[place]);
    }
  });
  bool all_cancel = true;
  for (Index j = 0; j < A.columns(); ++j) all_cancel = all_cancel && cancels(sums[j], terms[j]);
  return all_cancel || terms.minCoeff() == 0;
}

bool is_proved_inconsistent(const Matrix& A, const Entries& B, double work) {
  if (!affords_a_copy(A, work)) return false;
  const auto shows_it = [&](const Scales& scales) {
    return divided_by(A, scales).visit([&](const auto& stored) {
      return misses_range(*stored, divided_by(B, scales.rows), work);
    });
  };
  if (!shows_it(largest_in_rows_then_columns(A))) return false;
  // Either scaling may have left a small singular value that only looks like zero.
  Scales means = geometric_means(A);
  if (spread_of(means.rows) * spread_of(means.columns) > 1e200) return true;
  means.rows *= largest_in_rows(divided_by(A, means)).rows.maxCoeff();
  return shows_it(means);
}

} // namespace krylov
