#include "krylov/analysis/inquiry.hpp"

#include <algorithm>

namespace krylov {
namespace {

/// The Lanczos matrix that the recurrences of CG and BiCG stand for.
DenseMatrix<Complex> tridiagonal_from(const std::vector<Complex>& alpha,
                                      const std::vector<Complex>& beta) {
  const Index k = std::ssize(alpha);
  DenseMatrix<Complex> T = DenseMatrix<Complex>::Zero(k + 1, k);
  for (Index j = 0; j < k; ++j) {
    T(j, j) = 1.0 / alpha[j] + (j > 0 ? beta[j - 1] / alpha[j - 1] : 0);
    if (j >= std::ssize(beta) || beta[j] == 0.0) continue;
    T(j + 1, j) = std::sqrt(std::abs(beta[j])) / std::abs(alpha[j]);
    if (j + 1 < k) T(j, j + 1) = beta[j] / (alpha[j] * alpha[j] * T(j + 1, j));
  }
  return T;
}

} // namespace

Index Evidence::iteration() const {
  const auto& stops = inquiry_->archive().stops();
  const auto passed =
      std::partition_point(stops.begin(), stops.end(),
                           [&](const Archive::Stop& stop) { return stop.position <= position_; });
  return std::max<Index>(passed - stops.begin() - 1, 0);
}

Evidence Evidence::settled() const {
  const auto& stops = inquiry_->archive().stops();
  return {*inquiry_, stops.empty() ? position_ : std::min(position_, stops[iteration()].position)};
}

Index Evidence::iteration_products() const {
  const auto& stops = inquiry_->archive().stops();
  return stops.empty()
             ? 0
             : static_cast<Index>(stops[iteration()].cost.products - stops[0].cost.products);
}

const Settings& Evidence::settings() const { return inquiry_->plan().settings(); }
Index Evidence::unknowns() const { return inquiry_->plan().problem().matrix.columns(); }
std::string_view Evidence::last_line() const { return inquiry_->archive().line_at(position_); }
double Evidence::rounding() const { return inquiry_->task().rounding(); }
double Evidence::above_noise(double relative_norm) const {
  return relative_norm + 100 * std::sqrt(rounding());
}
double Evidence::residual(Index iterations) const {
  return scalars("estimate").at(iterations).real();
}

std::vector<Complex> Evidence::scalars(std::string_view name) const {
  return inquiry_->archive().scalars(name, position_);
}

std::optional<Complex> Evidence::scalar(std::string_view name) const {
  const std::vector<Complex> all = scalars(name);
  return all.empty() ? std::nullopt : std::optional(all.back());
}

std::vector<Index> Evidence::subscripts(std::string_view name) const {
  return inquiry_->archive().subscripts(name, position_);
}

std::optional<Vector<Complex>> Evidence::vector(std::string_view name,
                                                std::optional<Index> subscript) const {
  const auto entries = inquiry_->archive().latest(name, subscript, position_);
  return entries ? std::optional(entries->column<Complex>(0)) : std::nullopt;
}

std::optional<DenseMatrix<Complex>> Evidence::block(std::string_view name) const {
  const auto entries = inquiry_->archive().latest(name, std::nullopt, position_);
  return entries ? std::optional(entries->matrix()) : std::nullopt;
}

Vector<Complex> Evidence::apply(const Vector<Complex>& v) const {
  return applied(inquiry_->plan().operators(), v, inquiry_->plan().side() != Side::inside);
}

Vector<Complex> Evidence::precondition(const Vector<Complex>& v) const {
  return inquiry_->plan().side() == Side::inside ? inquiry_->plan().operators().precondition(v) : v;
}

std::optional<double> Evidence::twin_residual(const Choice& method, Index iterations) const {
  return inquiry_->twin_residual(method, iterations);
}

const KrylovSpace* Evidence::krylov_space(Index steps) const {
  const auto count = static_cast<double>(std::min(steps, unknowns()));
  const double entries = count * static_cast<double>(unknowns());
  const bool too_large =
      count > limits::ritz_values || 2 * entries * sizeof(Complex) > limits::archive_bytes;
  if (too_large || inquiry_->plan().facts().hold("varying")) return nullptr;
  KrylovSpace& space = inquiry_->krylov_space();
  space.grow_to(steps);
  return &space;
}

std::optional<DenseMatrix<Complex>> Evidence::hessenberg() const {
  const Evidence run = settled();
  switch (inquiry_->plan().method().theory.ritz) {
  case Ritz::reported:
    return inquiry_->archive().matrix("H", limits::ritz_values, run.position_);
  case Ritz::coefficients:
    if (iteration() > limits::ritz_values) break;
    return tridiagonal_from(run.scalars("alpha"), run.scalars("beta"));
  case Ritz::reference:
    if (const KrylovSpace* space = krylov_space(iteration())) return space->hessenberg(iteration());
    break;
  case Ritz::none:
    break;
  }
  return std::nullopt;
}

std::optional<Index> Evidence::distinct_eigenvalues() const {
  if (inquiry_->plan().facts().hold("varying")) return std::nullopt;
  const auto& values = inquiry_->spectra().eigenvalues(inquiry_->spectra().has_preconditioned());
  if (!values) return std::nullopt;
  const double noise =
      64 * epsilon<double> * std::max(std::abs(values->front()), std::abs(values->back()));
  Index count = 1;
  for (std::size_t i = 1; i < values->size(); ++i) {
    count += std::abs((*values)[i] - (*values)[i - 1]) > noise ? 1 : 0;
  }
  return count;
}

} // namespace krylov
