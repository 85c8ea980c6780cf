#pragma once

#include "krylov/method_info.hpp"
#include "krylov/reason.hpp"
#include "krylov/task.hpp"
#include "krylov/trace.hpp"

#include <map>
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

/// What a method computes beside x, by name: a basis, a dual solution.
using Outputs = std::map<std::string, Entries>;

/// The relative residuals of a second system that is solved along with A x = b.
struct DualResiduals {
  double estimate = 0;
  double actual = 0;
};

/// A method is a copyable state with one `iterate`. It neither stops nor judges itself: Run does.
class AnyMethod {
public:
  virtual ~AnyMethod() = default;

  [[nodiscard]] virtual std::unique_ptr<AnyMethod> clone() const = 0;
  [[nodiscard]] virtual const Task& task() const = 0;
  /// The lines above the loop.
  virtual void start(Trace& trace) = 0;
  virtual Step iterate(Trace& trace) = 0;
  /// The current iterate. A method that forms it only on demand reports those lines here.
  [[nodiscard]] virtual Entries iterates(Trace& trace) const = 0;
  /// The relative residual as the method's recurrences give it.
  [[nodiscard]] virtual double estimate() const = 0;
  /// The most that the next iteration can use, so that limits are never overrun.
  [[nodiscard]] virtual Index next_products() const { return 1; }
  /// Vectors of length N held during the next iteration.
  [[nodiscard]] virtual Index stored_vectors() const = 0;
  /// Small matrices, where they can grow as large as those vectors.
  [[nodiscard]] virtual double other_bytes() const { return 0; }
  [[nodiscard]] virtual DualResiduals dual_residuals() const { return {}; }
  [[nodiscard]] virtual Outputs outputs() const { return {}; }

  [[nodiscard]] const Cost& cost() const { return cost_; }
  void charge(const Cost& cost) { cost_ += cost; }

private:
  Cost cost_;
};

/// The counted operations that methods are written in. Checks for a breakdown call the kernels
/// directly, since they are no part of a listing.
template <class Scalar> class Method : public AnyMethod {
public:
  using Real = RealOf<Scalar>;

  explicit Method(std::shared_ptr<const TaskIn<Scalar>> task) : task_(std::move(task)) {}

  [[nodiscard]] const TaskIn<Scalar>& task() const final { return *task_; }
  [[nodiscard]] const System<Scalar>& system(Index column = 0) const {
    return task_->system(column);
  }
  [[nodiscard]] const Settings& settings() const { return task_->request().settings; }
  /// Whether the listing applies M itself.
  [[nodiscard]] bool preconditioned() const { return system().A().side() == Side::inside; }

  /// result = A v
  void multiply(const Vector<Scalar>& v, Vector<Scalar>& result) {
    charge(system().A().apply(v, result));
  }

  /// result = A v, returning (u, result) from the same pass, to be `counted` on its own line.
  [[nodiscard]] Scalar multiply_and_dot(const Vector<Scalar>& v, Vector<Scalar>& result,
                                        const Vector<Scalar>& u) {
    Scalar overlap = 0;
    charge(system().A().apply_and_dot(v, result, u, overlap));
    return overlap;
  }

  /// Charges for an inner product that an earlier pass has already found.
  template <class Number> Number counted(Number inner_product) {
    charge({.inner_products = 1});
    return inner_product;
  }

  /// result = A^H v
  void multiply_adjoint(const Vector<Scalar>& v, Vector<Scalar>& result) {
    charge(system().A().adjoint()->apply(v, result));
  }

  /// M^-1 v, which is kept in `store`; or v itself if the listing has no M.
  const Vector<Scalar>& precondition(const Vector<Scalar>& v, Vector<Scalar>& store) {
    if (!preconditioned()) return v;
    store = v;
    charge(system().A().precondition(Side::inside, store));
    return store;
  }

  /// (x, y), conjugating x.
  Scalar dot(const Vector<Scalar>& x, const Vector<Scalar>& y) {
    charge({.inner_products = 1});
    return kernels::dot(x, y);
  }

  /// (t, v) and (t, t), whose ratio is the multiple of t nearest to v.
  std::pair<Scalar, Real> project(const Vector<Scalar>& v, const Vector<Scalar>& t) {
    charge({.inner_products = 2});
    const auto [v_t, t_t] = kernels::dot_pair(v, t, t);
    return {conj(v_t), real(t_t)};
  }

  Real norm(const Vector<Scalar>& x) {
    charge({.inner_products = 1});
    return kernels::norm(x);
  }

  /// y += a x, returning (y, y) for the new y.
  Real update(Vector<Scalar>& y, Scalar a, const Vector<Scalar>& x) {
    charge({.inner_products = 1});
    return kernels::add_scaled_squared_norm(y, a, x);
  }

  [[nodiscard]] Vector<Scalar> residual_at(const Vector<Scalar>& x, Index column = 0) {
    Vector<Scalar> r;
    multiply(x, r);
    kernels::scale_and_add(r, Scalar(-1), system(column).rhs());
    return r;
  }

  [[nodiscard]] Vector<Scalar> first_residual(Index column = 0) {
    const System<Scalar>& own = system(column);
    return own.starts_at_zero() ? own.rhs() : residual_at(own.start(), column);
  }

  /// The numbers that the user gave for a vector option.
  [[nodiscard]] Entries given(const std::string& option, Index columns = 1) const {
    return Entries::from_list(settings().list(option), system().size(), columns, is_complex<Scalar>,
                              option);
  }

private:
  std::shared_ptr<const TaskIn<Scalar>> task_;
};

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

/// Whether an inner product is zero beside `norms`, the product of the norms of its two vectors.
/// The bar is epsilon squared, because the Lanczos-type methods often converge on cosines that are
/// as small as epsilon itself.
template <class Scalar> bool vanishes(Scalar inner_product, RealOf<Scalar> norms) {
  return std::abs(inner_product) <= epsilon<Scalar> * epsilon<Scalar> * norms;
}

/// Whether `rest` is no more than the rounding errors in something of size `whole`.
template <class Real> bool is_rounding(Real rest, Real whole) {
  return rest <= 8 * epsilon<Real> * whole;
}

} // namespace krylov
