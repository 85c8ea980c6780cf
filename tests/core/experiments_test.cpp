#include "support/helpers.hpp"
#include "support/seeds.hpp"

namespace krylov::test {

TEST_CASE("cdr3d: IDR(s) needs no more products than published", "[experiments]") {
  const auto [s, published] =
      GENERATE(table<double, double>({{1, 650}, {2, 310}, {4, 215}, {8, 170}}));
  CAPTURE(s);
  const auto results = over_seeds(named("cdr3d", 9), to_tolerance({"idrs", {{"s", s}}}, 1e-7));
  CHECK(median_products(results) <= published);
}

TEST_CASE("cdr3d: GMRES needs 116, and only the omega rule rescues IDR(1)", "[experiments]") {
  const Problem problem = named("cdr3d", 9);
  CHECK(solve(problem, to_tolerance({"gmres"}, 1e-7)).products == 116);
  CHECK(solve(problem, to_tolerance({"bicgstab"}, 1e-7)).status() != "converged");

  Experiment unguarded = to_tolerance({"idrs", {{"s", 1.0}, {"kappa", 0.0}}}, 1e-7);
  unguarded.stopping["maxProducts"] = 2000.0;
  CHECK(count_converged(over_seeds(problem, unguarded)) <= seed_count / 2);
}

TEST_CASE("stokes: all converge, and IDR(s) nears GMRES as s grows", "[experiments]") {
  const Problem problem = named("stokes", 9);
  const Result gmres = solve(problem, {{"gmres"}});
  CHECK(gmres.status() == "converged");
  CHECK(gmres.iterations >= 95);
  CHECK(gmres.iterations <= 97);
  CHECK(solve(problem, {{"bicgstab"}}).status() == "converged");

  double previous = 1e9;
  for (const double s : {1, 2, 4, 8}) {
    const double products = median_products(over_seeds(problem, {{"idrs", {{"s", s}}}}));
    CHECK(products < previous);
    CHECK(products >= static_cast<double>(gmres.products));
    previous = products;
  }
}

TEST_CASE("the accuracy that IDR(s) attains falls as s grows", "[experiments]") {
  const auto [s, expected] =
      GENERATE(table<double, double>({{1, 9e-15}, {8, 1e-12}, {15, 8e-12}, {51, 8e-10}}));
  const Problem problem = named("poisson1d", 100);
  const auto results =
      over_seeds(problem, {.method = {"idrs", {{"s", s}, {"shadow", "r0"}}},
                           .stopping = {{"tolerance", 1e-16}, {"maxProducts", 200.0}}});
  const double attained =
      problem.rhs.norm() * median_of(results, [](const Result& run) { return run.true_residual; });
  CAPTURE(s, attained);
  CHECK(std::abs(std::log10(attained / expected)) <= 1);
}

} // namespace krylov::test
