#pragma once

#include "krylov/methods/gmres.hpp"

namespace krylov {

/// M^-1 v is what a few steps of GMRES make of A z = v, from z = 0.
template <class Scalar> class InnerGmres final : public Preconditioner<Scalar> {
public:
  static PreconditionerInfo info() {
    return {.name = "gmres", .options = {dimension_option("steps", 5, 200)}, .varies = true};
  }

  InnerGmres(const LinearOperator<Scalar>& A, const Settings& settings)
      : A_(std::make_shared<LinearOperator<Scalar>>(A.exact())), steps_(settings.integer("steps")) {
  }

  Cost solve_in_place(Vector<Scalar>& v) const override {
    const Entries zero{Vector<double>::Zero(v.size())};
    Gmres<Scalar> gmres(std::make_shared<TaskIn<Scalar>>(A_, Entries::of(v), zero, 0, Request{}));
    Trace silent;
    gmres.start(silent);
    for (Index step = 0; step < steps_ && gmres.estimate() > epsilon<Scalar>; ++step) {
      if (gmres.iterate(silent).end) break;
    }
    v = vector_cast<Scalar>(gmres.system().solution(gmres.iterate_now(silent)));
    return gmres.cost();
  }

  [[nodiscard]] Cost most() const override { return {.products = steps_, .vectors = steps_ + 2}; }

private:
  std::shared_ptr<const LinearOperator<Scalar>> A_;
  Index steps_;
};

} // namespace krylov
