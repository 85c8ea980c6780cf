#pragma once

#include "krylov/method.hpp"

#include <tuple>
#include <vector>

namespace krylov {

/// One `Each<Scalar>` for every arithmetic that the core computes in.
template <template <class> class Each>
using ForEachScalar =
    std::tuple<Each<double>, Each<float>, Each<Complex>, Each<std::complex<float>>>;

struct MethodEntry : MethodInfo {
  template <class Scalar>
  using Factory = std::unique_ptr<AnyMethod> (*)(std::shared_ptr<const TaskIn<Scalar>>);

  ForEachScalar<Factory> factories;

  template <class Scalar>
  [[nodiscard]] std::unique_ptr<AnyMethod> make(std::shared_ptr<const TaskIn<Scalar>> task) const {
    return std::get<Factory<Scalar>>(factories)(std::move(task));
  }
};

struct PreconditionerEntry : PreconditionerInfo {
  template <class Scalar>
  using Factory = std::unique_ptr<Preconditioner<Scalar>> (*)(const LinearOperator<Scalar>&,
                                                              const Settings&);

  ForEachScalar<Factory> factories;

  template <class Scalar>
  [[nodiscard]] PreconditionerFactory<Scalar> with(const Settings& settings) const {
    return [make = std::get<Factory<Scalar>>(factories),
            settings](const LinearOperator<Scalar>& A) { return make(A, settings); };
  }
};

const std::vector<MethodEntry>& methods();
const std::vector<PreconditionerEntry>& preconditioners();

} // namespace krylov
