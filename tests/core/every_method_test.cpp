// What must hold for each method in the registry, whatever it is.
#include "support/recorder.hpp"

#include <set>

namespace krylov::test {
namespace {

Problem small_poisson() { return named("poisson2d", 7); }

void check_sound(const Result& result, double tolerance) {
  const History& history = result.history;
  CHECK(result.x.allFinite());
  CHECK(std::isfinite(result.true_residual));
  CHECK((result.status() == "converged") == (result.true_residual <= tolerance));
  CHECK(std::ssize(history.residuals) == result.iterations + 1);
  for (const auto* series : {&history.residuals, &history.true_residuals, &history.errors}) {
    CHECK(std::all_of(series->begin(), series->end(), [](double v) { return std::isfinite(v); }));
  }
}

} // namespace

TEST_CASE("the trace and the diagnostics change no bit", "[every_method]") {
  const Experiment experiment{{GENERATE(from_range(method_names()))}};
  CAPTURE(experiment.method.name);
  const Result plain = solve(small_poisson(), experiment);
  Recorder traced(small_poisson(), experiment);
  CHECK(traced.to_end().run.solution() == plain.x);
  CHECK(traced.scalars["estimate"] == plain.history.residuals);

  const Result diagnosed = solve(small_poisson(), experiment, Diagnostics::on);
  CHECK(diagnosed.x == plain.x);
  CHECK(diagnosed.products == plain.products);
  CHECK(diagnosed.history.true_residuals.back() == plain.true_residual);
}

TEST_CASE("the lines that run are exactly those of the listing", "[every_method]") {
  std::vector<Experiment> experiments{
      {{"gmres", {{"restart", 3.0}}}}, {{"idrs", {{"shadow", "r0"}}}}, {{"cg"}, Choice{"ilu0"}}};
  for (const std::string& name : method_names()) experiments.push_back({{name}});
  for (const Experiment& experiment : experiments) {
    const Plan plan(small_poisson(), experiment);
    std::set<std::string_view> listed;
    for (const int index :
         active_lines(plan.method(), plan.settings(), plan.side() == Side::inside)) {
      const std::string_view id = plan.method().listing[index].id;
      if (!id.empty()) CHECK(listed.insert(id).second);
    }
    Recorder recorder(small_poisson(), experiment);
    recorder.to_end();
    CHECK(std::set(recorder.lines.begin(), recorder.lines.end()) == listed);
  }
}

TEST_CASE("limits are kept exactly", "[every_method]") {
  std::vector<Choice> choices{{"gmres", {{"restart", 2.0}}}};
  for (const std::string& name : method_names()) choices.push_back({name});
  const Index limit = GENERATE(0, 1, 2, 3, 4, 5);
  const Vec x0 = Vec::Constant(49, GENERATE(0, 1));
  for (const Choice& method : choices) {
    CAPTURE(method.name, limit, x0[0]);
    const auto up_to = [&](const char* option, Index most) {
      return solve(small_poisson(), {method, {}, x0, {{option, static_cast<double>(most)}}});
    };
    const Result by_iterations = up_to("maxIterations", limit);
    CHECK(reason_of(by_iterations) == "iteration-limit");
    CHECK(by_iterations.iterations == limit);

    const Result by_products = up_to("maxProducts", limit);
    CHECK(reason_of(by_products) == "product-limit");
    CHECK(by_products.products <= limit);
    CHECK(up_to("maxIterations", by_products.iterations + 1).products > limit);
  }
}

TEST_CASE("a start that is not zero costs one product", "[every_method]") {
  const std::string name = GENERATE(from_range(method_names()));
  const auto preconditioner = GENERATE(values<std::optional<Choice>>(
      {std::nullopt, Choice{"ilu0", {{"side", "left"}}}, Choice{"ilu0", {{"side", "right"}}}}));
  CAPTURE(name);
  const Problem problem = small_poisson();
  const Result from_zero = solve(problem, {{name}, preconditioner});
  const Result from_elsewhere =
      solve(problem, {{name}, preconditioner, Vec(random_dense(49, 1, 1))});
  CHECK(from_zero.history.products.front() == 0);
  CHECK(from_elsewhere.history.products.front() == 1);
  CHECK(from_elsewhere.status() == "converged");
  CHECK(distance(*problem.matrix * from_elsewhere.x, problem.rhs) <= 1e-8 * problem.rhs.norm());
}

TEST_CASE("scaling A or b by a power of two changes only the scale of x", "[every_method]") {
  const std::string name = GENERATE(from_range(method_names()));
  const auto [a, b] = GENERATE(table<int, int>(
      {{0, -60}, {60, 0}, {-60, -60}, {0, 700}, {0, -700}, {700, 0}, {-700, 0}, {900, 900}}));
  CAPTURE(name, a, b);
  const Result plain = solve(dense_problem(t5(), e1()), {{name}});
  const Result scaled =
      solve(dense_problem(std::ldexp(1.0, a) * t5(), std::ldexp(1.0, b) * e1()), {{name}});
  CHECK(scaled.history.residuals == plain.history.residuals);
  CHECK(scaled.x == std::ldexp(1.0, b - a) * plain.x);
  CHECK(has_note(scaled, "rescaled") == (std::abs(a) > 64 || std::abs(b) > 64));
}

TEST_CASE("any small system ends with a truthful status and finite numbers", "[every_method]") {
  const std::string name = GENERATE(from_range(method_names()));
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    // Entries of -1, 0 and 1 make singular matrices and exact breakdowns common.
    const auto n = static_cast<Index>(1 + seed % 5);
    const Dense A = random_dense(n, n, seed).array().round();
    const Dense b = random_dense(n, 1, seed + 1000).array().round();
    const double tolerance = seed % 3 == 0 ? 0 : 1e-10;
    CAPTURE(name, seed);
    check_sound(solve(dense_problem(A, b), to_tolerance({name}, tolerance), Diagnostics::on),
                tolerance);
  }
}

TEST_CASE("a solution that no double can hold is named, not returned", "[every_method]") {
  const std::string name = GENERATE(from_range(method_names()));
  const Result huge = solve(dense_problem(1e-200 * t5(), 1e200 * e1()), {{name}}, Diagnostics::on);
  check_sound(huge, 1e-8);
  CHECK(reason_of(huge) == "overflow");

  const Result tiny = solve(dense_problem(1e200 * t5(), 1e-200 * e1()), {{name}}, Diagnostics::on);
  check_sound(tiny, 1e-8);
  CHECK(tiny.true_residual == 1);
}

TEST_CASE("a tolerance of zero ends in the gap, not in a false breakdown", "[every_method]") {
  const std::string name = GENERATE(from_range(method_names()));
  CAPTURE(name);
  const Problem problem = dense_problem(random_matrix(30, 1, true), random_dense(30, 1, 2));
  const Result result = solve(problem, to_tolerance({name}, 0));
  CHECK(result.status() == "stagnated");
  CHECK(result.true_residual < 1e-13);
}

} // namespace krylov::test
