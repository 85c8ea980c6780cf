#pragma once

#include "catch.hpp"
#include "krylov/algebra/random.hpp"
#include "krylov/running/solve.hpp"

#include <algorithm>
#include <initializer_list>

namespace krylov::test {

using Dense = DenseMatrix<double>;
using Vec = Vector<double>;

inline Vec vec(std::initializer_list<double> entries) {
  return Eigen::Map<const Vec>(entries.begin(), static_cast<Index>(entries.size()));
}

inline Matrix sparse(const Dense& A) { return SparseMatrix<double>(A.sparseView()); }

inline Problem dense_problem(const Dense& A, const Dense& B) {
  return make_problem(sparse(A), Entries{B});
}

inline Problem complex_problem(const Entries& A, const Entries& B) {
  return make_problem(SparseMatrix<Complex>(A.matrix().sparseView()), B);
}

inline Problem named(const std::string& name, double size) {
  return built_in_problem({name, {{"size", size}}});
}

inline Dense t5() { return named("poisson1d", 5).matrix.real(); }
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

inline Problem random_problem(std::uint64_t seed, bool symmetric, Index columns = 1,
                              Index order = 24) {
  return dense_problem(random_matrix(order, seed, symmetric),
                       random_dense(order, columns, seed + 100));
}

/// Hermitian positive definite if asked.
inline Problem random_complex_problem(std::uint64_t seed, bool hermitian, Index columns = 1) {
  constexpr Index order = 24;
  Dense imaginary = random_dense(order, order, seed + 50) / 4;
  if (hermitian) imaginary -= Dense(imaginary.transpose());
  return complex_problem(
      {random_matrix(order, seed, hermitian), imaginary},
      {random_dense(order, columns, seed + 100), random_dense(order, columns, seed + 200)});
}

inline Experiment for_iterations(Choice method, Index count) {
  return {.method = std::move(method),
          .stopping = {{"tolerance", 0.0}, {"maxIterations", static_cast<double>(count)}}};
}

inline Experiment to_tolerance(Choice method, double tolerance) {
  return {.method = std::move(method), .stopping = {{"tolerance", tolerance}}};
}

inline std::vector<std::string> method_names() {
  std::vector<std::string> names;
  for (const MethodDescription& method : method_registry()) names.push_back(method.name);
  return names;
}

inline const MethodDefinition& method_named(const std::string& name) {
  return find_named(method_registry(), name, "unknown-method");
}

/// The methods that run until they converge, which leaves out the processes.
inline std::vector<std::string> solver_names() {
  std::vector<std::string> names = method_names();
  std::erase_if(names, [](const std::string& name) {
    return method_named(name).kind > MethodDescription::Kind::block;
  });
  return names;
}

inline std::vector<std::string> block_names() {
  return {"block-gmres", "bgmres-r", "bfgmresd", "dmbr"};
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

/// Checks that two runs have the same first residuals.
inline void check_same_residuals(const Result& one, const Result& other, std::size_t count,
                                 double margin = 1e-8) {
  for (std::size_t k = 0; k <= count; ++k) {
    CAPTURE(k);
    CHECK(one.history.residuals.at(k) == Approx(other.history.residuals.at(k)).epsilon(margin));
  }
}

inline bool never_rises(const std::vector<double>& values) {
  return std::adjacent_find(values.begin(), values.end(), [](double a, double b) {
           return b > a * (1 + 1e-10) + 1e-14;
         }) == values.end();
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
