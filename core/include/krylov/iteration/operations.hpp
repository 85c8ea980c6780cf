#pragma once

#include "krylov/iteration/system_set.hpp"

#include <memory>
#include <utility>

namespace krylov {

/// The system of a run, and the counted operations that methods are written in. Checks for a
/// breakdown call the kernels directly, since they are no part of a listing.
template <class Scalar> class Operations {
public:
  using Real = RealOf<Scalar>;

  /// The work is added to `cost`.
  Operations(std::shared_ptr<const SystemSetIn<Scalar>> systems, Cost& cost)
      : systems_(std::move(systems)), cost_(&cost) {}

  [[nodiscard]] const SystemSetIn<Scalar>& systems() const { return *systems_; }
  [[nodiscard]] const System<Scalar>& system(Index column = 0) const {
    return systems_->system(column);
  }
  [[nodiscard]] const Settings& settings() const { return systems_->request().settings; }
  /// Whether the listing applies M itself.
  [[nodiscard]] bool preconditioned() const { return system().A().placement().by_method(); }

  void charge(const Cost& cost) { *cost_ += cost; }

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
    charge(system().A().precondition(store));
    return store;
  }

  /// (x, y), conjugating x.
  Scalar dot(const Vector<Scalar>& x, const Vector<Scalar>& y) {
    return counted(kernels::dot(x, y));
  }
  Real squared_norm(const Vector<Scalar>& x) { return counted(kernels::squared_norm(x)); }
  Real norm(const Vector<Scalar>& x) { return counted(kernels::norm(x)); }

  /// (t, v) and (t, t), whose ratio is the multiple of t nearest to v.
  std::pair<Scalar, Real> project(const Vector<Scalar>& v, const Vector<Scalar>& t) {
    charge({.inner_products = 2});
    const auto [v_t, t_t] = kernels::dot_pair(v, t, t);
    return {conj(v_t), real(t_t)};
  }

  /// y += a x, returning (y, y) for the new y.
  Real update(Vector<Scalar>& y, Scalar a, const Vector<Scalar>& x) {
    return counted(kernels::add_scaled_squared_norm(y, a, x));
  }

  /// b - A x
  [[nodiscard]] Vector<Scalar> residual_at(const Vector<Scalar>& x, Index column = 0) {
    Vector<Scalar> r;
    multiply(x, r);
    kernels::scale_and_add(r, Scalar(-1), system(column).rhs());
    return r;
  }

  [[nodiscard]] const Vector<Scalar>& x0(Index column = 0) const { return system(column).start(); }

  /// b - A x0, which takes no product if x0 = 0.
  [[nodiscard]] Vector<Scalar> first_residual(Index column = 0) {
    const System<Scalar>& own = system(column);
    return own.starts_at_zero() ? own.rhs() : residual_at(own.start(), column);
  }

  /// For a test in the middle of an iteration: whether both this residual norm of the method and
  /// the true residual of x are within the tolerance.
  [[nodiscard]] bool converged(const Vector<Scalar>& x, double residual_norm) const {
    const double tolerance = systems_->tolerance();
    return system().relative(residual_norm) <= tolerance &&
           system().true_residual(system().solution(x)) <= tolerance;
  }

  /// The numbers that the user gave for a vector option.
  [[nodiscard]] Entries given(const std::string& option, Index columns = 1) const {
    return Entries::from_list(settings().list(option), system().size(), columns, is_complex<Scalar>,
                              option);
  }

protected:
  /// For a copy, whose work is its own.
  void charge_to(Cost& cost) { cost_ = &cost; }

private:
  std::shared_ptr<const SystemSetIn<Scalar>> systems_;
  Cost* cost_;
};

} // namespace krylov
