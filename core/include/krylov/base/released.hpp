#pragma once

// Names that earlier releases had are kept in core/compat. A member function cannot be added from
// outside its class, so those few are declared in place with this mark, and defined there. Our own
// targets define KRYLOV_OWN_CODE, which makes any use of them a finding of the compiler.
#ifdef KRYLOV_OWN_CODE
#define KRYLOV_RELEASED [[deprecated]]
#else
#define KRYLOV_RELEASED
#endif

namespace krylov {

enum class Side;
struct MethodInfo;
struct PreconditionerEntry;

} // namespace krylov
