#include "krylov/stepping/field.hpp"
#include "krylov/stepping/run_stepper.hpp"
#include "support/recorder.hpp"
#include "support/variants.hpp"

namespace krylov::test {
namespace {

/// Every number of a frame, in one list.
std::vector<Complex> numbers_in(const Frame& frame) {
  std::vector<Complex> all{static_cast<double>(frame.iteration),
                           static_cast<double>(frame.cost.inner_products)};
  const auto append = [&](const auto& values) {
    all.insert(all.end(), values.begin(), values.end());
  };
  for (const VariableView& view : frame.variables) {
    append(std::vector{view.norm, view.changed ? 1.0 : 0.0});
    for (const Index subscript : view.subscripts) all.emplace_back(static_cast<double>(subscript));
    append(view.values);
    if (!view.window) continue;
    for (const std::optional<Complex>& entry : view.window->entries) {
      all.push_back(entry.value_or(-9));
    }
  }
  for (const Mark& mark : frame.trail) all.emplace_back(mark.norm);
  append(frame.iterate_fields.at(0).values);
  append(frame.residual_fields.at(0).values);
  return all;
}

std::vector<std::string> changed_in(const Frame& frame) {
  std::vector<std::string> names;
  for (const VariableView& view : frame.variables) {
    if (view.changed) names.push_back(view.name);
  }
  return names;
}

double energy(const Problem& problem, Point point) {
  const Vec x = vec({point.x, point.y});
  return x.dot(problem.matrix.real() * x) / 2 - x.dot(problem.rhs.real.col(0));
}

} // namespace

TEST_CASE("going back gives exactly the earlier frames", "[stepper]") {

  // No room for any checkpoint, room for a few, and room for all.
  const std::size_t budget = GENERATE(0, 20000, 10000000);
  for (const Choice& method : variants()) {
    if (budget != 20000 && !method.options.empty()) continue;
    CAPTURE(label(method), budget);
    const Experiment experiment{.method = method, .stopping = {{"maxIterations", 11.0}}};
    const bool block = method_named(method.name).kind == MethodDescription::Kind::block;
    const Problem problem = block ? random_complex_problem(1, false, 2) : named("poisson1d", 30);
    Stepper stepper(problem, experiment, 0, budget);
    Recorder recorder(problem, experiment);
    const auto& lines = recorder.to_end().lines;

    std::vector<std::vector<Complex>> forward;
    for (Index position = 0; position < std::ssize(lines); ++position) {
      const Frame frame = stepper.frame(position);
      REQUIRE(frame.line == lines[position]);
      forward.push_back(numbers_in(frame));
    }
    CHECK(stepper.timeline().length == std::ssize(lines));
    CHECK(stepper.checkpoint_bytes() <= static_cast<double>(budget));
    for (Index position = std::ssize(lines) - 1; position >= 0; position -= 3) {
      REQUIRE(numbers_in(stepper.frame(position)) == forward[position]);
    }
  }
}

TEST_CASE("each stop of the timeline shows that iteration of the solve", "[stepper]") {
  const Experiment experiment{
      {GENERATE(from_range(method_names()))}, {}, {}, {{"maxIterations", 30.0}}};
  const Problem problem = named("poisson1d", 12);
  const Result result = solve(problem, experiment, Diagnostics::on);
  Stepper stepper(problem, experiment);
  CHECK(stepper.frame(1000000).line == "verify");
  REQUIRE(std::ssize(stepper.timeline().stops) == result.iterations + 1);
  for (Index k = 0; k <= result.iterations; ++k) {
    const Frame frame = stepper.frame(stepper.timeline().stops[k]);
    CHECK(frame.iteration == k);
    CHECK(static_cast<double>(frame.cost.products) == result.history.products[k]);
    const Eigen::Map<const Vec> residual(frame.residual_fields.at(0).values.data(), 12);
    CHECK(residual.norm() / problem.rhs.norm() == Approx(result.history.true_residuals[k]));
  }
}

TEST_CASE("a frame marks only what its line wrote", "[stepper]") {
  Stepper stepper(built_in_problem({"spd2x2"}), {{"cg"}});
  CHECK(changed_in(stepper.frame(5)) == std::vector<std::string>{"alpha"});
  CHECK(stepper.frame(5).iterate_fields.at(0).values == std::vector<double>{0, 0});
  CHECK(changed_in(stepper.frame(6)) == std::vector<std::string>{"x"});
  CHECK(stepper.frame(6).iterate_fields.at(0).values == std::vector<double>{0.5, 0});
}

TEST_CASE("the cost grows on the line that incurs it", "[stepper]") {
  Stepper stepper(built_in_problem({"spd2x2"}), {{"cg"}});
  const auto cost_at = [&](Index position) {
    const Cost cost = stepper.frame(position).cost;
    return std::vector{cost.products, cost.inner_products, cost.vectors};
  };
  CHECK(cost_at(3) == std::vector<std::int64_t>{0, 1, 0});
  CHECK(cost_at(4) == std::vector<std::int64_t>{1, 1, 4});
  CHECK(cost_at(5) == std::vector<std::int64_t>{1, 2, 4});
}

TEST_CASE("a level curve has one energy, for ellipses and hyperbolas", "[stepper]") {
  const Dense A = GENERATE(Dense{{5, 2}, {2, 1}}, Dense{{1, 3}, {3, -2}}, Dense{{-1, 0}, {0, -4}});
  const Problem problem = dense_problem(A, vec({1, 2}));
  const Landscape landscape = Landscape::of(problem).value();
  CHECK(distance(A * vec({landscape.centre().x, landscape.centre().y}), problem.rhs.real) < 1e-14);
  for (const Point through : {Point{0.3, -4}, Point{5, 1}}) {
    const auto curves = landscape.level_through(through);
    REQUIRE(curves.size() == (A(0, 0) * A(1, 1) > A(0, 1) * A(0, 1) ? 1 : 2));
    for (const Polyline& curve : curves) {
      for (const Point point : curve) {
        CHECK(energy(problem, point) == Approx(energy(problem, through)));
      }
    }
  }
}

TEST_CASE("fields follow the grid, and thinning keeps a spike", "[stepper]") {
  const Entries counting{Vec::LinSpaced(27, 0, 26)};
  CHECK(fields_of(counting, Grid{3, 3}).at(0).values ==
        std::vector<double>{9, 10, 11, 12, 13, 14, 15, 16, 17});
  CHECK(fields_of(counting, Grid{3, 2, 3}).at(2).least == 18);

  const Field spike = fields_of({-Vec::Unit(40000, 199)}, Grid{200, 2}).at(0);
  REQUIRE(spike.width == 64);
  CHECK(spike.values.at(63) == -1);
}

} // namespace krylov::test
