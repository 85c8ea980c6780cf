#pragma once

#include "krylov/method_info.hpp"
#include "krylov/reason.hpp"
#include "krylov/system.hpp"
#include "krylov/trace.hpp"

#include <memory>
#include <optional>
#include <utility>

namespace krylov {

/// How an iteration went.
struct Step {
  /// Whether it gave a new iterate.
  bool advanced = true;
  /// Set if there can be no further iteration.
  std::optional<Reason> end{};

  static Step breakdown(Reason reason) { return {false, reason}; }
  static Step last(Reason reason) { return {true, reason}; }
};

/// A method is a copyable state with one `iterate`. It neither stops nor judges itself: Run does.
template <class Scalar> class Method {
public:
  using Real = RealOf<Scalar>;

  explicit Method(std::shared_ptr<const System<Scalar>> system) : system_(std::move(system)) {}
  virtual ~Method() = default;

  [[nodiscard]] virtual std::unique_ptr<Method> clone() const = 0;
  /// The lines above the loop.
  virtual void start(Trace<Scalar>& trace) = 0;
  virtual Step iterate(Trace<Scalar>& trace) = 0;
  /// The current iterate. A method that forms it only on demand reports those lines here.
  [[nodiscard]] virtual Vector<Scalar> iterate_now(Trace<Scalar>& trace) const = 0;
  /// The norm of the residual as the method's recurrences give it.
  [[nodiscard]] virtual Real residual_norm() const = 0;
  /// The most that the next iteration can use, so that limits are never overrun.
  [[nodiscard]] virtual int next_products() const { return 1; }
  /// Vectors of length N held during the next iteration.
  [[nodiscard]] virtual Index stored_vectors() const = 0;

  [[nodiscard]] const System<Scalar>& system() const { return *system_; }
  [[nodiscard]] Index products() const { return products_; }

protected:
  /// result = A v, counted.
  void multiply(const Vector<Scalar>& v, Vector<Scalar>& result) {
    system_->A().apply(v, result);
    ++products_;
  }

  [[nodiscard]] Vector<Scalar> residual_at(const Vector<Scalar>& x) {
    Vector<Scalar> r;
    multiply(x, r);
    kernels::scale_and_add(r, Scalar(-1), system_->rhs());
    return r;
  }

  [[nodiscard]] Vector<Scalar> first_residual() {
    return system_->starts_at_zero() ? system_->rhs() : residual_at(system_->start());
  }

private:
  std::shared_ptr<const System<Scalar>> system_;
  Index products_ = 0;
};

/// Gives `Derived` its `clone`, which is all that a checkpoint needs.
template <class Derived, class Scalar> class CopyableMethod : public Method<Scalar> {
public:
  using Method<Scalar>::Method;

  [[nodiscard]] std::unique_ptr<Method<Scalar>> clone() const final {
    return std::make_unique<Derived>(static_cast<const Derived&>(*this));
  }
};

/// Whether an inner product is zero beside `norms`, the product of the norms of its two vectors.
/// The bar is epsilon squared, because the Lanczos-type methods often converge on cosines that are
/// as small as epsilon itself.
template <class Scalar> bool vanishes(Scalar inner_product, RealOf<Scalar> norms) {
  return std::abs(inner_product) <= epsilon<Scalar> * epsilon<Scalar> * norms;
}

} // namespace krylov
