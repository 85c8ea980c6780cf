#pragma once

#include "helpers.hpp"

#include <map>

namespace krylov::test {

/// Keeps the real part of every value that a run reports, in full.
struct Recorder final : Observer {
  std::map<std::string_view, std::vector<double>> scalars;
  std::map<std::string_view, std::vector<Dense>> vectors;
  std::map<std::string_view, Dense> matrices;
  std::vector<std::string_view> lines;

  Recorder(const Problem& problem, const Experiment& experiment)
      : run(Plan(problem, experiment).run(0)) {}

  Recorder& to_end() {
    while (!run.finished()) run.step(this);
    return *this;
  }

  /// The first `count` values of a vector, side by side.
  [[nodiscard]] Dense columns(std::string_view name, Index count) const {
    Dense all(vectors.at(name).at(0).rows(), count);
    for (Index j = 0; j < count; ++j) all.col(j) = vectors.at(name).at(j);
    return all;
  }

  void scalar(Symbol symbol, Complex value) override {
    scalars[symbol.name].push_back(value.real());
  }
  void vector(Symbol symbol, Entries entries) override {
    vectors[symbol.name].push_back(entries.real);
  }
  void component(std::string_view name, Index row, Complex value) override {
    Dense changed = vectors.at(name).back();
    changed(row) = value.real();
    vectors[name].push_back(changed);
  }
  void entry(std::string_view name, Index row, Index column, Complex value) override {
    Dense& M = matrices[name];
    M.conservativeResizeLike(
        Dense::Zero(std::max(M.rows(), row + 1), std::max(M.cols(), column + 1)));
    M(row, column) = value.real();
  }
  void forget(std::string_view name) override { matrices.erase(name); }
  void line(std::string_view id, const Cost& /*so_far*/) override { lines.push_back(id); }

  Run run;
};

} // namespace krylov::test
