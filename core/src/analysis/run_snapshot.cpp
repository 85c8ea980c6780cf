#include "krylov/analysis/run_analysis.hpp"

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

bool stands_apart(PreconditionerPlacement M) {
  return M.by_method() && M.side != PreconditionerSide::left;
}

} // namespace

Index RunSnapshot::iteration() const {
  const auto& stops = analysis_->history().stops();
  const auto passed =
      std::partition_point(stops.begin(), stops.end(), [&](const TraceHistory::Stop& stop) {
        return stop.position <= position_;
      });
  return std::max<Index>(passed - stops.begin() - 1, 0);
}

RunSnapshot RunSnapshot::settled() const {
  const auto& stops = analysis_->history().stops();
  return {*analysis_, stops.empty() ? position_ : std::min(position_, stops[iteration()].position)};
}

Index RunSnapshot::iteration_products() const {
  const auto& stops = analysis_->history().stops();
  return stops.empty()
             ? 0
             : static_cast<Index>(stops[iteration()].cost.products - stops[0].cost.products);
}

const Settings& RunSnapshot::settings() const { return analysis_->plan().settings(); }
Index RunSnapshot::unknowns() const { return analysis_->plan().problem().matrix.columns(); }
std::string_view RunSnapshot::last_line() const { return analysis_->history().line_at(position_); }
double RunSnapshot::rounding() const { return analysis_->systems().rounding(); }
double RunSnapshot::above_noise(double relative_norm) const {
  return relative_norm + 100 * std::sqrt(rounding());
}
double RunSnapshot::residual(Index iterations) const {
  return scalars("estimate").at(iterations).real();
}

std::optional<TrueResidual> RunSnapshot::true_residual(Index iterations) const {
  return analysis_->true_residuals().at(iterations);
}

std::vector<Complex> RunSnapshot::scalars(std::string_view name) const {
  return analysis_->history().scalars(name, position_);
}

std::optional<Complex> RunSnapshot::scalar(std::string_view name) const {
  const std::vector<Complex> all = scalars(name);
  return all.empty() ? std::nullopt : std::optional(all.back());
}

std::vector<Index> RunSnapshot::subscripts(std::string_view name) const {
  return analysis_->history().subscripts(name, position_);
}

std::optional<Vector<Complex>> RunSnapshot::vector(std::string_view name,
                                                   std::optional<Index> subscript) const {
  const auto entries = analysis_->history().latest(name, subscript, position_);
  return entries ? std::optional(entries->column<Complex>(0)) : std::nullopt;
}

std::optional<DenseMatrix<Complex>> RunSnapshot::block(std::string_view name) const {
  const auto entries = analysis_->history().latest(name, std::nullopt, position_);
  return entries ? std::optional(entries->matrix()) : std::nullopt;
}

std::optional<DenseMatrix<Complex>> RunSnapshot::small_matrix(std::string_view name) const {
  return analysis_->history().matrix(name, limits::ritz_values, position_);
}

Vector<Complex> RunSnapshot::apply(const Vector<Complex>& v) const {
  return applied(analysis_->plan().operators(), v, !stands_apart(analysis_->plan().placement()));
}

Vector<Complex> RunSnapshot::precondition(const Vector<Complex>& v) const {
  return stands_apart(analysis_->plan().placement()) ? analysis_->plan().operators().precondition(v)
                                                     : v;
}

std::optional<TrueResidual> RunSnapshot::twin(const Choice& method, Index iterations) const {
  return analysis_->twin(method).at(iterations);
}

std::optional<double> RunSnapshot::twin_residual(const Choice& method, Index iterations) const {
  return analysis_->twin_residual(method, iterations);
}

const KrylovSpace* RunSnapshot::krylov_space(Index steps) const {
  const auto count = static_cast<double>(std::min(steps, unknowns()));
  const double entries = count * static_cast<double>(unknowns());
  const bool too_large =
      count > limits::ritz_values || 2 * entries * sizeof(Complex) > limits::history_bytes;
  if (too_large || analysis_->plan().facts().hold("varying")) return nullptr;
  KrylovSpace& space = analysis_->krylov_space();
  space.grow_to(steps);
  return &space;
}

std::optional<DenseMatrix<Complex>> RunSnapshot::hessenberg() const {
  const RunSnapshot run = settled();
  switch (analysis_->theory().ritz) {
  case Ritz::reported:
    return run.small_matrix("H");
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

std::optional<Index> RunSnapshot::distinct_eigenvalues() const {
  if (analysis_->plan().facts().hold("varying")) return std::nullopt;
  const auto found = analysis_->spectra().distinct(analysis_->spectra().has_preconditioned());
  return found && found->certain ? std::optional(found->count) : std::nullopt;
}

} // namespace krylov
