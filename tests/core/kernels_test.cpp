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

TEST_CASE("the norm survives entries whose squares do not", "[kernels]") {
  const double scale = GENERATE(1e-300, 1e-170, 1.0, 1e170, 1e300);
  CHECK(kernels::norm<double>(scale * vec({3, 0, -4})) / scale == Approx(5).epsilon(1e-15));
}

} // namespace krylov::test
