#pragma once

#include "krylov/iteration/method.hpp"

namespace krylov {

/// The vectors that a step of Lanczos works on, and their normalisation in the inner product of
/// M^-1. They swap their storage, so that a step copies none of them.
template <class Scalar> struct LanczosVectors {
  using Real = RealOf<Scalar>;

  /// q_(k-1), q_k, and the w that becomes q_(k+1).
  Vector<Scalar> old_q, q, w;
  /// The length of w that was measured last.
  Real beta = 0;
  /// How many vectors there have been, which is the subscript of q.
  Index count = 0;

  /// q_1 = r / beta_1 and q_0 = 0. Returns false if M is not positive definite.
  bool begin(Operations<Scalar>& ops, Vector<Scalar> r, Trace& trace) {
    old_q = q = Vector<Scalar>::Zero(r.size());
    w = std::move(r);
    if (!measure(ops, kernels::squared_norm(w))) return false;
    if (beta > 0) normalise(ops, trace);
    trace.set({"beta", 1}, beta);
    return true;
  }

  /// beta = (w, M^-1 w)^(1/2), given (w, w). Returns false if M is not positive definite.
  bool measure(Operations<Scalar>& ops, Real w_squared) {
    const Real squared =
        ops.preconditioned() ? real(ops.dot(w, preconditioned_w(ops))) : ops.counted(w_squared);
    beta = std::sqrt(std::abs(squared));
    return !(squared < 0) && (squared != 0 || w_squared == 0);
  }

  /// Moves on to q = w / beta.
  void normalise(Operations<Scalar>& ops, Trace& trace) {
    old_q.swap(q);
    q.swap(w);
    kernels::scale(q, Scalar(1 / beta));
    trace.set({"q", ++count}, q);
    if (!ops.preconditioned()) return;
    z_.swap(spare_);
    kernels::scale(z_, Scalar(1 / beta));
    trace.set({"z", count}, z_);
  }

  /// M^-1 w
  const Vector<Scalar>& preconditioned_w(Operations<Scalar>& ops) {
    return ops.precondition(w, spare_);
  }

  /// M^-1 q_k, for the newest k or, until w is measured again, for the one before it.
  [[nodiscard]] const Vector<Scalar>& z(Index k) const {
    if (z_.size() == 0) return k == count ? q : old_q;
    return k == count ? z_ : spare_;
  }

private:
  Vector<Scalar> z_, spare_;
};

} // namespace krylov
