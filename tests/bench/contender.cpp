// One turn of the benchmark: `eigen | ours FILE METHOD:ITERATIONS...`, or `triad`.
// For each run it prints the milliseconds, the iterations made and the true relative residual.
#include <Eigen/Dense>
#include <Eigen/Sparse>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <string>
#include <unsupported/Eigen/IterativeSolvers>
#include <vector>

#ifndef __EMSCRIPTEN__
#include "krylov/running/solve.hpp"
#endif

namespace {

using Rows = Eigen::SparseMatrix<double, Eigen::RowMajor, int>;

struct System {
  Rows A;
  Eigen::VectorXd b;
};

struct Outcome {
  double milliseconds;
  Eigen::Index iterations;
  Eigen::VectorXd x;
};

template <class Work> double timed(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
      .count();
}

/// The order, the row starts, the columns, the values and b, as they lie in memory.
System read_system(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  const auto read = [&](auto* to, Eigen::Index count) {
    file.read(reinterpret_cast<char*>(to), static_cast<std::streamsize>(count * sizeof *to));
  };
  int order = 0;
  read(&order, 1);
  System system{Rows(order, order), Eigen::VectorXd(order)};
  read(system.A.outerIndexPtr(), order + 1);
  system.A.resizeNonZeros(system.A.outerIndexPtr()[order]);
  read(system.A.innerIndexPtr(), system.A.nonZeros());
  read(system.A.valuePtr(), system.A.nonZeros());
  read(system.b.data(), order);
  return system;
}

template <class Solver> Outcome with_solver(const System& system, int iterations) {
  Solver solver(system.A);
  solver.setTolerance(0).setMaxIterations(iterations);
  Eigen::VectorXd x;
  const double milliseconds = timed([&] { x = solver.solve(system.b); });
  return {milliseconds, solver.iterations(), x};
}

/// Its defaults are those of the benchmark: GMRES(30) and IDR(4).
Outcome with_eigen(const System& system, const std::string& method, int iterations) {
  using None = Eigen::IdentityPreconditioner;
  constexpr int whole = Eigen::Lower | Eigen::Upper;
  if (method == "cg") {
    return with_solver<Eigen::ConjugateGradient<Rows, whole, None>>(system, iterations);
  }
  if (method == "minres") return with_solver<Eigen::MINRES<Rows, whole, None>>(system, iterations);
  if (method == "gmres") return with_solver<Eigen::GMRES<Rows, None>>(system, iterations);
  if (method == "idrs") return with_solver<Eigen::IDRS<Rows, None>>(system, iterations);
  return with_solver<Eigen::BiCGSTAB<Rows, None>>(system, iterations);
}

#ifdef __EMSCRIPTEN__
constexpr auto with_ours = with_eigen;
#else
Outcome with_ours(const System& system, const std::string& method, int iterations) {
  krylov::Experiment experiment{
      .method = {method},
      .stopping = {{"tolerance", 0.0}, {"maxIterations", static_cast<double>(iterations)}}};
  if (method == "gmres") experiment.method.options["restart"] = 30.0;
  krylov::Solver solver(krylov::make_problem(system.A, krylov::Entries::of(system.b)), experiment);
  const double milliseconds = timed([&] {
    while (solver.advance()) {
    }
  });
  return {milliseconds, solver.result().iterations, solver.result().x.real};
}
#endif

/// Bytes a second of a = b + s c, over as much memory as the four vectors of CG on a million
/// unknowns.
double triad() {
  constexpr std::size_t size = 4000000 / 3;
  constexpr int passes = 50;
  std::vector<double> a(size, 1);
  std::vector<double> b(size, 2);
  std::vector<double> c(size, 3);
  const double milliseconds = timed([&] {
    for (int pass = 0; pass < passes; ++pass) {
      for (std::size_t i = 0; i < size; ++i) a[i] = b[i] + 0.5 * c[i];
      a.swap(b);
    }
  });
  return b[size / 2] > 0 ? 3e3 * sizeof(double) * size * passes / milliseconds : 0;
}

void take_turn(const std::vector<std::string>& words) {
  if (words.at(1) == "triad") {
    std::printf("%g\n", triad());
    return;
  }
  const System system = read_system(words.at(2));
  for (std::size_t i = 3; i < words.size(); ++i) {
    const std::size_t colon = words[i].find(':');
    const auto run = words[1] == "ours" ? with_ours : with_eigen;
    const Outcome outcome =
        run(system, words[i].substr(0, colon), std::stoi(words[i].substr(colon + 1)));
    std::printf("%g %ld %.17g\n", outcome.milliseconds, static_cast<long>(outcome.iterations),
                (system.b - system.A * outcome.x).norm() / system.b.norm());
  }
}

} // namespace

int main(int count, char** words) {
  try {
    take_turn({words, words + count});
  } catch (const std::exception& fault) {
    std::cerr << fault.what() << '\n';
    return 1;
  }
}
