#include "support/helpers.hpp"

namespace krylov::test {

TEST_CASE("spd2x2 can be turned and stretched", "[problems]") {
  CHECK(Dense(*built_in_problem({"spd2x2"}).matrix) == Dense{{2, -1}, {-1, 2}});
  const Problem turned = built_in_problem({"spd2x2", {{"condition", 10.0}, {"angle", 45.0}}});
  CHECK(distance(*turned.matrix, Dense{{10, 0}, {0, 1}}) < 1e-14);
}

TEST_CASE("convection1d has its larger entry below the diagonal", "[problems]") {
  CHECK(Dense(*named("convection1d", 2).matrix) == Dense{{2, -0.5}, {-1.5, 2}});
  CHECK(Dense(*built_in_problem({"convection1d", {{"size", 5.0}, {"peclet", 0.0}}}).matrix) ==
        t5());
}

TEST_CASE("poisson3d is the 7-point Laplacian", "[problems]") {
  const Dense A = *named("poisson3d", 3).matrix;
  Vec centre = Vec::Zero(27);
  centre[13] = 6;
  for (const Index neighbour : {4, 10, 12, 14, 16, 22}) centre[neighbour] = -1;
  CHECK(A.col(13) == centre);
  CHECK(A == A.transpose());
}

TEST_CASE("each parameter of cdr3d reaches its place in the stencil", "[problems]") {
  const OptionValues options{
      {"size", 3.0}, {"eps", 0.5}, {"beta", std::vector<double>{1, 2, 3}}, {"r", 7.0}};
  const Dense A = *built_in_problem({"cdr3d", options}).matrix;
  CHECK(A(13, 13) == 41); // h = 1/4
  CHECK(A(13, 12) == -10);
  CHECK(A(13, 14) == -6);
  CHECK(A(13, 16) == -4);
  CHECK(A(13, 4) == -14);
}

TEST_CASE("stokes is a symmetric saddle point", "[problems]") {
  const Dense A = *built_in_problem({"stokes", {{"size", 2.0}, {"viscosity", 2.0}}}).matrix;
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
    if (problem.solution) CHECK(distance(*problem.matrix * *problem.solution, problem.rhs) < 1e-14);
  }
}

TEST_CASE("ILU(0) agrees with A on the pattern of A", "[problems]") {
  const Problem problem = named("cdr3d", 3);
  const Dense A = *problem.matrix;
  const Ilu0<double> ilu(*problem.matrix);
  // M from its inverse, by solving M^-1 m = e for each column with GMRES.
  Dense inverse(27, 27);
  for (Index j = 0; j < 27; ++j) {
    Vec column = Vec::Unit(27, j);
    ilu.solve_in_place(column);
    inverse.col(j) = column;
  }
  const Dense M =
      solve(dense_problem(inverse, Dense::Identity(27, 27)), to_tolerance({"gmres"}, 1e-12)).x;
  CHECK(distance((A.array() != 0).select(M, 0), A) < 1e-8);
  CHECK(distance(M, A) > 0.1);
}

} // namespace krylov::test
