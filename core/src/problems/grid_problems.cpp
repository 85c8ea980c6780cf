#include "built_in.hpp"
#include "krylov/base/limits.hpp"
#include "stencil.hpp"

#include <cmath>

namespace krylov {
namespace {

Problem on_grid(Problem problem, Grid grid) {
  problem.grid = grid;
  return problem;
}

Entries zeros(Index rows, Index columns) {
  check_size(0, 0, static_cast<double>(rows) * static_cast<double>(columns));
  return {DenseMatrix<double>::Zero(rows, columns)};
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
  Entries B = ones(order);
  if (settings.has("sources")) { // the first columns of I
    B = zeros(order, settings.integer("sources"));
    B.real.setIdentity();
  }
  return on_grid(make_problem(stencil_matrix(side, 2 * Dimensions, axes), std::move(B)),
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
  return on_grid(problem_solved_by(stencil_matrix(side, centre, axes), u), {side, 3});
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
  return on_grid(make_problem(A, ones(3 * points)), {side, 2, 3});
}

/// -Laplace(u) + v . grad(u) = 1 by central differences, unscaled; `peclet` is v h / 2.
Problem convection2d(const Settings& settings) {
  const Index side = settings.integer("size");
  std::vector<Neighbours> axes;
  for (const double peclet : settings.list("peclet")) axes.push_back({-1 - peclet, -1 + peclet});
  return on_grid(make_problem(stencil_matrix(side, 4, axes), ones(side * side)), {side, 2});
}

/// -Laplace(u) - k^2 (1 + i damping) u, unscaled, with point sources in a row, a third of the way
/// up.
Problem helmholtz(const Settings& settings) {
  const Index side = settings.integer("size");
  const Index sources = settings.integer("sources");
  const double kh = settings.real("wavenumber") / static_cast<double>(side + 1);
  Entries B = zeros(side * side, sources);
  for (Index j = 0; j < sources; ++j) {
    B.real(side / 3 * side + (j + 1) * side / (sources + 2), j) = 1;
  }
  SparseMatrix<Complex> A = stencil_matrix(side, 4, {{-1, -1}, {-1, -1}}).cast<Complex>();
  for (Index i = 0; i < A.rows(); ++i) {
    A.coeffRef(i, i) -= kh * kh * Complex(1, settings.real("damping"));
  }
  return on_grid(make_problem(A.markAsRValue(), std::move(B)), {side, 2});
}

} // namespace

std::vector<ProblemEntry> grid_problems() {
  const OptionSpec unit_columns = without_default(integer_option("sources", 1, 1, 1000));
  return {
      {"poisson1d", {size_option(100, limits::unknowns)}, poisson1d},
      {"poisson2d", {size_option(20, 1414), unit_columns}, poisson<2>},
      {"poisson3d", {size_option(10, 125), unit_columns}, poisson<3>},
      {"convection1d",
       {size_option(60, limits::unknowns), real_option("peclet", 0.5, -1e6, 1e6)},
       convection1d},
      {"convection2d",
       {size_option(20, 1414), list_option("peclet", {0.5, 0.25}, -1e6, 1e6)},
       convection2d},
      {"cdr3d",
       {size_option(9, 125), real_option("eps", 0.02, 0, 1e6),
        list_option("beta", {0, 1 / std::sqrt(5.0), 2 / std::sqrt(5.0)}, -1e6, 1e6),
        real_option("r", 6, -1e6, 1e6)},
       cdr3d},
      {"stokes", {size_option(9, 816), real_option("viscosity", 1, 0, 1e6)}, stokes},
      {"helmholtz",
       {size_option(20, 1414), real_option("wavenumber", 12, 0, 1e6),
        real_option("damping", 0.1, -1e6, 1e6), integer_option("sources", 4, 1, 1000)},
       helmholtz},
  };
}

} // namespace krylov
