#pragma once

#include "krylov/method.hpp"
#include "krylov/running/registry.hpp"

namespace krylov {

struct MethodEntry : MethodInfo {
  template <class Scalar>
  using Factory = std::unique_ptr<AnyMethod> (*)(std::shared_ptr<const TaskIn<Scalar>>);

  ForEachScalar<Factory> factories;

  template <class Scalar>
  [[nodiscard]] std::unique_ptr<AnyMethod> make(std::shared_ptr<const TaskIn<Scalar>> task) const {
    return std::get<Factory<Scalar>>(factories)(std::move(task));
  }

  /// This is how a method of the first release gets into a `Plan`.
  operator MethodDefinition() const {
    return {MethodInfo::operator MethodDescription(), factories};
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

namespace released {

// The released entries hold plain function pointers, so each place in a registry gets its own.
inline constexpr std::size_t most_methods = 64;
inline constexpr std::size_t most_preconditioners = 16;

template <std::size_t Place> Side place_preconditioner(const Settings& settings, Side asked) {
  return side_of(method_registry()[Place].placement(settings, placement_of(asked).side));
}

template <std::size_t Place, class Scalar>
std::unique_ptr<Preconditioner<Scalar>> make_preconditioner(const LinearOperator<Scalar>& A,
                                                            const Settings& settings) {
  return preconditioner_registry()[Place].make<Scalar>({A.scaled(), settings});
}

/// Each factory of the registry is a plain function.
template <class Scalar> MethodEntry::Factory<Scalar> factory_of(const MethodDefinition& method) {
  return *std::get<MethodDefinition::Factory<Scalar>>(method.factories)
              .template target<MethodEntry::Factory<Scalar>>();
}

inline MethodEntry entry_of(const MethodDefinition& method, Placement placement) {
  const MethodTheory& known = theory_of(method.name);
  const Theory theory{known.keeps,   known.pairings, known.identities, known.ritz,
                      known.oblique, known.roots,    known.views,      method.product_bound};
  return {{method.name, method.like, static_cast<MethodInfo::Kind>(method.kind), method.needs,
           method.options, placement, method.flexible, method.picture, method.variables,
           method.listing, theory},
          {factory_of<double>(method), factory_of<float>(method), factory_of<Complex>(method),
           factory_of<std::complex<float>>(method)}};
}

template <std::size_t... Places>
std::vector<MethodEntry> method_entries(std::index_sequence<Places...>) {
  const std::array<Placement, sizeof...(Places)> placements{place_preconditioner<Places>...};
  std::vector<MethodEntry> entries;
  for (const MethodDefinition& method : method_registry()) {
    entries.push_back(entry_of(method, placements.at(entries.size())));
  }
  return entries;
}

template <std::size_t... Places>
std::vector<PreconditionerEntry> preconditioner_entries(std::index_sequence<Places...>) {
  using Factories = ForEachScalar<PreconditionerEntry::Factory>;
  const std::array<Factories, sizeof...(Places)> factories{Factories{
      make_preconditioner<Places, double>, make_preconditioner<Places, float>,
      make_preconditioner<Places, Complex>, make_preconditioner<Places, std::complex<float>>}...};
  std::vector<PreconditionerEntry> entries;
  for (const PreconditionerInfo& info : preconditioner_registry()) {
    entries.push_back({info, factories.at(entries.size())});
  }
  return entries;
}

} // namespace released

inline const std::vector<MethodEntry>& methods() {
  static const auto entries =
      released::method_entries(std::make_index_sequence<released::most_methods>());
  return entries;
}

inline const std::vector<PreconditionerEntry>& preconditioners() {
  static const auto entries =
      released::preconditioner_entries(std::make_index_sequence<released::most_preconditioners>());
  return entries;
}

namespace released {

inline const MethodInfo& info_of_method(const std::string& name) {
  return find_named(methods(), name, "unknown-method");
}

} // namespace released

} // namespace krylov
