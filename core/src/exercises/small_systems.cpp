#include "krylov/exercises/small_systems.hpp"

#include <cmath>

namespace krylov::practice {

struct Family {
  enum class Shape { diagonal, symmetric, general, hessenberg };
  enum class Pivots { positive, both_signs, any };

  std::string name;
  Shape shape;
  Pivots pivots;
};

namespace {

const std::vector<Family>& families() {
  using Shape = Family::Shape;
  using Pivots = Family::Pivots;
  static const std::vector<Family> all{{"definite", Shape::symmetric, Pivots::positive},
                                       {"indefinite", Shape::symmetric, Pivots::both_signs},
                                       {"diagonal", Shape::diagonal, Pivots::positive},
                                       {"general", Shape::general, Pivots::any},
                                       {"hessenberg", Shape::hessenberg, Pivots::any}};
  return all;
}

/// Of elimination without exchanges; nothing if a pivot vanishes. For a symmetric matrix this is
/// the number of negative eigenvalues.
std::optional<Index> negative_pivots(DenseMatrix<double> A) {
  Index negative = 0;
  for (Index k = 0; k < A.rows(); ++k) {
    if (std::abs(A(k, k)) < 1e-9) return std::nullopt;
    negative += A(k, k) < 0 ? 1 : 0;
    for (Index i = k + 1; i < A.rows(); ++i) {
      for (Index j = k + 1; j < A.rows(); ++j) A(i, j) -= A(i, k) * A(k, j) / A(k, k);
    }
  }
  return negative;
}

/// A matrix that is by chance of a more special family would make a poorer exercise.
bool belongs_to(const Family& family, const DenseMatrix<double>& A) {
  bool diagonal = true;
  bool symmetric = true;
  bool repeats = false;
  for (Index i = 0; i < A.rows(); ++i) {
    for (Index j = 0; j < i; ++j) {
      diagonal = diagonal && A(i, j) == 0;
      symmetric = symmetric && A(i, j) == A(j, i);
      repeats = repeats || A(i, i) == A(j, j);
    }
  }
  const bool shaped = family.shape == Family::Shape::diagonal    ? !repeats
                      : family.shape == Family::Shape::symmetric ? !diagonal
                                                                 : !symmetric;
  const std::optional<Index> negative = negative_pivots(A);
  if (!shaped || !negative) return false;
  if (family.pivots == Family::Pivots::positive) return *negative == 0;
  return family.pivots == Family::Pivots::any || (*negative > 0 && *negative < A.rows());
}

bool has_nonzeros(const DenseMatrix<double>& B, Index in_each_column) {
  for (Index j = 0; j < B.cols(); ++j) {
    if ((B.col(j).array() != 0).count() < in_each_column) return false;
  }
  return true;
}

} // namespace

SmallSystems::SmallSystems(const Choice& family, std::uint64_t seed)
    : family_(&find_named(families(), family.name, "unknown-problem")),
      settings_(family,
                {integer_option("size", 2, 2, 4), integer_option("columns", 1, 1, 3),
                 flag_option("start"), flag_option("axis"), integer_option("largest", 20, 2, 200)}),
      engine_(seed) {}

double SmallSystems::between(int least, int most) {
  const auto choices = static_cast<std::uint64_t>(most - least) + 1;
  return least + static_cast<double>(engine_() % choices);
}

DenseMatrix<double> SmallSystems::block(int least, int most) {
  DenseMatrix<double> drawn(settings_.integer("size"), settings_.integer("columns"));
  for (Index place = 0; place < drawn.size(); ++place) drawn(place) = between(least, most);
  return drawn;
}

DenseMatrix<double> SmallSystems::matrix() {
  const Index size = settings_.integer("size");
  const Family::Shape shape = family_->shape;
  DenseMatrix<double> A = DenseMatrix<double>::Zero(size, size);
  for (Index i = 0; i < size; ++i) {
    A(i, i) = between(family_->pivots == Family::Pivots::both_signs ? -3 : 1, 5);
    for (Index j = 0; j < i && shape != Family::Shape::diagonal; ++j) {
      A(j, i) = between(-3, 3);
      if (shape == Family::Shape::symmetric) A(i, j) = A(j, i);
      if (shape == Family::Shape::general) A(i, j) = between(-3, 4);
      if (shape == Family::Shape::hessenberg && i == j + 1) A(i, j) = between(1, 4);
    }
  }
  return A;
}

SmallSystem SmallSystems::next() {
  DenseMatrix<double> A = matrix();
  while (!belongs_to(*family_, A)) A = matrix();
  DenseMatrix<double> B = block(-3, 4);
  // A right-hand side along an axis leaves little to compute.
  const Index fewest = settings_.flag("axis") ? 1 : 2;
  while (!has_nonzeros(B, fewest)) B = block(-3, 4);
  // Arnoldi then finds the coordinate vectors, and leaves only the rotations to do.
  if (family_->shape == Family::Shape::hessenberg) {
    B.setZero();
    B(0, 0) = between(1, 5);
  }
  const int reach = settings_.flag("start") ? 2 : 0;
  return {std::move(A), std::move(B), block(-reach, reach)};
}

} // namespace krylov::practice
