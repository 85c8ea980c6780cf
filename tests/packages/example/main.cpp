#include "krylov/running/solve.hpp"

#include <iostream>

int main() try {
  const krylov::Problem plate = krylov::built_in_problem({"poisson2d", {{"size", 20.0}}});
  const krylov::Result result = krylov::solve(plate, {.method = {"cg"}});
  std::cout << result.status() << " in " << result.cost.products << " products\n";
  return result.status() == "converged" ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 2;
}
