// Figures from a separate NumPy implementation, with x0 = 0.
#include "support/helpers.hpp"
#include "support/seeds.hpp"

namespace krylov::test {

TEST_CASE("the built-in problems have the reference sizes and norms", "[reference]") {
  struct Row {
    std::string problem;
    double size;
    Index rows, nonzeros;
    double frobenius_norm, rhs_norm;
  };
  const Row row = GENERATE(values<Row>({
      {"poisson1d", 100, 100, 298, 24.454038521274967, 1.4142135623730951},
      {"poisson2d", 20, 400, 1920, 88.99438184514796, 20.0},
      {"convection1d", 60, 60, 178, 19.685019685029527, 1.5811388300841898},
      {"cdr3d", 9, 729, 4617, 272.3894271075874, 1.1615118060269556},
      {"stokes", 9, 243, 1350, 5633.93290694875, 15.588457268119896},
  }));
  CAPTURE(row.problem);
  const Description found = describe(named(row.problem, row.size));
  CHECK(found.rows == row.rows);
  CHECK(found.nonzeros == row.nonzeros);
  CHECK(found.frobenius_norm == Approx(row.frobenius_norm).epsilon(1e-13));
  CHECK(found.rhs_norm == Approx(row.rhs_norm).epsilon(1e-13));
}

TEST_CASE("the first residuals are the reference ones", "[reference]") {
  struct Row {
    std::string problem;
    double size;
    Choice method;
    std::vector<double> first;
  };
  const Row row = GENERATE(values<Row>({
      {"poisson2d",
       20,
       {"steepest-descent"},
       {1.0, 2.121320344, 1.166499131, 1.052948424, 0.9481874718, 0.9123127258, 0.8800408761,
        0.866083047, 0.8442959327}},
      {"poisson2d",
       20,
       {"cg"},
       {1.0, 2.121320344, 1.892689679, 1.850285596, 1.66524826, 1.433891679, 1.271577374,
        1.059028556, 0.9026833966}},
      {"poisson2d",
       20,
       {"cr"},
       {1.0, 0.9045340337, 0.8161227469, 0.746712012, 0.6813478543, 0.615404715, 0.5539408376,
        0.4908483772, 0.4312193789}},
      {"poisson2d",
       20,
       {"minres"},
       {1.0, 0.9045340337, 0.8161227469, 0.746712012, 0.6813478543, 0.615404715, 0.5539408376,
        0.4908483772, 0.4312193789}},
      {"cdr3d",
       9,
       {"gmres"},
       {1.0, 0.4773585863, 0.2982090819, 0.2600332022, 0.232552872, 0.2245292131, 0.2238152491,
        0.2231959785, 0.2231848635}},
      {"cdr3d",
       9,
       {"fom"},
       {1.0, 0.5432501669, 0.3818984985, 0.5311825245, 0.5197547578, 0.8622063799, 2.808784847,
        3.002455583, 22.36364814}},
      {"cdr3d",
       9,
       {"bicg"},
       {1.0, 0.5432501669, 0.3875823465, 0.6575063565, 2.372242802, 0.5586902278, 7.282153786,
        7.218598894, 0.8364170568}},
      {"cdr3d",
       9,
       {"bicgstab"},
       {1.0, 0.4354023823, 0.4148837377, 0.8282502817, 2.885851981, 0.8145321407}},
      {"cdr3d",
       9,
       {"cgnr"},
       {1.0, 0.2159703845, 0.08077308042, 0.03792548068, 0.02402822319, 0.01517917203,
        0.008956529624, 0.00577542076, 0.004289287187}},
      {"cdr3d",
       9,
       {"cgne"},
       {1.0, 0.2211904992, 0.08709360147, 0.04295480614, 0.03105664668, 0.01958111382,
        0.01109354791, 0.007556209782, 0.006405296583}},
      {"cdr3d",
       9,
       {"gcg-ls", {{"s", 3.0}}},
       {1.0, 0.4773585863, 0.2982090819, 0.2600332022, 0.232552872, 0.2247192693, 0.2244028052,
        0.224391875, 0.2243918258}},
      {"cdr3d",
       9,
       {"gcg-mr", {{"s", 3.0}}},
       {1.0, 0.4773585863, 0.2982090819, 0.2600332022, 0.2341868546, 0.2253800842, 0.2244212339,
        0.2239630569, 0.2238129894}},
      {"stokes",
       9,
       {"minres"},
       {1.0, 0.8640006307, 0.757033196, 0.6853009639, 0.6265096717, 0.5853956354, 0.566913685,
        0.5642351101, 0.5640900474}},
  }));
  CAPTURE(row.problem, row.method.name);
  const Result result = solve(named(row.problem, row.size),
                              {.method = row.method, .stopping = {{"maxIterations", 8.0}}});
  REQUIRE(result.history.residuals.size() == 9);
  for (std::size_t k = 0; k < row.first.size(); ++k) {
    CHECK(result.history.residuals[k] == Approx(row.first[k]).epsilon(1e-6));
  }
}

// From iteration 6 the cosine between r and the shadow vector is near 1e-8, and rounding decides
// the later digits: merely renumbering the unknowns moves these three residuals by up to 7e-6, 6e-6
// and 2.3e-3. So they are compared with 60-digit arithmetic, to that spread.
TEST_CASE("BiCGSTAB on cdr3d follows exact arithmetic as far as doubles can", "[reference]") {
  const auto residuals =
      solve(named("cdr3d", 9), {{"bicgstab"}, {}, {}, {{"maxIterations", 8.0}}}).history.residuals;
  CHECK(residuals.at(6) == Approx(10.14484688).epsilon(7e-6));
  CHECK(residuals.at(7) == Approx(9.897695433).epsilon(6e-6));
  CHECK(residuals.at(8) == Approx(0.8503312953).epsilon(2.3e-3));
}

TEST_CASE("the iteration counts are the reference ones, to within one", "[reference]") {
  struct Row {
    std::string problem;
    double size;
    std::string method;
    double tolerance;
    Index iterations;
  };
  const Row row = GENERATE(values<Row>({
      {"poisson1d", 100, "cg", 1e-08, 50},
      {"poisson2d", 20, "cg", 1e-08, 36},
      {"poisson2d", 20, "minres", 1e-08, 36},
      {"convection1d", 60, "gmres", 1e-08, 60},
      {"cdr3d", 9, "gmres", 1e-07, 116},
      {"cdr3d", 9, "gmres", 1e-08, 123},
  }));
  CAPTURE(row.problem, row.method, row.tolerance);
  const Result result =
      solve(named(row.problem, row.size), to_tolerance({row.method}, row.tolerance));
  CHECK(result.status() == "converged");
  CHECK(std::abs(result.iterations - row.iterations) <= 1);
}

TEST_CASE("the median products of IDR(s) are the reference ones, to within 20%", "[reference]") {
  struct Row {
    std::string problem;
    double size, s, tolerance, median;
  };
  const Row row = GENERATE(values<Row>({
      {"cdr3d", 9, 1, 1e-07, 571},
      {"cdr3d", 9, 2, 1e-07, 269},
      {"cdr3d", 9, 4, 1e-07, 194},
      {"cdr3d", 9, 8, 1e-07, 151},
      {"stokes", 9, 1, 1e-08, 564},
      {"stokes", 9, 2, 1e-08, 221},
      {"stokes", 9, 4, 1e-08, 148},
      {"stokes", 9, 8, 1e-08, 124},
      {"convection1d", 60, 1, 1e-08, 115},
      {"convection1d", 60, 2, 1e-08, 89},
      {"convection1d", 60, 4, 1e-08, 74},
      {"convection1d", 60, 8, 1e-08, 67},
  }));
  CAPTURE(row.problem, row.s);
  const auto results = over_seeds(named(row.problem, row.size),
                                  to_tolerance({"idrs", {{"s", row.s}}}, row.tolerance));
  CHECK(count_converged(results) == seed_count);
  CHECK(std::abs(median_products(results) - row.median) <= 0.2 * row.median);
}

} // namespace krylov::test
