#include "krylov/analysis/matrix_spectra.hpp"

#include "krylov/algebra/dense.hpp"
#include "krylov/algebra/random.hpp"
#include "krylov/analysis/krylov_space.hpp"

#include <algorithm>

namespace krylov {
namespace {

Condition ratio_of(double largest, double least) {
  constexpr double most = 0.1 / epsilon<double>;
  if (!(largest < most * least)) return {most, Condition::Kind::at_least};
  return {largest / least, Condition::Kind::exact};
}

/// The extreme Ritz values of W A after some steps of Lanczos from a random vector.
std::optional<std::pair<double, double>> extreme_ritz_values(const LinearMap& A, const LinearMap& W,
                                                             Index order, Index steps) {
  std::vector<double> diagonal;
  std::vector<double> beside;
  Vector<Complex> previous = Vector<Complex>::Zero(order);
  Vector<Complex> q = Random(1).vector<Complex>(order);
  for (Index k = 0; k < steps; ++k) {
    Vector<Complex> z = W(q);
    const double length = std::sqrt(real(kernels::dot(q, z)));
    if (!std::isfinite(length)) return std::nullopt;
    if (length <= (k > 0 ? 1e-12 * std::abs(diagonal.back()) : 0)) break;
    if (k > 0) beside.push_back(length);
    kernels::scale(q, Complex(1 / length));
    kernels::scale(z, Complex(1 / length));
    Vector<Complex> next = A(z);
    kernels::add_scaled(next, Complex(-length), previous);
    diagonal.push_back(real(kernels::dot(z, next)));
    kernels::add_scaled(next, Complex(-diagonal.back()), q);
    previous = std::exchange(q, std::move(next));
  }
  if (diagonal.empty()) return std::nullopt;
  const std::vector<double> values = dense::tridiagonal_eigenvalues(diagonal, beside);
  return std::pair{values.front(), values.back()};
}

} // namespace

Vector<Complex> applied(const Operators& operators, const Vector<Complex>& v, bool preconditioned) {
  if (!preconditioned) return operators.multiply(v);
  return operators.placement().right_of_product() ? operators.multiply(operators.precondition(v))
                                                  : operators.precondition(operators.multiply(v));
}

bool Spectra::has_preconditioned() const {
  return plan_->placement().used() && plan_->facts().hold("!varying");
}

bool Spectra::self_adjoint(bool preconditioned) const {
  return plan_->facts().hold("symmetric") && (!preconditioned || plan_->placement().by_method());
}

Index Spectra::largest_order(bool preconditioned) const {
  if (plan_->facts().hold("complex")) return largest_dense_ / 2;
  return plan_->facts().hold("symmetric") && !preconditioned ? largest_dense_ * 3 / 2
                                                             : largest_dense_;
}

bool Spectra::small(bool preconditioned) const {
  const auto [shorter, longer] =
      std::minmax({plan_->problem().matrix.rows(), plan_->problem().matrix.columns()});
  const Index most = largest_order(preconditioned);
  return shorter <= most && longer <= most * most / shorter;
}

DenseMatrix<Complex> Spectra::dense_matrix(bool preconditioned) const {
  const Matrix& A = plan_->problem().matrix;
  if (!preconditioned) {
    DenseMatrix<Complex> all = A.dense().matrix();
    scaling::shift<Complex>({all.data(), static_cast<std::size_t>(all.size())},
                            plan_->operators().exponent());
    return all;
  }
  DenseMatrix<Complex> all(A.rows(), A.columns());
  for (Index j = 0; j < A.columns(); ++j) {
    all.col(j) = applied(plan_->operators(), Vector<Complex>::Unit(A.columns(), j), true);
  }
  return all;
}

const Spectra::Eigenvalues& Spectra::eigenvalues(bool preconditioned) {
  auto& known = eigenvalues_.at(preconditioned ? 1 : 0);
  if (known) return *known;
  const bool possible = plan_->facts().hold("!tall !wide") && small(preconditioned);
  Eigenvalues values = possible ? dense::eigenvalues(dense_matrix(preconditioned)) : std::nullopt;
  if (values && plan_->facts().hold("symmetric")) {
    // M^-1 A is similar to a symmetric matrix if either is definite, but the solver cannot know.
    const double noise = 1e-6 * std::max(std::abs(values->front()), std::abs(values->back()));
    if (std::all_of(values->begin(), values->end(),
                    [&](Complex value) { return std::abs(value.imag()) <= noise; })) {
      for (Complex& value : *values) value.imag(0);
    }
  }
  return known.emplace(std::move(values));
}

Condition Spectra::condition(bool preconditioned) {
  auto& known = conditions_.at(preconditioned ? 1 : 0);
  if (known) return *known;
  if (!small(preconditioned)) return known.emplace(estimate(preconditioned));
  if (self_adjoint(preconditioned) && eigenvalues(preconditioned)) {
    const std::vector<Complex>& values = *eigenvalues(preconditioned);
    const auto [least, largest] =
        std::minmax_element(values.begin(), values.end(),
                            [](Complex a, Complex b) { return std::abs(a) < std::abs(b); });
    return known.emplace(ratio_of(std::abs(*largest), std::abs(*least)));
  }
  const std::vector<double> values = dense::singular_values(dense_matrix(preconditioned));
  return known.emplace(ratio_of(values.front(), values.back()));
}

Condition Spectra::estimate(bool preconditioned) const {
  const Matrix& A = plan_->problem().matrix;
  const Operators& operators = plan_->operators();
  const double step_work =
      4.0 * static_cast<double>(A.nonzeros()) + 16.0 * static_cast<double>(A.rows());
  const auto steps =
      static_cast<Index>(std::clamp(limits::analysis_work / step_work, 20.0, 2000.0));
  const LinearMap unchanged = [](const Vector<Complex>& v) { return v; };

  if (self_adjoint(preconditioned)) {
    const LinearMap solve = [&](const Vector<Complex>& v) { return operators.precondition(v); };
    const auto ends =
        extreme_ritz_values([&](const Vector<Complex>& v) { return operators.multiply(v); },
                            preconditioned ? solve : unchanged, A.rows(), steps);
    // With both signs, the eigenvalue nearest to zero is not at an end.
    if (ends && ends->first * ends->second > 0) {
      return {std::max(ends->second / ends->first, ends->first / ends->second),
              Condition::Kind::estimate};
    }
  }
  const std::unique_ptr<Operators> adjoint = operators.adjoint();
  const bool wide = A.rows() < A.columns();
  const LinearMap normal = [&](const Vector<Complex>& v) -> Vector<Complex> {
    if (wide) return operators.multiply(adjoint->multiply(v));
    const Vector<Complex> image = applied(operators, v, preconditioned);
    if (!preconditioned || !operators.placement().by_method()) {
      return applied(*adjoint, image, preconditioned);
    }
    return adjoint->multiply(adjoint->precondition(image));
  };
  const auto [least, largest] =
      extreme_ritz_values(normal, unchanged, std::min(A.rows(), A.columns()), steps)
          .value_or(std::pair{0.0, 0.0});
  const double floor = 100 * epsilon<double> * largest;
  if (least <= floor) return {std::sqrt(0.01 / epsilon<double>), Condition::Kind::at_least};
  return {std::sqrt(largest / least), Condition::Kind::estimate};
}

} // namespace krylov
