#pragma once

#include "krylov/iteration/method.hpp"
#include "krylov/method_info.hpp"
#include "krylov/reason.hpp"
#include "krylov/task.hpp"
#include "krylov/trace.hpp"

namespace krylov {

/// Gives `Derived` its `clone`, which is all that a checkpoint needs.
template <class Derived, class Base> class Copyable : public Base {
public:
  using Base::Base;

  [[nodiscard]] std::unique_ptr<AnyMethod> clone() const final {
    return std::make_unique<Derived>(static_cast<const Derived&>(*this));
  }
};

/// A method that carries its iterate x and its residual r from one iteration to the next.
template <class Scalar> class Recurrence : public Method<Scalar> {
public:
  using Method<Scalar>::Method;

  [[nodiscard]] Entries iterates(Trace& /*trace*/) const final { return Entries::of(x_); }
  [[nodiscard]] double estimate() const final {
    return this->system().relative(std::sqrt(r_squared_));
  }

protected:
  /// x = x0 and r = b - A x0.
  void begin() {
    x_ = this->system().start();
    take_residual(this->first_residual());
  }

  void take_residual(Vector<Scalar> r) {
    r_ = std::move(r);
    r_squared_ = real(this->dot(r_, r_));
  }

  /// r -= step w
  void reduce_residual(Scalar step, const Vector<Scalar>& w) {
    r_squared_ = this->update(r_, -step, w);
  }

  [[nodiscard]] RealOf<Scalar> r_norm() const { return std::sqrt(r_squared_); }

  Vector<Scalar> x_, r_;
  RealOf<Scalar> r_squared_ = 0;
};

} // namespace krylov
