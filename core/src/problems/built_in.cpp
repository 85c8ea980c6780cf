#include "krylov/limits.hpp"
#include "krylov/problem.hpp"
#include "stencil.hpp"

#include <cmath>
#include <numbers>

namespace krylov {
namespace {

Problem on_grid(Problem problem, Grid grid) {
  problem.grid = grid;
  return problem;
}

/// Eigenvalues 1 and `condition`; the long axis of the level curves at 45 + `angle` degrees.
Problem spd2x2(const Settings& settings) {
  const double condition = settings.real("condition");
  const double twice_angle = settings.real("angle") * std::numbers::pi / 90;
  const double mean = (condition + 1) / 2;
  const double spread = (condition - 1) / 2;
  const double off = -spread * std::cos(twice_angle);
  const double tilt = spread * std::sin(twice_angle);
  const DenseMatrix<double> A{{mean + tilt, off}, {off, mean - tilt}};
  Problem problem = make_problem(A.sparseView(), Vector<double>::Unit(2, 0));
  problem.solution = Vector<double>{{A(1, 1) / condition, -off / condition}}; // det A = condition
  return problem;
}

Problem tridiagonal(Index side, double peclet) {
  return on_grid(make_problem(stencil_matrix(side, 2, {{-1 - peclet, -1 + peclet}})), {side, 1});
}

Problem poisson1d(const Settings& settings) { return tridiagonal(settings.integer("size"), 0); }

Problem convection1d(const Settings& settings) {
  return tridiagonal(settings.integer("size"), settings.real("peclet"));
}

template <int Dimensions> Problem poisson(const Settings& settings) {
  const Index side = settings.integer("size");
  const Index order = Dimensions == 2 ? side * side : side * side * side;
  const std::vector<Neighbours> axes(Dimensions, {-1, -1});
  return on_grid(
      make_problem(stencil_matrix(side, 2 * Dimensions, axes), Vector<double>::Ones(order)),
      {side, Dimensions});
}

/// -eps Laplace(u) + beta . grad(u) - r u by central differences, for u = x(1-x) y(1-y) z(1-z).
Problem cdr3d(const Settings& settings) {
  const Index side = settings.integer("size");
  const auto cells = static_cast<double>(side + 1); // 1 / h
  const double diffusion = settings.real("eps") * (cells * cells);
  std::vector<Neighbours> axes;
  for (const double velocity : settings.list("beta")) {
    const double convection = velocity * cells / 2;
    axes.push_back({-diffusion - convection, -diffusion + convection});
  }
  const auto bump = [&](Index i) {
    const double t = static_cast<double>(i % side + 1) / cells;
    return t * (1 - t);
  };
  Vector<double> u(side * side * side);
  for (Index i = 0; i < u.size(); ++i) u[i] = bump(i) * bump(i / side) * bump(i / side / side);
  const double centre = 6 * diffusion - settings.real("r");
  return on_grid(problem_solved_by(stencil_matrix(side, centre, axes), std::move(u)), {side, 3});
}

/// [diag(L, L), B; B^T, 0]: two velocity components and a pressure.
Problem stokes(const Settings& settings) {
  const Index side = settings.integer("size");
  const Index points = side * side;
  const auto cells = static_cast<double>(side + 1);
  const double weight = settings.real("viscosity") * (cells * cells);
  const auto L = stencil_matrix(side, 4 * weight, {{-weight, -weight}, {-weight, -weight}});

  std::vector<Eigen::Triplet<double, Index>> entries;
  for (const Index axis : {0, 1}) {
    std::vector<Neighbours> backward(2, {0, 0});
    backward[axis].before = -cells;
    const auto B = stencil_matrix(side, cells, backward);
    for (Index i = 0; i < points; ++i) {
      const Index velocity = axis * points + i;
      for (SparseMatrix<double>::InnerIterator entry(L, i); entry; ++entry) {
        entries.emplace_back(velocity, axis * points + entry.col(), entry.value());
      }
      for (SparseMatrix<double>::InnerIterator entry(B, i); entry; ++entry) {
        if (entry.value() == 0) continue;
        entries.emplace_back(velocity, 2 * points + entry.col(), entry.value());
        entries.emplace_back(2 * points + entry.col(), velocity, entry.value());
      }
    }
  }
  SparseMatrix<double> A(3 * points, 3 * points);
  A.setFromTriplets(entries.begin(), entries.end());
  return on_grid(make_problem(A, Vector<double>::Ones(3 * points)), {side, 2, 3});
}

} // namespace

const std::vector<ProblemEntry>& problems() {
  // Each largest size is the last that keeps the problem within limits::unknowns.
  const auto size = [](double usual, double most) {
    return integer_option("size", usual, 1, most);
  };
  static const std::vector<ProblemEntry> entries{
      {"spd2x2", {real_option("condition", 3, 1, 1e6), real_option("angle", 0, -360, 360)}, spd2x2},
      {"poisson1d", {size(100, limits::unknowns)}, poisson1d},
      {"poisson2d", {size(20, 1414)}, poisson<2>},
      {"poisson3d", {size(10, 125)}, poisson<3>},
      {"convection1d",
       {size(60, limits::unknowns), real_option("peclet", 0.5, -1e6, 1e6)},
       convection1d},
      {"cdr3d",
       {size(9, 125), real_option("eps", 0.02, 0, 1e6),
        list_option("beta", {0, 1 / std::sqrt(5.0), 2 / std::sqrt(5.0)}, -1e6, 1e6),
        real_option("r", 6, -1e6, 1e6)},
       cdr3d},
      {"stokes", {size(9, 816), real_option("viscosity", 1, 0, 1e6)}, stokes},
  };
  return entries;
}

Problem built_in_problem(const Choice& choice) {
  const ProblemEntry& entry = find_named(problems(), choice.name, "unknown-problem");
  return entry.make(Settings(choice, entry.options));
}

} // namespace krylov
