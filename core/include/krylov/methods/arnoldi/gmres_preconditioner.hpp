#pragma once

#include "krylov/methods/arnoldi/gmres.hpp"
#include "krylov/preconditioning/context.hpp"

namespace krylov {

/// M^-1 v is what a few steps of GMRES make of A z = v, from z = 0.
template <class Scalar> class GmresPreconditioner : public Preconditioner<Scalar> {
public:
  static PreconditionerInfo info() {
    return {.name = "gmres", .options = {dimension_option("steps", 5, 200)}, .varies = true};
  }

  explicit GmresPreconditioner(const PreconditionerContext<Scalar>& context)
      : A_(std::make_shared<LinearOperator<Scalar>>(context.matrix.as_given())),
        steps_(context.settings.integer("steps")) {}

  Cost solve_in_place(Vector<Scalar>& v) const override {
    const Entries zero{Vector<double>::Zero(v.size())};
    MethodOf<algorithms::Gmres<Scalar>, Scalar> gmres(
        std::make_shared<SystemSetIn<Scalar>>(A_, Entries::of(v), zero, 0, Request{}));
    Trace silent;
    gmres.start(silent);
    for (Index step = 0; step < steps_ && gmres.estimate() > epsilon<Scalar>; ++step) {
      if (gmres.iterate(silent).end) break;
    }
    v = vector_cast<Scalar>(gmres.system().solution(gmres.state().solution(gmres, silent)));
    return gmres.cost();
  }

  [[nodiscard]] Cost most() const override { return {.products = steps_, .vectors = steps_ + 2}; }

private:
  std::shared_ptr<const LinearOperator<Scalar>> A_;
  Index steps_;
};

} // namespace krylov
