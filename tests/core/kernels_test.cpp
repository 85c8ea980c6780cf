#include "support/helpers.hpp"

#include <complex>

namespace krylov::test {
namespace {

/// Small integers, so that every order of summation gives exactly the same result.
template <class Scalar> Vector<Scalar> integers(Index size, std::uint64_t seed) {
  Random random(seed);
  Vector<Scalar> v(size);
  for (Scalar& entry : v) {
    entry = static_cast<RealOf<Scalar>>(std::round(5 * random.next()));
    if constexpr (Eigen::NumTraits<Scalar>::IsComplex) entry.imag(std::round(5 * random.next()));
  }
  return v;
}

/// Compares the laid-out product with the plain one, and gives the rows that lie on diagonals.
Index check_product(const SparseMatrix<double>& A, Random& random) {
  const Vector<double> x = random.vector<double>(A.cols()) / 7;
  const Vector<double> u = random.vector<double>(A.rows()) / 7;
  Vector<double> expected;
  kernels::multiply(A, x, expected);

  const SparseProduct<double> product(A);
  Vector<double> y;
  product.multiply(x, y);
  CHECK(y == expected);
  y.setOnes();
  CHECK(product.multiply_and_dot(x, y, u) == kernels::dot(u, expected));
  CHECK(y == expected);
  return product.rows_on_diagonals();
}

} // namespace

TEMPLATE_TEST_CASE("each kernel equals a plain loop at every length", "[kernels]", double, float,
                   Complex, std::complex<float>) {
  using V = Vector<TestType>;
  const Index n = GENERATE(range<Index>(1, 20));
  const V x = integers<TestType>(n, 1);
  const V y = integers<TestType>(n, 2);
  const TestType a = integers<TestType>(1, 3)[0] + TestType(20);
  const DenseMatrix<TestType> A = integers<TestType>(n * n, 4).reshaped(n, n);

  TestType dot = 0;
  RealOf<TestType> squared = 0;
  V added(n);
  V scaled_and_added(n);
  V scaled(n);
  V product = V::Zero(n);
  for (Index i = 0; i < n; ++i) {
    dot += Eigen::numext::conj(x[i]) * y[i];
    added[i] = y[i] + a * x[i];
    squared += Eigen::numext::abs2(added[i]);
    scaled_and_added[i] = x[i] + a * y[i];
    scaled[i] = a * y[i];
    for (Index j = 0; j < n; ++j) product[i] += A(i, j) * x[j];
  }

  CHECK(kernels::dot(x, y) == dot);
  V z = y;
  kernels::add_scaled(z, a, x);
  CHECK(z == added);
  z = y;
  CHECK(kernels::add_scaled_squared_norm(z, a, x) == squared);
  CHECK(z == added);
  z = y;
  kernels::scale_and_add(z, a, x);
  CHECK(z == scaled_and_added);
  z = y;
  kernels::scale(z, a);
  CHECK(z == scaled);
  kernels::multiply<TestType>(A.sparseView(), x, z);
  CHECK(z == product);
}

TEMPLATE_TEST_CASE("each fused kernel equals a plain loop at every length", "[kernels]", double,
                   float, Complex, std::complex<float>) {
  using V = Vector<TestType>;
  const Index n = GENERATE(range<Index>(1, 20));
  const V x = integers<TestType>(n, 1);
  const V y = integers<TestType>(n, 2);
  const V u = integers<TestType>(n, 3);
  const V weights = integers<TestType>(3, 4).array() + TestType(20);
  const TestType a = weights[0];
  const TestType b = weights[1];

  std::array<TestType, 2> pair{};
  TestType overlap = 0;
  V added(n);
  V twice(n);
  V combined(n);
  V three_terms(n);
  for (Index i = 0; i < n; ++i) {
    pair[0] += conj(u[i]) * x[i];
    pair[1] += conj(y[i]) * x[i];
    added[i] = y[i] + a * x[i];
    overlap += conj(u[i]) * added[i];
    twice[i] = u[i] + b * added[i];
    combined[i] = b * (u[i] + a * y[i] + b * x[i]);
    three_terms[i] = y[i] + a * x[i] + b * u[i] + weights[2] * x[i];
  }

  CHECK(kernels::dot_pair(u, y, x) == pair);
  V z = y;
  CHECK(kernels::add_scaled_and_dot(z, a, x, u) == overlap);
  CHECK(z == added);
  z = y;
  CHECK(kernels::add_scaled_and_dot(z, a, x, z) == kernels::dot(added, added));
  z = y;
  kernels::add_scaled_twice(z, a, x, b, u);
  CHECK(z == twice);
  z = y;
  kernels::combine<TestType>(z, b, u, {a, &z}, {b, &x});
  CHECK(z == combined);
  const auto term = [&](Index j) { return kernels::Term<TestType>{weights[j], j == 1 ? &u : &x}; };
  kernels::add_terms(z, y, 0, 3, term);
  CHECK(z == three_terms);
  kernels::add_terms(z, y, 0, 1, term);
  CHECK(z == added);
}

TEST_CASE("a product along diagonals has the digits of one by rows", "[kernels]") {
  const Index n = GENERATE(1, 9, 30, 513, 1100);
  const Index diagonals = GENERATE(1, 2, 3, 4, 5, 6, 7, 8, 11, 70);
  const bool stencil = GENERATE(true, false);
  Random random(n + diagonals);
  const Vector<double> weights = random.vector<double>(diagonals) / 3;
  auto A = std::make_shared<SparseMatrix<double>>(n, n + 3);
  for (Index i = 0; i < n; ++i) {
    A->startVec(i);
    // Some rows are empty, and some have lost an entry.
    for (Index k = i % 97 == 50 ? 1 : 0; k < diagonals && i % 301 != 200; ++k) {
      const Index j = i + 3 * k - diagonals;
      if (j >= 0 && j < n + 3) A->insertBack(i, j) = stencil ? weights[k] : random.next() / 3;
    }
  }
  A->finalize();
  const Index on_diagonals = check_product(*A, random);
  if (n > 500 && diagonals < 70) CHECK(on_diagonals > 0.9 * n);
}

TEST_CASE("so has that of a grid, whether or not its lines are alike", "[kernels]") {
  const Index side = GENERATE(23, 46);
  const std::string unlike = GENERATE("", "weights", "columns", "entries");
  const Index n = side * side;
  Random random(side);
  SparseMatrix<double> A(n, n);
  for (Index i = 0; i < n; ++i) {
    A.startVec(i);
    const bool other = i / side % 3 == 2;
    const Index reach = other && unlike == "columns" ? 2 * side : side;
    const double scale = other && unlike == "weights" ? 1.1 : 1;
    for (const Index j : {i - reach, i - 1, i, i + 1, i + reach}) {
      if (j < 0 || j >= n || (std::abs(j - i) == 1 && j / side != i / side)) continue;
      A.insertBack(i, j) = unlike == "entries" ? random.next() / 3 : scale * (j > i ? 0.3 : -0.7);
    }
  }
  A.finalize();
  CHECK(check_product(A, random) > 0.8 * n);
}

TEST_CASE("the norm survives entries whose squares do not", "[kernels]") {
  const double scale = GENERATE(1e-300, 1e-170, 1.0, 1e170, 1e300);
  CHECK(kernels::norm<double>(scale * vec({3, 0, -4})) / scale == Approx(5).epsilon(1e-15));
}

} // namespace krylov::test
