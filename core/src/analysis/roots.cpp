// The roots of residual polynomials.
#include "krylov/algebra/dense.hpp"
#include "krylov/analysis/run_analysis.hpp"

namespace krylov::theory {
namespace {

std::optional<InverseRoots> inverse_eigenvalues(const dense::Matrix& H) {
  auto values = dense::eigenvalues(H);
  if (!values) return values;
  for (Complex& value : *values) {
    if (std::abs(value) <= 8 * epsilon<double> * H.norm()) {
      return std::nullopt; // p(0) = 1 cannot hold
    }
    value = 1.0 / value;
  }
  return values;
}

} // namespace

std::optional<InverseRoots> ritz_roots(const RunSnapshot& snapshot) {
  const auto H = snapshot.hessenberg();
  return H ? inverse_eigenvalues(H->topRows(H->cols())) : std::nullopt;
}

/// The eigenvalues of the square part of the pseudoinverse of H, which exist even where GMRES
/// stalls.
std::optional<InverseRoots> harmonic_roots(const RunSnapshot& snapshot) {
  const auto H = snapshot.hessenberg();
  if (!H) return std::nullopt;
  if (H->size() == 0) return InverseRoots{};
  auto values =
      dense::eigenvalues(dense::least_squares(*H, dense::Matrix::Identity(H->rows(), H->cols())));
  const Spectra& spectra = snapshot.analysis().spectra();
  if (values && spectra.self_adjoint(snapshot.analysis().plan().placement().used())) {
    for (Complex& value : *values) value.imag(0);
  }
  return values;
}

RootFinder step_roots(std::string_view step) {
  return [step](const RunSnapshot& snapshot) { return snapshot.settled().scalars(step); };
}

/// With r = Q c, they are the eigenvalues of H with its last column changed by c.
std::optional<InverseRoots> residual_roots(const RunSnapshot& snapshot) {
  const RunSnapshot run = snapshot.settled();
  Index degree = run.iteration();
  if (degree == 0) return InverseRoots{};
  const KrylovSpace* space = run.krylov_space(degree);
  if (space == nullptr || std::ssize(space->basis()) <= degree) return std::nullopt;
  const Vector<Complex> r = *run.vector("r");
  const auto [c, distance] = space->project(r, degree + 1);
  if (!(distance <= std::sqrt(run.rounding()) * kernels::norm(r))) return std::nullopt;

  while (degree > 0 && std::abs(c[degree]) <= run.rounding() * kernels::norm(c)) --degree;
  if (degree == 0) return InverseRoots{};
  const dense::Matrix H = space->hessenberg(degree);
  dense::Matrix companion = H.topRows(degree);
  for (Index i = 0; i < degree; ++i) {
    companion(i, degree - 1) -= H(degree, degree - 1) * c[i] / c[degree];
  }
  return inverse_eigenvalues(companion);
}

} // namespace krylov::theory
