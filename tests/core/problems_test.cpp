#include "support/helpers.hpp"

namespace krylov::test {

TEST_CASE("spd2x2 can be turned and stretched", "[problems]") {
  CHECK(Dense(built_in_problem({"spd2x2"}).matrix.real()) == Dense{{2, -1}, {-1, 2}});
  const Problem turned = built_in_problem({"spd2x2", {{"condition", 10.0}, {"angle", 45.0}}});
  CHECK(distance(turned.matrix.real(), Dense{{10, 0}, {0, 1}}) < 1e-14);
}

TEST_CASE("convection1d has its larger entry below the diagonal", "[problems]") {
  CHECK(Dense(named("convection1d", 2).matrix.real()) == Dense{{2, -0.5}, {-1.5, 2}});
  CHECK(Dense(built_in_problem({"convection1d", {{"size", 5.0}, {"peclet", 0.0}}}).matrix.real()) ==
        t5());
}

TEST_CASE("poisson3d is the 7-point Laplacian", "[problems]") {
  const Dense A = named("poisson3d", 3).matrix.real();
  Vec centre = Vec::Zero(27);
  centre[13] = 6;
  for (const Index neighbour : {4, 10, 12, 14, 16, 22}) centre[neighbour] = -1;
  CHECK(A.col(13) == centre);
  CHECK(A == A.transpose());
}

TEST_CASE("each parameter of cdr3d reaches its place in the stencil", "[problems]") {
  const OptionValues options{
      {"size", 3.0}, {"eps", 0.5}, {"beta", std::vector<double>{1, 2, 3}}, {"r", 7.0}};
  const Dense A = built_in_problem({"cdr3d", options}).matrix.real();
  CHECK(A(13, 13) == 41); // h = 1/4
  CHECK(A(13, 12) == -10);
  CHECK(A(13, 14) == -6);
  CHECK(A(13, 16) == -4);
  CHECK(A(13, 4) == -14);
}

TEST_CASE("stokes is a symmetric saddle point", "[problems]") {
  const Dense A = built_in_problem({"stokes", {{"size", 2.0}, {"viscosity", 2.0}}}).matrix.real();
  CHECK(A == A.transpose());
  CHECK(A(0, 0) == 72);
  CHECK(A.block(0, 8, 4, 4) == 3 * Dense{{1, 0, 0, 0}, {-1, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, -1, 1}});
  CHECK(A.block(4, 8, 4, 4) == 3 * Dense{{1, 0, 0, 0}, {0, 1, 0, 0}, {-1, 0, 1, 0}, {0, -1, 0, 1}});
  CHECK(A.bottomRightCorner(4, 4).isZero(0));
}

TEST_CASE("a solution that a problem claims solves it", "[problems]") {
  std::vector<Choice> choices{{"spd2x2", {{"condition", 7.0}, {"angle", 20.0}}}};
  for (const ProblemEntry& entry : problems()) choices.push_back({entry.name});
  for (const Choice& choice : choices) {
    const Problem problem = built_in_problem(choice);
    CAPTURE(choice.name);
    if (problem.solution) {
      CHECK(distance(problem.matrix.real() * problem.solution->real, problem.rhs.real) < 1e-14);
    }
  }
}

TEST_CASE("the model matrices are what their names say", "[problems]") {
  const auto matrix = [](const Choice& choice) {
    return Dense(built_in_problem(choice).matrix.real());
  };
  CHECK(matrix({"cyclic-shift", {{"size", 3.0}}}) == Dense{{0, 0, 1}, {1, 0, 0}, {0, 1, 0}});
  CHECK(matrix({"grcar", {{"size", 3.0}, {"bands", 1.0}}}) ==
        Dense{{1, 1, 0}, {-1, 1, 1}, {0, -1, 1}});
  CHECK(matrix({"hilbert", {{"size", 2.0}}}) == Dense{{1, 0.5}, {0.5, 1.0 / 3}});
  CHECK(matrix({"identity-plus-skew", {{"size", 2.0}, {"strength", 3.0}}}) ==
        Dense{{1, 3}, {-3, 1}});
  CHECK(matrix({"fit", {{"points", 3.0}, {"degree", 2.0}}}) ==
        Dense{{1, -1, 1}, {1, 0, 0}, {1, 1, 1}});
  CHECK(matrix({"convection2d", {{"size", 2.0}}}).row(0) == vec({4, -0.5, -0.75, 0}).transpose());
}

TEST_CASE("each distribution places its eigenvalues", "[problems]") {
  const auto eigenvalues = [](OptionValues options) -> Vec {
    options.insert({{"size", 5.0},
                    {"least", 1.0},
                    {"most", 17.0},
                    {"count", 2.0},
                    {"spread", 0.25},
                    {"rho", 0.5}});
    return built_in_problem({"spectrum", options}).matrix.real().diagonal();
  };
  CHECK(eigenvalues({}) == vec({1, 5, 9, 13, 17}));
  CHECK(eigenvalues({{"distribution", "clusters"}}) == vec({1, 3, 5, 13, 15}));
  CHECK(eigenvalues({{"distribution", "outliers"}}) == vec({1, 3, 5, 11, 17}));
  CHECK(eigenvalues({{"distribution", "strakos"}}) == vec({1, 1.5, 3, 7, 17}));
  CHECK(eigenvalues({{"eigenvalues", std::vector<double>{-2, 3}}}) == vec({-2, 3}));
}

TEST_CASE("helmholtz is complex symmetric, with independent point sources", "[problems]") {
  const Problem problem = built_in_problem({"helmholtz"});
  const Description found = describe(problem);
  CHECK((found.complex && found.symmetric && !found.hermitian));
  CHECK(problem.rhs.real.transpose() * problem.rhs.real == Dense::Identity(4, 4));
}

TEST_CASE("a complex right-hand side makes a real matrix complex", "[problems]") {
  const Result result = solve(make_problem(sparse(t5()), Entries{Vec::Zero(5), e1()}), {{"cg"}});
  CHECK(result.x.real == Vec::Zero(5));
  CHECK(distance(result.x.imaginary, t5_solution()) < 1e-14);
}

} // namespace krylov::test
