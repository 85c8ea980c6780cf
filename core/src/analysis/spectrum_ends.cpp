#include "krylov/analysis/spectrum_ends.hpp"

#include "krylov/algebra/dense.hpp"
#include "krylov/algebra/kernels.hpp"
#include "krylov/algebra/random.hpp"

#include <utility>

namespace krylov {

std::optional<SpectrumEnds> spectrum_ends(const LinearMap& A, const LinearMap& W, Index order,
                                          Index steps) {
  std::vector<double> diagonal;
  std::vector<double> beside;
  Vector<Complex> previous = Vector<Complex>::Zero(order);
  Vector<Complex> q = Random(1).vector<Complex>(order);
  const double sign = real(kernels::dot(q, W(q))) < 0 ? -1 : 1;
  for (Index k = 0; k < steps; ++k) {
    Vector<Complex> z = W(q);
    const double length = std::sqrt(sign * real(kernels::dot(q, z)));
    if (!std::isfinite(length)) return std::nullopt;
    if (length <= (k > 0 ? 1e-12 * std::abs(diagonal.back()) : 0)) break;
    if (k > 0) beside.push_back(length);
    kernels::scale(q, Complex(1 / length));
    kernels::scale(z, Complex(sign / length));
    Vector<Complex> next = A(z);
    kernels::add_scaled(next, Complex(-length), previous);
    diagonal.push_back(real(kernels::dot(z, next)));
    kernels::add_scaled(next, Complex(-diagonal.back()), q);
    previous = std::exchange(q, std::move(next));
  }
  if (diagonal.empty() || !std::isfinite(diagonal.back())) return std::nullopt;

  const auto ends_after = [&](Index count) -> std::pair<double, double> {
    const std::vector<double> values = dense::tridiagonal_eigenvalues(
        {diagonal.begin(), diagonal.begin() + count}, {beside.begin(), beside.begin() + count - 1});
    return std::minmax({sign * values.front(), sign * values.back()});
  };
  const Index taken = std::ssize(diagonal);
  const auto [lowest, highest] = ends_after(taken);
  if (taken < steps) return SpectrumEnds{lowest, highest, taken, true};
  const auto [was_lowest, was_highest] = ends_after((taken + 1) / 2);
  const auto stayed = [](double now, double was) {
    return std::abs(now - was) <= 0.01 * std::abs(now);
  };
  return SpectrumEnds{lowest, highest, taken,
                      stayed(lowest, was_lowest) && stayed(highest, was_highest)};
}

} // namespace krylov
