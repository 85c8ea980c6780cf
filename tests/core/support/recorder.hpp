#pragma once

#include "helpers.hpp"

#include <map>

namespace krylov::test {

/// Keeps every value that a run reports, in full.
struct Recorder final : Observer<double> {
  std::map<std::string_view, std::vector<double>> scalars;
  std::map<std::string_view, std::vector<Vec>> vectors;
  std::map<std::string_view, Dense> matrices;
  std::vector<std::string_view> lines;

  Recorder(const Problem& problem, const Experiment& experiment)
      : run(Plan(problem, experiment).run(0)) {}

  Recorder& to_end() {
    Trace<double> trace(*this);
    while (!run.finished()) run.step(trace);
    return *this;
  }

  /// The first `count` values of a vector, side by side.
  [[nodiscard]] Dense columns(std::string_view name, Index count) const {
    Dense all(run.system().size(), count);
    for (Index j = 0; j < count; ++j) all.col(j) = vectors.at(name).at(j);
    return all;
  }

  void scalar(Symbol symbol, double value) override { scalars[symbol.name].push_back(value); }
  void vector(Symbol symbol, std::span<const double> entries) override {
    vectors[symbol.name].emplace_back(
        Eigen::Map<const Vec>(entries.data(), static_cast<Index>(entries.size())));
  }
  void entry(std::string_view name, Index row, Index column, double value) override {
    Dense& M = matrices[name];
    M.conservativeResizeLike(
        Dense::Zero(std::max(M.rows(), row + 1), std::max(M.cols(), column + 1)));
    M(row, column) = value;
  }
  void forget(std::string_view name) override { matrices.erase(name); }
  void line(std::string_view id) override { lines.push_back(id); }

  Run<double> run;
};

} // namespace krylov::test
