#pragma once

#include "krylov/method.hpp"
#include "krylov/methods/bicgstab.hpp"
#include "krylov/methods/cg.hpp"
#include "krylov/methods/gmres.hpp"
#include "krylov/methods/idrs.hpp"
#include "krylov/preconditioners/ilu0.hpp"
#include "krylov/preconditioners/jacobi.hpp"

#include <vector>

namespace krylov {

template <class Scalar> struct MethodEntry : MethodInfo {
  std::unique_ptr<Method<Scalar>> (*make)(std::shared_ptr<const System<Scalar>>, const Settings&);

  template <template <class> class Kind> static MethodEntry of() {
    return {Kind<Scalar>::info(),
            [](std::shared_ptr<const System<Scalar>> system,
               const Settings& settings) -> std::unique_ptr<Method<Scalar>> {
              return std::make_unique<Kind<Scalar>>(std::move(system), settings);
            }};
  }
};

/// Add new methods at the end: a method's place here gives it its colour and dash.
template <class Scalar> const std::vector<MethodEntry<Scalar>>& methods() {
  using Entry = MethodEntry<Scalar>;
  static const std::vector<Entry> entries{
      Entry::template of<Cg>(),
      Entry::template of<Gmres>(),
      Entry::template of<Bicgstab>(),
      Entry::template of<Idrs>(),
  };
  return entries;
}

template <class Scalar> struct PreconditionerEntry {
  std::string name;
  std::vector<OptionSpec> options;
  PreconditionerFactory<Scalar> make;

  template <template <class> class Kind> static PreconditionerEntry of() {
    return {Kind<Scalar>::name,
            {word_option("side", {"right", "left"})},
            [](const SparseMatrix<Scalar>& A) { return std::make_unique<Kind<Scalar>>(A); }};
  }
};

template <class Scalar> const std::vector<PreconditionerEntry<Scalar>>& preconditioners() {
  using Entry = PreconditionerEntry<Scalar>;
  static const std::vector<Entry> entries{
      Entry::template of<Jacobi>(),
      Entry::template of<Ilu0>(),
  };
  return entries;
}

// Compiled once, in registry.cpp.
extern template const std::vector<MethodEntry<double>>& methods<double>();
extern template const std::vector<PreconditionerEntry<double>>& preconditioners<double>();

} // namespace krylov
