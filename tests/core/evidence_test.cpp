// A check that is shown can fail, and is ticked or crossed only on evidence.
#include "krylov/analysis/run_views.hpp"
#include "support/faulty_method.hpp"
#include "support/variants.hpp"

#include <set>

namespace krylov::test {
namespace {

constexpr Index to_the_end = 1000000;

views::Checked check_of(const Problem& problem, const Experiment& experiment, const std::string& id,
                        Index iteration = to_the_end) {
  RunAnalysis analysis(problem, experiment);
  const std::vector<views::Checked> all = views::identities(analysis.at_iteration(iteration));
  const auto found =
      std::find_if(all.begin(), all.end(), [&](const views::Checked& c) { return c.id == id; });
  REQUIRE(found != all.end());
  CHECK(found->holds == (found->verdict == views::IdentityVerdict::holds));
  return *found;
}

/// The places of the identities that get this verdict at some iteration.
std::set<Index> places_with(views::IdentityVerdict verdict, const Problem& problem,
                            const Experiment& experiment, Fault fault) {
  RunAnalysis analysis(faulty_plan(problem, experiment, fault), 0, limits::dense_order,
                       theory_of(experiment.method.name));
  const Index last = analysis.at_most().iteration();
  std::set<Index> places;
  for (const Index k : {Index{1}, Index{3}, Index{5}, last}) {
    for (const views::Checked& checked : views::identities(analysis.at_iteration(k))) {
      const bool on_substance = checked.reading.remark == Remark::none;
      if (checked.verdict == verdict && (on_substance || checked.id == "zeroed-entry")) {
        places.insert(checked.identity);
      }
    }
  }
  return places;
}

std::vector<Experiment> experiments_on(const Problem& problem, const std::string& method) {
  const bool square = problem.matrix.rows() == problem.matrix.columns();
  std::vector<Experiment> all;
  for (const Choice& variant : variants()) {
    for (const auto& M : with_and_without("jacobi")) {
      if (variant.name != method || (M && !square)) continue;
      for (const char* measure : {"b", "r0"}) {
        all.push_back({variant, M, {}, {{"maxIterations", 45.0}, {"relativeTo", measure}}});
      }
    }
  }
  return all;
}

/// Tries runs of the method until each of its identities has had the verdict, and returns those
/// that never did. The ill-conditioned matrix breaks what only rounding can break.
std::string never_found(views::IdentityVerdict verdict, const MethodDescription& method) {
  const std::vector<Identity> identities = views::all_identities(theory_of(method.name));
  const std::vector<Fault> faults = verdict == views::IdentityVerdict::holds
                                        ? std::vector{Fault::none}
                                        : std::vector{Fault::none, Fault::vectors, Fault::iterate};
  std::vector<Problem> problems{
      random_problem(1, true, 1, 10),
      built_in_problem(
          {"spectrum",
           {{"size", 20.0}, {"distribution", "strakos"}, {"rho", 0.4}, {"most", 1e7}}})};
  if (!method.needs.square) {
    problems.push_back(dense_problem(random_dense(6, 10, 1), random_dense(6, 1, 2)));
  }
  std::set<Index> found;
  for (const Problem& problem : problems) {
    for (const Experiment& experiment : experiments_on(problem, method.name)) {
      for (const Fault fault : faults) {
        if (found.size() == identities.size()) return "";
        found.merge(places_with(verdict, problem, experiment, fault));
      }
    }
  }
  std::string missing;
  for (Index place = 0; place < std::ssize(identities); ++place) {
    if (found.contains(place)) continue;
    missing += identities[place].id + " " + identities[place].left + "; ";
  }
  return missing;
}

} // namespace

TEST_CASE("every identity of every method holds in one run and fails in another", "[evidence]") {
  for (const MethodDescription& method : method_registry()) {
    CAPTURE(method.name);
    CHECK(!views::all_identities(theory_of(method.name)).empty());
    const std::string never_holds = never_found(views::IdentityVerdict::holds, method);
    const std::string never_fails = never_found(views::IdentityVerdict::fails, method);
    CAPTURE(never_holds, never_fails);
    CHECK(never_holds.empty());
    CHECK(never_fails.empty());
  }
}

TEST_CASE("no identity on residuals or errors takes the recurrences' word for them", "[evidence]") {
  const Problem problem = random_problem(1, true);
  Index read = 0;
  for (const MethodDescription& method : method_registry()) {
    const std::vector<Identity> identities = views::all_identities(theory_of(method.name));
    RunAnalysis analysis(faulty_plan(problem, {{method.name}}, Fault::iterate), 0,
                         limits::dense_order, theory_of(method.name));
    for (const views::Checked& checked : views::identities(analysis.at_iteration(5))) {
      const Identity& identity = identities[checked.identity];
      const bool on_norms = identity.relation != Identity::Relation::zero &&
                            checked.id != "lanczos-matrix" && checked.id != "independent-basis";
      if (!on_norms && checked.id != "orthogonal-residuals") continue;
      CAPTURE(method.name, checked.id);
      CHECK(!checked.holds);
      ++read;
    }
  }
  CHECK(read > 25);
}

TEST_CASE("GMRES that is not flexible lets the true residual rise", "[evidence]") {
  const Problem problem = built_in_problem({"convection2d"});
  const views::Checked rigid = check_of(problem, {{"gmres"}, Choice{"gmres"}}, "never-rises", 3);
  CHECK(rigid.verdict == views::IdentityVerdict::fails);
  CHECK(rigid.reading.left.real() == Approx(1.147).margin(5e-4));
  CHECK(rigid.reading.right == Approx(0.826).margin(5e-4));
  CHECK(check_of(problem, {{"gmres", {{"flexible", true}}}, Choice{"gmres"}}, "never-rises", 3)
            .holds);
}

TEST_CASE("a bound on the steps is undecided until the run solves the system or passes it",
          "[evidence]") {
  const views::Checked broken =
      check_of(built_in_problem({"cdr3d"}), {{"idrs-prototype", {{"s", 64.0}}}}, "idr-termination");
  CHECK(broken.verdict == views::IdentityVerdict::undecided);
  CHECK(broken.reading.remark == Remark::unsolved);

  const auto [method, id] =
      GENERATE(table<std::string, std::string>({{"idrs", "idr-termination"},
                                                {"idrs-prototype", "idr-termination"},
                                                {"cg", "distinct-eigenvalues"}}));
  CAPTURE(method);
  const Problem problem = named("poisson1d", 12);
  CHECK(check_of(problem, {{method}}, id, 3).verdict == views::IdentityVerdict::undecided);
  CHECK(check_of(problem, for_iterations({method}, 3), id).verdict ==
        views::IdentityVerdict::undecided);
  CHECK(check_of(problem, to_tolerance({method}, 0.4), id).verdict ==
        views::IdentityVerdict::undecided);
  CHECK(check_of(problem, {{method}}, id).holds);
  CHECK(check_of(problem, to_tolerance({method}, 0), id).holds);
}

TEST_CASE("two residuals that are zero to rounding are equal", "[evidence]") {
  const views::Checked end = check_of(
      named("convection1d", 6), {{"idrs-prototype", {{"s", 2.0}, {"kappa", 0.0}}}}, "same-as-idrs");
  CHECK(end.holds);
  CHECK(end.reading.remark == Remark::both_zero);
}

TEST_CASE("no cross stands where both sides are zero to rounding", "[evidence]") {
  const std::string precision = GENERATE("double", "single");
  const double zero = 20 * (precision == "single" ? epsilon<float> : epsilon<double>);
  const Problem waves = built_in_problem({"helmholtz", {{"size", 2.0}}});
  Index tiny_readings = 0;
  for (const MethodDescription& method : method_registry()) {
    for (const Problem& problem :
         {dense_problem(t5(), e1()), method.needs.symmetric ? named("poisson2d", 3) : waves}) {
      RunAnalysis analysis(
          problem, {{method.name},
                    {},
                    {},
                    {{"tolerance", 0.0}, {"maxIterations", 12.0}, {"precision", precision}}});
      for (Index k = analysis.at_most().iteration(); k > 0; --k) {
        for (const views::Checked& checked : views::identities(analysis.at_iteration(k))) {
          if (std::max(std::abs(checked.reading.left), checked.reading.right) > zero) continue;
          CAPTURE(method.name, precision, k, checked.id, checked.reading.left, checked.defect);
          CHECK(checked.verdict != views::IdentityVerdict::fails);
          ++tiny_readings;
        }
      }
    }
  }
  CHECK(tiny_readings > 100);
}

TEST_CASE("what would be true of any run, or of no true residual, is undecided", "[evidence]") {
  const Problem plane = built_in_problem({"spd2x2"});
  CHECK(check_of(plane, {{"richardson"}}, "in-krylov-space", 1).holds);
  CHECK(check_of(plane, {{"richardson"}}, "in-krylov-space", 2).reading.remark == Remark::vacuous);

  // An M that varies, on the left, takes the updated residual away from the true one.
  const Experiment varying{{"gcg-mr"}, Choice{"gmres", {{"side", "left"}, {"steps", 2.0}}}};
  CHECK(check_of(named("convection2d", 8), varying, "residual-against-images", 4).reading.remark ==
        Remark::drifted);

  const views::Checked crowded = check_of(named("hilbert", 20), {{"cg"}}, "distinct-eigenvalues");
  CHECK(crowded.verdict == views::IdentityVerdict::undecided);
  CHECK(crowded.reading.remark == Remark::uncounted);
}

TEST_CASE("a large row hides no fault in a small one", "[evidence]") {
  const Problem scaled = dense_problem(Dense{{2, 1}, {1e12, 3e12}}, vec({1, 1e12}));
  RunAnalysis analysis(faulty_plan(scaled, {{"gauss-seidel"}}, Fault::vectors), 0,
                       limits::dense_order, theory_of("gauss-seidel"));
  Index line = 0;
  while (views::identities(analysis.at_line(line)).empty() && line < 20) ++line;
  CHECK(views::identities(analysis.at_line(line)).at(0).verdict == views::IdentityVerdict::fails);
}

TEST_CASE("the vector that follows an invariant space is no evidence", "[evidence]") {
  const views::Checked third =
      check_of(built_in_problem({"spd2x2"}), {{"minres"}, Choice{"ssor"}}, "orthonormal-basis");
  CHECK(third.verdict == views::IdentityVerdict::undecided);
  // The basis has lost its orthogonality when it fills the space, so the last w is not small.
  const Experiment single{
      {"arnoldi"}, Choice{"ssor", {{"side", "left"}}}, {}, {{"precision", "single"}}};
  CHECK(check_of(named("convection1d", 8), single, "arnoldi-relation").holds);
}

TEST_CASE("a residual is shown as its formula says, on either side and from any start",
          "[evidence]") {
  const Problem problem =
      dense_problem(Dense{{4, 1, 0}, {200, 500, 100}, {0, 1, 3}}, vec({1, 2, 3}));
  const Dense A = problem.matrix.real();
  const bool left = GENERATE(false, true);
  const bool from_start = GENERATE(false, true);
  const Vec x0 = vec({3, -1, 2});
  const Experiment experiment{{"gmres"},
                              Choice{"jacobi", {{"side", left ? "left" : "right"}}},
                              x0,
                              {{"maxIterations", 1.0}, {"relativeTo", from_start ? "r0" : "b"}}};
  const Vec weights = left ? Vec(A.diagonal().cwiseInverse()) : Vec(Vec::Ones(3));
  const auto norm_at = [&](const Vec& x) {
    return Vec(problem.rhs.real - A * x).cwiseProduct(weights).norm();
  };
  const views::Checked checked = check_of(problem, experiment, "never-rises");
  CHECK(checked.reading.left.real() == Approx(norm_at(solve(problem, experiment).x.real) /
                                              norm_at(from_start ? x0 : Vec(Vec::Zero(3)))));
  const std::string tex = views::all_identities(theory_of("gmres")).at(checked.identity).left;
  CHECK(tex.starts_with(R"(\|M^{-1})") == left);
  CHECK(tex.ends_with(R"(\|r_0\|)") == from_start);
}

TEST_CASE("dependent rows leave the shortest solution in their span", "[evidence]") {
  const Problem problem =
      dense_problem(Dense{{1, 2, 3, 4}, {2, 4, 6, 8}, {1, 0, 1, 0}}, vec({1, 2, 3}));
  CHECK(check_of(problem, {{GENERATE("cgnr", "cgne")}}, "shortest-solution").holds);
}

} // namespace krylov::test
