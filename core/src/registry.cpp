#include "krylov/registry.hpp"

namespace krylov {

template const std::vector<MethodEntry<double>>& methods<double>();
template const std::vector<PreconditionerEntry<double>>& preconditioners<double>();

} // namespace krylov
