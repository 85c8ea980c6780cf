#pragma once

#include "helpers.hpp"

namespace krylov::test {

/// IDR(s) depends on its random shadow space, so its figures are medians over this many seeds.
inline constexpr int seed_count = 21;

inline std::vector<Result> over_seeds(const Problem& problem, Experiment experiment) {
  std::vector<Result> results;
  for (int seed = 1; seed <= seed_count; ++seed) {
    experiment.method.options["seed"] = static_cast<double>(seed);
    results.push_back(solve(problem, experiment));
  }
  return results;
}

template <class Measure> double median_of(const std::vector<Result>& results, Measure measure) {
  std::vector<double> values;
  values.reserve(results.size());
  for (const Result& result : results) values.push_back(static_cast<double>(measure(result)));
  return median(values);
}

inline double median_products(const std::vector<Result>& results) {
  return median_of(results, [](const Result& result) { return result.cost.products; });
}

inline auto count_converged(const std::vector<Result>& results) {
  return std::count_if(results.begin(), results.end(),
                       [](const Result& result) { return result.status() == "converged"; });
}

} // namespace krylov::test
