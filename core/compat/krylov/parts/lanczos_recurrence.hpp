// The step of Lanczos as one call, kept for the methods that are written with it.
#pragma once

#include "krylov/methods/symmetric/lanczos_listing.hpp"
#include "krylov/methods/symmetric/lanczos_vectors.hpp"
#include "krylov/parts/basis.hpp"

namespace krylov {

template <class Scalar> class LanczosRecurrence {
public:
  using Real = RealOf<Scalar>;

  /// Column k of the tridiagonal matrix, from the top.
  struct Column {
    Real above, diagonal, below;
    /// False if `below` was negligible, which leaves the newest vector as it was.
    bool grew;
  };

  /// Returns beta_1; nothing if M is not positive definite.
  std::optional<Real> begin(Method<Scalar>& method, Vector<Scalar> r, Trace& trace) {
    return v_.begin(method, std::move(r), trace) ? std::optional(v_.beta) : std::nullopt;
  }

  /// Step k. It reorthogonalises against `all` the vectors so far, if they are given.
  std::optional<Column> extend(Method<Scalar>& method, Real negligible, const Basis<Scalar>* all,
                               Trace& trace) {
    const Index k = v_.count;
    Column column{k == 1 ? 0 : v_.beta, 0, 0, false};
    method.multiply(z(), v_.w);
    const Scalar z_w = kernels::add_scaled_and_dot(v_.w, Scalar(-v_.beta), v_.old_q, z());
    if (k > 1) trace.entry("H", k - 2, k - 1, v_.beta);
    trace.set({"w"}, v_.w).line("product");

    column.diagonal = real(method.counted(z_w));
    trace.set({"alpha", k}, column.diagonal)
        .entry("H", k - 1, k - 1, column.diagonal)
        .line("alpha");

    Real w_squared = kernels::add_scaled_squared_norm(v_.w, Scalar(-column.diagonal), v_.q);
    trace.set({"w"}, v_.w).line("subtract");

    if (all != nullptr) {
      all->add_to(v_.w, all->coordinates(method, v_.preconditioned_w(method)), -1);
      w_squared = kernels::squared_norm(v_.w);
      trace.set({"w"}, v_.w).line("again");
    }
    if (!v_.measure(method, w_squared)) return std::nullopt;
    column.below = v_.beta;
    trace.set({"beta", k + 1}, v_.beta).entry("H", k, k - 1, v_.beta).line("length");

    column.grew = v_.beta > negligible * (column.above + std::abs(column.diagonal));
    if (column.grew) v_.normalise(method, trace);
    trace.line("next-vector");
    return column;
  }

  [[nodiscard]] const Vector<Scalar>& q() const { return v_.q; }
  /// M^-1 q
  [[nodiscard]] const Vector<Scalar>& z() const { return v_.z(v_.count); }
  /// The z of the step that gave `column`.
  [[nodiscard]] const Vector<Scalar>& z_of(const Column& column) const {
    return v_.z(v_.count - (column.grew ? 1 : 0));
  }

private:
  LanczosVectors<Scalar> v_;
};

} // namespace krylov
