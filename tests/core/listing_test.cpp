// What a listing shows is what runs: its M, its x, its stopping test and its cost.
#include "krylov/stepping/run_stepper.hpp"
#include "support/recorder.hpp"
#include "support/variants.hpp"

namespace krylov::test {
namespace {

Choice on_side(const std::string& preconditioner, const std::string& side) {
  return {preconditioner, {{"side", side}}};
}

/// The methods, with their options, that have M beside each product when it is asked for there.
std::vector<Choice> sided_variants(const std::string& side) {
  std::vector<Choice> all = variants();
  all.push_back({"bicg", {{"dual", "ones"}}});
  std::erase_if(all, [&](const Choice& method) {
    return !Plan(named("poisson1d", 4), {method, on_side("jacobi", side)}).facts().hold(side);
  });
  return all;
}

/// The same method as one that leaves M to its product.
MethodDefinition with_hidden_M(const std::string& name) {
  MethodDefinition method = method_named(name);
  method.placement = placed::in_product;
  return method;
}

std::string shown(const Plan& plan, std::string_view id) {
  const Stepper stepper(plan);
  for (const int index : stepper.timeline().listing) {
    const Line& line = plan.description().listing[index];
    if (line.id == id) return std::string(line.tex);
  }
  return "";
}

std::optional<double> just_set(const Frame& frame, std::string_view name) {
  for (const VariableView& view : frame.variables) {
    if (view.name == name && view.changed) return view.norm;
  }
  return std::nullopt;
}

Experiment relative_to_start(Choice method, std::optional<Choice> M, const Vec& x0) {
  return {std::move(method), std::move(M), x0, {{"relativeTo", "r0"}}};
}

} // namespace

TEST_CASE("with M on either side, the x, b and r of the lines are the real ones", "[listing]") {
  const std::string side = GENERATE("left", "right");
  const Problem problem = random_problem(3, false);
  const Dense A = problem.matrix.real();
  const Vec x0 = random_dense(24, 1, 5);
  const Vec weights = side == "left" ? Vec(A.diagonal().cwiseInverse()) : Vec(Vec::Ones(24));
  const auto residual = [&](const Vec& x) -> Vec {
    return weights.cwiseProduct(problem.rhs.real - A * x);
  };
  for (const Choice& method : sided_variants(side)) {
    CAPTURE(label(method), side);
    Recorder run(problem, {method, on_side("jacobi", side), x0, {{"maxIterations", 7.0}}});
    const Vec x = run.to_end().run.solution().real;
    CHECK(run.vectors.at("b").back() == problem.rhs.real);
    CHECK(run.vectors.at("x").front() == x0);
    CHECK(run.vectors.at("x").back() == x);
    const bool block = method_named(method.name).kind == MethodDescription::Kind::block;
    CHECK(distance(run.vectors.at(block ? "R" : "r").front(), residual(x0)) < 1e-12);
    CHECK(run.run.estimate() == Approx(residual(x).norm() / residual(Vec::Zero(24)).norm()));
  }
}

TEST_CASE("a vector with a hat is M^-1 times the one without", "[listing]") {
  const auto [method, plain] = GENERATE(table<std::string, std::string>({{"bicgstab", "p"},
                                                                         {"bicgstab", "s"},
                                                                         {"bicg", "p"},
                                                                         {"gmres", "q"},
                                                                         {"fom", "q"},
                                                                         {"idrs", "v"},
                                                                         {"idrs-prototype", "v"},
                                                                         {"idrs-prototype", "r"}}));
  CAPTURE(method, plain);
  const Problem problem = random_problem(3, false);
  Recorder run(problem, {{method}, on_side("jacobi", "right"), {}, {{"maxIterations", 7.0}}});
  const Vec hat = run.to_end().vectors.at(plain + "-hat").at(1);
  CHECK(distance(Dense(problem.matrix.real()).diagonal().cwiseProduct(hat),
                 run.vectors.at(plain).at(1)) < 1e-13);
}

TEST_CASE("M in the lines gives the iterates and products of M in the product", "[listing]") {
  const std::string side = GENERATE("left", "right");
  const bool complex = GENERATE(false, true);
  const std::string precision = complex == (side == "left") ? "single" : "double";
  const double margin = precision == "single" ? 1e-4 : 1e-11;
  const Problem problem = complex ? random_complex_problem(3, false) : random_problem(3, false);
  for (const Choice& method : sided_variants(side)) {
    CAPTURE(label(method), side, complex);
    const Experiment experiment{method,
                                on_side("jacobi", side),
                                Vec(random_dense(24, 1, 5) / 10),
                                {{"maxIterations", 6.0}, {"precision", precision}}};
    const Result in_lines = solve(problem, experiment);
    const Result hidden = solve(Plan(problem, experiment, with_hidden_M(method.name)));
    CHECK(in_lines.history.products == hidden.history.products);
    CHECK((in_lines.x.matrix() - hidden.x.matrix()).norm() < margin * hidden.x.norm());
    for (const auto& [name, output] : hidden.outputs) {
      CHECK((in_lines.outputs.at(name).matrix() - output.matrix()).norm() <
            100 * margin * (1 + output.norm()));
    }
  }
}

TEST_CASE("every listing with a preconditioner has M in a line that runs", "[listing]") {
  const std::string side = GENERATE("left", "right");
  for (const Choice& method : variants()) {
    CAPTURE(label(method), side);
    const Plan plan(named("poisson1d", 4), {method, on_side("jacobi", side)});
    const std::vector<int> active = active_lines(plan.description(), plan.facts());
    const bool solves = std::any_of(active.begin(), active.end(), [&](int index) {
      const Line& line = plan.description().listing[index];
      return line.depth > 0 && line.tex.find("^{-1}") != std::string_view::npos &&
             line.tex.find('M') != std::string_view::npos;
    });
    CHECK(solves == plan.placement().used());
    CHECK(shown(plan, "given").starts_with(R"(\Given A,\ M,)") == solves);
  }
}

TEST_CASE("the test line has both residuals, each against its own measure", "[listing]") {
  const auto test_of = [](const Experiment& experiment) {
    const std::string tex = shown(Plan(named("poisson1d", 4), experiment), "test");
    return tex.substr(tex.find("While ") + 6);
  };
  const Vec x0 = Vec::Ones(4);
  const Choice left = on_side("jacobi", "left");
  CHECK(test_of({{"cg"}}) ==
        R"(\|r_k\| > \mathrm{tol}\,\|b\| \OrElse{\|b - Ax_k\| > \mathrm{tol}\,\|b\|})");
  CHECK(test_of({{"gmres"}, left}) ==
        R"(|g_k| > \mathrm{tol}\,\|M^{-1}b\| \OrElse{\|b - Ax\| > \mathrm{tol}\,\|b\|})");
  CHECK(test_of(relative_to_start({"cg"}, {}, x0)) ==
        R"(\|r_k\| > \mathrm{tol}\,\|r_0\| \OrElse{\|b - Ax_k\| > \mathrm{tol}\,\|r_0\|})");
  CHECK(test_of(relative_to_start({"gmres"}, left, x0)) ==
        R"(|g_k| > \mathrm{tol}\,\|r_0\| \OrElse{\|b - Ax\| > \mathrm{tol}\,\|b - Ax_0\|})");
  CHECK(
      test_of(relative_to_start({"gmres", {{"restart", 2.0}}}, {}, x0)) ==
      R"(|g_k| > \mathrm{tol}\,\|r_0^{\Start}\| \OrElse{\|b - Ax\| > \mathrm{tol}\,\|r_0^{\Start}\|})");
}

TEST_CASE("the half test of BiCGSTAB reports the true residual that holds it back", "[listing]") {
  // Jacobi on the left hides the residual of the first equation.
  const Problem problem = dense_problem(Dense{{1e6, 1e3}, {0, 1}}, vec({0, 1}));
  Stepper stepper(problem, {{"bicgstab"}, on_side("jacobi", "left"), {}, {{"tolerance", 0.01}}});
  const Frame frame = stepper.frame(8);
  REQUIRE(frame.line == "half-test");
  CHECK(just_set(frame, "true").value() == Approx(1e3));
  CHECK(stepper.frame(9).line == "second-product");

  Stepper strict(problem, {{"bicgstab"}, on_side("jacobi", "left")});
  CHECK_FALSE(just_set(strict.frame(8), "true"));
}

TEST_CASE("the products of an inner solver count wherever the method needs M", "[listing]") {
  // One iteration. Each solve with M takes 5 products: for M^-1 b, beside a product, or for x.
  const auto [method, left, right] = GENERATE(table<Choice, int, int>({
      {{"gmres"}, 5 + 6, 6 + 5},
      {{"gmres", {{"flexible", true}}}, 5 + 6, 6},
      {{"fom"}, 5 + 6, 6 + 5},
      {{"bicgstab"}, 5 + 12, 12},
      {{"bicg"}, 5 + 12, 12},
      {{"bicg", {{"dual", "random"}}}, 5 + 12, 5 + 12},
      {{"idrs"}, 5 + 6, 6},
      {{"cgnr"}, 5 + 12, 12},
      {{"gcg-ls"}, 5 + 6, 6},
      {{"dmbr"}, 5 + 6, 6},
      {{"arnoldi"}, 5 + 6, 6},
  }));
  CAPTURE(label(method));
  const Problem problem = named("convection2d", 6);
  Experiment experiment = for_iterations(method, 1);
  experiment.preconditioner = on_side("gmres", "left");
  CHECK(solve(problem, experiment, Diagnostics::on).cost.products == left);
  experiment.preconditioner = on_side("gmres", "right");
  CHECK(solve(problem, experiment, Diagnostics::on).cost.products == right);
  CHECK(Stepper(problem, experiment).frame(1000).cost.products == right);
}

TEST_CASE("a limit on products leaves exactly the room that the final x needs", "[listing]") {
  const Problem problem = named("convection2d", 6);
  const auto [name, hidden] =
      GENERATE(table<std::string, bool>({{"gmres", false}, {"fom", false}, {"idrs", true}}));
  const std::string side = GENERATE("left", "right");
  for (const auto& [limit, iterations] : {std::pair{10, 0}, {11, 1}, {16, 1}, {17, 2}}) {
    CAPTURE(name, side, limit);
    const Experiment experiment{
        {name}, on_side("gmres", side), {}, {{"maxProducts", static_cast<double>(limit)}}};
    const Result result =
        solve(Plan(problem, experiment, hidden ? with_hidden_M(name) : method_named(name)));
    CHECK(result.iterations == iterations);
    CHECK(result.cost.products == (iterations > 0 || side == "left" ? 5 : 0) + 6 * iterations);
  }
}

TEST_CASE("a loop that goes on past the estimate shows the true residual", "[listing]") {
  Stepper stepper(named("cdr3d", 9), {{"gmres"}, on_side("ssor", "left")});
  (void)stepper.frame(0);
  const std::vector<Index>& stops = stepper.timeline().stops;
  CHECK_FALSE(just_set(stepper.frame(stops.at(25)), "true"));
  const Frame frame = stepper.frame(stops.at(26));
  CHECK(just_set(frame, "estimate").value() < 1e-8);
  CHECK(just_set(frame, "true").value() > 1e-8);
  CHECK(stops.size() > 27);
}

TEST_CASE("a run that has no room for its inner solver never calls it", "[listing]") {
  struct Greedy final : Preconditioner<double> {
    Cost solve_in_place(Vec& /*v*/) const override { throw std::logic_error("applied"); }
    [[nodiscard]] Cost most() const override { return {.vectors = 1'000'000'000}; }
  };
  PreconditionerDefinition greedy{{"greedy"}, {}};
  std::get<0>(greedy.factories) =
      [](const PreconditionerContext<double>&) -> std::unique_ptr<Preconditioner<double>> {
    return std::make_unique<Greedy>();
  };
  const auto side = GENERATE(PreconditionerSide::left, PreconditionerSide::right);
  const Problem problem = named("poisson1d", 4);
  const auto operators = Operators::of(problem.matrix, false, {&greedy, {side}});
  for (const Choice& method : {Choice{"gmres"}, Choice{"bicg", {{"dual", "ones"}}}}) {
    const MethodDefinition& definition = method_named(method.name);
    const Request request{method.name, {method, definition.options}};
    CHECK(refusal([&] {
            return Run(operators->make(definition, problem.rhs, problem.rhs, 0, request), {1, 1});
          }).code == "too-much-memory");
  }
}

TEST_CASE("A x = 0 can be run from x0, at any scale", "[listing]") {
  const auto M = GENERATE(from_range(with_and_without("ssor")));
  const auto [a, e] = GENERATE(table<int, int>({{0, 900}, {700, -700}}));
  const Vec x0 = vec({1, -2, 3, 0, 1});
  const bool single = a != 0;
  for (const std::string& name : solver_names()) {
    CAPTURE(name, M.has_value(), a, e);
    const auto run = [&](int matrix, int start) {
      Experiment experiment = relative_to_start({name}, M, std::ldexp(1.0, start) * x0);
      experiment.stopping["tolerance"] = 1e-4;
      if (single) experiment.stopping["precision"] = "single";
      return solve(dense_problem(std::ldexp(0.5, matrix) * t5(), Vec::Zero(5)), experiment);
    };
    const Result plain = run(0, 0);
    CHECK(plain.status() == "converged");
    CHECK(plain.history.residuals.front() == Approx(1));
    CHECK(plain.true_residual == Approx((t5() * plain.x.real).norm() / (t5() * x0).norm()));
    CHECK_FALSE(has_note(plain, "start-dropped"));
    CHECK_FALSE(has_note(plain, "rescaled"));

    const Result scaled = run(a, e);
    CHECK(scaled.history.residuals == plain.history.residuals);
    CHECK(scaled.x.real == std::ldexp(1.0, e) * plain.x.real);
    CHECK(has_note(scaled, "rescaled"));
  }
}

TEST_CASE("a tolerance relative to r0 serves a tiny b and an exact start", "[listing]") {
  const Vec x0 = Vec::Ones(5);
  const Result far = solve(dense_problem(t5(), 1e-300 * e1()), relative_to_start({"cg"}, {}, x0));
  CHECK(far.status() == "converged");
  CHECK(far.x.norm() < 1e-8);

  const Result there = solve(dense_problem(t5(), t5() * x0), relative_to_start({"cg"}, {}, x0));
  CHECK(there.status() == "converged");
  CHECK(there.x.real == x0);
}

TEST_CASE("with b = 0 a wide matrix keeps its start, and any other says that it does not",
          "[listing]") {
  const Problem wide = dense_problem(Dense{{1, 1}}, vec({0}));
  const Experiment experiment{{GENERATE("cgne", "cgnr")}, {}, vec({1, 0})};
  const Result kept = solve(wide, experiment);
  CHECK(kept.x.real == vec({0.5, -0.5}));
  CHECK(has_note(kept, "relative-to-start"));
  CHECK_FALSE(has_note(kept, "start-dropped"));
  CHECK(shown(Plan(wide, experiment), "verify").ends_with(R"(\|r_0\|)"));

  const Problem square = dense_problem(Dense{{2, 1}, {1, 2}}, vec({0, 0}));
  const Result dropped = solve(square, experiment);
  CHECK(dropped.x.norm() == 0);
  CHECK(has_note(dropped, "start-dropped"));
  CHECK_FALSE(has_note(solve(square, {experiment.method, {}, vec({0, 0})}), "start-dropped"));
  CHECK(solve(dense_problem(Dense{{1, 1}}, vec({1})), experiment).notes.empty());
}

TEST_CASE("the timeline marks the lines that M has added, and no others", "[listing]") {
  const std::string side = GENERATE("left", "right");
  const Problem problem = random_problem(3, false);
  for (const Choice& method : sided_variants(side)) {
    CAPTURE(label(method), side);
    Experiment experiment = for_iterations(method, 6);
    const std::vector<std::string_view> plain = Recorder(problem, experiment).to_end().lines;
    experiment.preconditioner = on_side("jacobi", side);
    std::vector<std::string_view> lines = Recorder(problem, experiment).to_end().lines;
    Stepper stepper(problem, experiment);
    while (stepper.advance()) {
    }
    for (const Index position : stepper.timeline().added) lines.at(position) = "";
    std::erase(lines, "");
    CHECK(lines == plain);
  }
}

} // namespace krylov::test
