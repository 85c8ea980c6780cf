// The choice of inner product that the generalised CG methods share.
#pragma once

#include "krylov/base/limits.hpp"
#include "krylov/iteration/description.hpp"

namespace krylov {

/// Without it, the side of the preconditioner decides.
inline OptionSpec inner_product_option() {
  return without_default(word_option("innerProduct", {"true", "preconditioned"}));
}

/// Minimising the preconditioned residual is running on M^-1 A x = M^-1 b.
inline PreconditionerPlacement placed_by_inner_product(const Settings& settings,
                                                       PreconditionerSide asked) {
  if (settings.has("innerProduct")) {
    asked =
        settings.is("innerProduct", "true") ? PreconditionerSide::right : PreconditionerSide::left;
  }
  return placed::flexibly(settings, asked);
}

} // namespace krylov
