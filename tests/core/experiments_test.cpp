#include "support/helpers.hpp"
#include "support/seeds.hpp"

namespace krylov::test {

TEST_CASE("cdr3d: IDR(s) needs no more products than published", "[experiments]") {
  const auto [s, published] =
      GENERATE(table<double, double>({{1, 650}, {2, 310}, {4, 215}, {8, 170}}));
  CAPTURE(s);
  const std::string form = GENERATE("idrs", "idrs-prototype");
  CAPTURE(form);
  const auto results = over_seeds(named("cdr3d", 9), to_tolerance({form, {{"s", s}}}, 1e-7));
  CHECK(median_products(results) <= published);
}

TEST_CASE("cdr3d: GMRES needs 116, and only the omega rule rescues IDR(1)", "[experiments]") {
  const Problem problem = named("cdr3d", 9);
  CHECK(solve(problem, to_tolerance({"gmres"}, 1e-7)).cost.products == 116);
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
  for (const char* method : {"bicgstab", "bicg", "minres", "fom", "idrs-prototype"}) {
    CAPTURE(method);
    CHECK(solve(problem, {{method}}).status() == "converged");
  }

  double previous = 1e9;
  for (const double s : {1, 2, 4, 8}) {
    const double products = median_products(over_seeds(problem, {{"idrs", {{"s", s}}}}));
    CHECK(products < previous);
    CHECK(products >= static_cast<double>(gmres.cost.products));
    previous = products;
  }
}

TEST_CASE("the accuracy that IDR(s) attains falls as s grows", "[experiments]") {
  const auto [form, s, expected] =
      GENERATE(table<std::string, double, double>({{"idrs", 1, 9e-15},
                                                   {"idrs", 8, 1e-12},
                                                   {"idrs", 15, 8e-12},
                                                   {"idrs", 51, 8e-10},
                                                   {"idrs-prototype", 1, 1e-13},
                                                   {"idrs-prototype", 8, 8e-14},
                                                   {"idrs-prototype", 15, 3e-13},
                                                   {"idrs-prototype", 51, 2e-2}}));
  const Problem problem = named("poisson1d", 100);
  const auto results = over_seeds(
      problem,
      {.method = {form, {{"s", s}, {"shadow", "r0"}, {"kappa", form == "idrs" ? 0.7 : 0.0}}},
       .stopping = {{"tolerance", 1e-16}, {"maxProducts", 200.0}}});
  const double attained =
      problem.rhs.norm() * median_of(results, [](const Result& run) { return run.true_residual; });
  CAPTURE(form, s, attained);
  CHECK(attained <= 10 * expected);
  // With s = 1 the seed plays no part, so the prototype's figure is a single draw of rounding
  // errors, and ours is the 9e-15 that the other form attains.
  CHECK(attained >= (s == 1 ? 9e-15 : expected) / 10);
}

// The times of this experiment are in the benchmark. The counts behind them are the same
// everywhere.
TEST_CASE("cost: GMRES pays for its products with work and memory that grow", "[experiments]") {
  const auto size = static_cast<double>(GENERATE(range(1, 13)));
  CAPTURE(size);
  const Result gmres = solve(named("cdr3d", size), {{"gmres"}});
  const Result idr = solve(named("cdr3d", size), {{"idrs"}});
  CHECK(gmres.status() == "converged");

  const Index k = gmres.iterations;
  CHECK(gmres.cost.inner_products == 1 + k * (k + 3) / 2);
  CHECK(gmres.cost.vectors == k + 2);
  CHECK(gmres.cost.products <= idr.cost.products);
  CHECK(idr.cost.vectors <= 15);
  CHECK(idr.cost.inner_products <= 6 * (idr.cost.products + 1));
}

TEST_CASE("cost: each product of IDR(s) takes about s inner products", "[experiments]") {
  const Index s = GENERATE(1, 2, 4, 8, 16);
  const auto cycles = [&](Index count) {
    return solve(named("cdr3d", 9),
                 for_iterations({"idrs", {{"s", static_cast<double>(s)}}}, count * (s + 1)))
        .cost;
  };
  // The published s^2 + s + 2 for a cycle, and a residual norm for each of its steps.
  CHECK(cycles(3).inner_products - cycles(2).inner_products == s * s + s + 2 + (s + 1));
  CHECK(cycles(3).vectors == 3 * s + 3);
}

} // namespace krylov::test
