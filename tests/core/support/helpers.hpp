#pragma once

#include "catch.hpp"
#include "krylov/solve.hpp"

#include <algorithm>
#include <initializer_list>

namespace krylov::test {

using Dense = DenseMatrix<double>;
using Vec = Vector<double>;

inline Vec vec(std::initializer_list<double> entries) {
  return Eigen::Map<const Vec>(entries.begin(), static_cast<Index>(entries.size()));
}

inline Problem dense_problem(const Dense& A, const Dense& B) {
  return make_problem(A.sparseView(), B);
}

inline Problem named(const std::string& name, double size) {
  return built_in_problem({name, {{"size", size}}});
}

inline Dense t5() { return *named("poisson1d", 5).matrix; }
inline Vec e1() { return Vec::Unit(5, 0); }
inline Vec t5_solution() { return vec({5, 4, 3, 2, 1}) / 6; }

inline Dense random_dense(Index rows, Index columns, std::uint64_t seed) {
  return Random(seed).vector<double>(rows * columns).reshaped(rows, columns);
}

/// Well conditioned; symmetric positive definite if asked.
inline Dense random_matrix(Index n, std::uint64_t seed, bool symmetric) {
  Dense A = random_dense(n, n, seed);
  if (symmetric) A = (A + Dense(A.transpose())) / 2;
  return A + 2 * std::sqrt(static_cast<double>(n)) * Dense::Identity(n, n);
}

inline Experiment to_tolerance(Choice method, double tolerance) {
  return {.method = std::move(method), .stopping = {{"tolerance", tolerance}}};
}

inline std::vector<std::string> method_names() {
  std::vector<std::string> names;
  for (const MethodInfo& method : methods<double>()) names.push_back(method.name);
  return names;
}

inline std::string_view reason_of(const Result& result) { return info_of(result.reason).key; }

inline bool has_note(const Result& result, std::string_view key) {
  return std::any_of(result.notes.begin(), result.notes.end(),
                     [&](const Note& note) { return note.code.key() == key; });
}

inline double distance(const Dense& a, const Dense& b) {
  REQUIRE(a.rows() == b.rows());
  REQUIRE(a.cols() == b.cols());
  return (a - b).norm();
}

inline double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

struct Refusal {
  std::string code;
  Details details;

  [[nodiscard]] double number(const std::string& name) const {
    return std::get<double>(details.at(name));
  }
};

/// The error that `action` throws; its code is empty if there is none.
template <class Action> Refusal refusal(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return {error.what(), error.details()};
  }
  return {};
}

} // namespace krylov::test
