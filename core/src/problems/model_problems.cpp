#include "built_in.hpp"
#include "krylov/algebra/random.hpp"
#include "krylov/base/limits.hpp"

#include <cmath>
#include <numbers>

namespace krylov {
namespace {

Matrix sparse(const DenseMatrix<double>& A) { return SparseMatrix<double>(A.sparseView()); }

Entries first_unit_vector(Index rows) { return {Vector<double>::Unit(rows, 0)}; }

/// `entry(i, j)` gives the band from `below` places left of the diagonal to `above` right of it.
template <class Entry>
SparseMatrix<double> banded(Index order, Index below, Index above, Entry entry) {
  const auto size = static_cast<double>(order);
  check_size(size, size, size * std::min(size, static_cast<double>(below + above + 1)));
  SparseMatrix<double> A(order, order);
  for (Index i = 0; i < order; ++i) {
    A.startVec(i);
    for (Index j = std::max<Index>(i - below, 0); j <= std::min(i + above, order - 1); ++j) {
      A.insertBack(i, j) = entry(i, j);
    }
  }
  A.finalize();
  return A;
}

/// Place i of `count`, from 0 to 1.
double fraction(Index i, Index count) {
  return count > 1 ? static_cast<double>(i) / static_cast<double>(count - 1) : 0;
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
  Problem problem = make_problem(sparse(A), first_unit_vector(2));
  problem.solution =
      Entries{Vector<double>{{A(1, 1) / condition, -off / condition}}}; // det A = condition
  return problem;
}

std::vector<double> eigenvalues_of(const Settings& settings) {
  if (settings.has("eigenvalues")) return settings.list("eigenvalues");
  const Index n = settings.integer("size");
  const Index count = std::min<Index>(settings.integer("count"), n);
  const double least = settings.real("least");
  const double span = settings.real("most") - least;
  const double spread = settings.real("spread");
  std::vector<double> values(n);
  double shrink = 1;
  for (Index i = n - 1; i >= 0; --i) {
    double place = fraction(i, n);
    if (settings.is("distribution", "strakos")) {
      place *= std::exchange(shrink, shrink * settings.real("rho"));
    } else if (settings.is("distribution", "clusters")) {
      place = (1 - spread) * fraction(i % count, count) +
              spread * fraction(i / count, (n + count - 1) / count);
    } else if (settings.is("distribution", "outliers")) {
      const Index bulk = n - count;
      place = i < bulk ? spread * fraction(i, bulk)
                       : spread + (1 - spread) * fraction(i - bulk + 1, count + 1);
    }
    values[i] = least + span * place;
  }
  std::sort(values.begin(), values.end());
  return values;
}

/// A diagonal matrix, and a b with the same weight on every eigenvector.
Problem spectrum(const Settings& settings) {
  const std::vector<double> values = eigenvalues_of(settings);
  const Index n = std::ssize(values);
  Problem problem =
      make_problem(banded(n, 0, 0, [&](Index i, Index) { return values[i]; }), ones(n));
  const Entries solution{Eigen::Map<const Vector<double>>(values.data(), n).cwiseInverse()};
  if (solution.finite()) problem.solution = solution;
  return problem;
}

/// A e_i = e_(i+1), and A e_N = e_1 = b: no Krylov method gains anything before step N.
Problem cyclic_shift(const Settings& settings) {
  const Index n = settings.integer("size");
  SparseMatrix<double> A(n, n);
  for (Index i = 0; i < n; ++i) {
    A.startVec(i);
    A.insertBack(i, (i + n - 1) % n) = 1;
  }
  A.finalize();
  return problem_solved_by(A, Vector<double>::Unit(n, n - 1));
}

Problem grcar(const Settings& settings) {
  return make_problem(banded(settings.integer("size"), 1, settings.integer("bands"),
                             [](Index i, Index j) { return j < i ? -1.0 : 1.0; }));
}

Problem hilbert(const Settings& settings) {
  const Index n = settings.integer("size");
  return make_problem(
      banded(n, n, n, [](Index i, Index j) { return 1 / static_cast<double>(i + j + 1); }),
      ones(n));
}

Problem identity_plus_skew(const Settings& settings) {
  const double strength = settings.real("strength");
  return make_problem(banded(settings.integer("size"), 1, 1, [&](Index i, Index j) {
    return i == j ? 1 : static_cast<double>(j - i) * strength;
  }));
}

/// The coefficients of a polynomial through noisy samples of 1 / (1 + 4 t^2) on [-1, 1].
Problem fit(const Settings& settings) {
  const Index points = settings.integer("points");
  DenseMatrix<double> A(points, settings.integer("degree") + 1);
  Entries b = ones(points);
  Random random(settings.seed());
  for (Index i = 0; i < points; ++i) {
    const double t = 2 * fraction(i, points) - 1;
    for (Index j = 0; j < A.cols(); ++j) A(i, j) = j == 0 ? 1 : t * A(i, j - 1);
    b.real(i) = 1 / (1 + 4 * t * t) + settings.real("noise") * random.next();
  }
  return make_problem(sparse(A), std::move(b));
}

} // namespace

std::vector<ProblemEntry> model_problems() {
  return {
      {"spd2x2", {real_option("condition", 3, 1, 1e6), real_option("angle", 0, -360, 360)}, spd2x2},
      {"spectrum",
       {size_option(48, limits::unknowns),
        word_option("distribution", {"uniform", "clusters", "outliers", "strakos"}),
        real_option("least", 1, -1e12, 1e12), real_option("most", 100, -1e12, 1e12),
        integer_option("count", 3, 1, limits::unknowns), real_option("spread", 0.01, 0, 1),
        real_option("rho", 0.9, 0, 1), vector_option("eigenvalues", {})},
       spectrum},
      {"cyclic-shift", {size_option(20, limits::unknowns)}, cyclic_shift},
      {"grcar", {size_option(100, limits::unknowns), integer_option("bands", 3, 0, 100)}, grcar},
      {"hilbert", {size_option(12, 2000)}, hilbert},
      {"identity-plus-skew",
       {size_option(100, limits::unknowns), real_option("strength", 1, -1e6, 1e6)},
       identity_plus_skew},
      {"fit",
       {integer_option("points", 40, 1, 100000), integer_option("degree", 5, 0, 100),
        real_option("noise", 0.05, 0, 1e6), seed_option()},
       fit},
  };
}

} // namespace krylov
