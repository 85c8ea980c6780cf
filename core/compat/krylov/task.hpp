#pragma once

#include "krylov/entries.hpp"
#include "krylov/iteration/system_set.hpp"
#include "krylov/options.hpp"
#include "krylov/system.hpp"

namespace krylov {

using Task = SystemSet;
template <class Scalar> using TaskIn = SystemSetIn<Scalar>;

} // namespace krylov
