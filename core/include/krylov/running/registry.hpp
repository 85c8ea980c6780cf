#pragma once

#include "krylov/iteration/algorithm.hpp"
#include "krylov/iteration/description.hpp"
#include "krylov/preconditioning/context.hpp"

#include <functional>
#include <tuple>
#include <vector>

namespace krylov {

/// One `Each<Scalar>` for every arithmetic that the core computes in.
template <template <class> class Each>
using ForEachScalar =
    std::tuple<Each<double>, Each<float>, Each<Complex>, Each<std::complex<float>>>;

/// A method's description, and how to make the method. A factory may carry data of its own, such as
/// the text of a program.
struct MethodDefinition : MethodDescription {
  template <class Scalar>
  using Factory =
      std::function<std::unique_ptr<AnyMethod>(std::shared_ptr<const SystemSetIn<Scalar>>)>;

  ForEachScalar<Factory> factories;

  template <class Scalar>
  [[nodiscard]] std::unique_ptr<AnyMethod>
  make(std::shared_ptr<const SystemSetIn<Scalar>> systems) const {
    return std::get<Factory<Scalar>>(factories)(std::move(systems));
  }
};

template <template <class> class State, class Scalar>
std::unique_ptr<AnyMethod> make_method_of(std::shared_ptr<const SystemSetIn<Scalar>> systems) {
  return std::make_unique<MethodOf<State<Scalar>, Scalar>>(std::move(systems));
}

/// The algorithm `State` in all four arithmetics.
template <template <class> class State>
MethodDefinition define_method(MethodDescription description) {
  return {with_shared_loop(std::move(description)),
          {&make_method_of<State, double>, &make_method_of<State, float>,
           &make_method_of<State, Complex>, &make_method_of<State, std::complex<float>>}};
}

struct PreconditionerDefinition : PreconditionerInfo {
  template <class Scalar>
  using Factory = std::unique_ptr<Preconditioner<Scalar>> (*)(const PreconditionerContext<Scalar>&);

  ForEachScalar<Factory> factories;

  template <class Scalar>
  [[nodiscard]] std::unique_ptr<Preconditioner<Scalar>>
  make(const PreconditionerContext<Scalar>& context) const {
    return std::get<Factory<Scalar>>(factories)(context);
  }
};

const std::vector<MethodDefinition>& method_registry();
const std::vector<PreconditionerDefinition>& preconditioner_registry();

} // namespace krylov
