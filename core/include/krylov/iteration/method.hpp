#pragma once

#include "krylov/iteration/operations.hpp"
#include "krylov/iteration/reason.hpp"
#include "krylov/iteration/trace.hpp"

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
  /// What it has to solve.
  [[nodiscard]] virtual const SystemSet& task() const = 0;
  /// The lines above the loop.
  virtual void start(Trace& trace) = 0;
  virtual Step iterate(Trace& trace) = 0;
  /// The current iterate. A method that forms it only on demand reports those lines here.
  [[nodiscard]] virtual Entries iterates(Trace& trace) const = 0;
  /// The user's x at the end of the run. Unlike a look at the iterate on the way, this is counted.
  virtual Entries conclude(Trace& trace) { return task().solution(iterates(trace)); }
  /// The most that `conclude` can use, which a limit has to leave room for.
  [[nodiscard]] virtual std::int64_t products_to_conclude() const { return 0; }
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
  template <class Scalar> friend class Method;

  Cost cost_;
};

/// A method in one arithmetic, whose operations are added to its own cost.
template <class Scalar> class Method : public AnyMethod, public Operations<Scalar> {
public:
  explicit Method(std::shared_ptr<const SystemSetIn<Scalar>> systems)
      : Operations<Scalar>(std::move(systems), AnyMethod::cost_) {}
  Method(const Method& other) : AnyMethod(other), Operations<Scalar>(other) {
    this->charge_to(AnyMethod::cost_);
  }
  Method& operator=(const Method& other) {
    if (this == &other) return *this;
    AnyMethod::operator=(other);
    Operations<Scalar>::operator=(other);
    this->charge_to(AnyMethod::cost_);
    return *this;
  }
  ~Method() override = default;

  using AnyMethod::charge;
  [[nodiscard]] const SystemSetIn<Scalar>& task() const final { return this->systems(); }

  Entries conclude(Trace& trace) final {
    return task().counted_solution(counted_iterates(trace), AnyMethod::cost_);
  }
  [[nodiscard]] std::int64_t products_to_conclude() const final {
    const bool solves = this->system().changes_unknown() || forms_x_with_M();
    return solves ? task().columns() * task().most_to_precondition().products : 0;
  }

protected:
  /// For a method whose `iterates` solves with M: the same with that work counted, and whether it
  /// does so in this run.
  virtual Entries counted_iterates(Trace& trace) { return iterates(trace); }
  [[nodiscard]] virtual bool forms_x_with_M() const { return false; }
};

/// The bar for a breakdown, relative to the size of the terms. It is epsilon squared, because the
/// Lanczos-type methods often converge on cosines that are as small as epsilon itself.
template <class Scalar> inline constexpr RealOf<Scalar> tiny = epsilon<Scalar>* epsilon<Scalar>;

/// Whether an inner product is zero beside `norms`, the product of the norms of its two vectors.
template <class Scalar> bool vanishes(Scalar inner_product, RealOf<Scalar> norms) {
  return std::abs(inner_product) <= tiny<Scalar> * norms;
}

/// (u, v) for a u whose norm is known, unless it vanishes. One pass also finds the norm of v.
template <class Scalar>
std::optional<Scalar> dot_unless_zero(Operations<Scalar>& ops, const Vector<Scalar>& u,
                                      RealOf<Scalar> u_norm, const Vector<Scalar>& v) {
  const auto [u_v, v_v] = kernels::dot_pair(u, v, v);
  if (vanishes(ops.counted(u_v), u_norm * kernels::norm_from(real(v_v), v))) return std::nullopt;
  return u_v;
}

/// Whether two vectors with this inner product and these norms are orthogonal but for rounding.
template <class Scalar>
bool orthogonal(Scalar inner_product, RealOf<Scalar> one, RealOf<Scalar> other) {
  return std::abs(inner_product) <= epsilon<Scalar> * one * other;
}

/// Whether `rest` is no more than the rounding errors in something of size `whole`.
template <class Real> bool is_rounding(Real rest, Real whole) {
  return rest <= 8 * epsilon<Real> * whole;
}

} // namespace krylov
