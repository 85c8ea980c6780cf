#include "krylov/analysis/inspection.hpp"
#include "krylov/analysis/views.hpp"
#include "to_js.hpp"

namespace krylov::wasm {

val convert(const OptionSpec& spec, To) {
  return object({{"name", spec.name},
                 {"kind", word(spec.kind, {"integer", "real", "word", "list", "flag", "vector"})},
                 {"default", spec.fallback},
                 {"least", spec.least},
                 {"most", spec.most},
                 {"words", spec.words},
                 {"unused", spec.unused}});
}

val convert(const Line& line, To) {
  return object({{"id", line.id}, {"depth", line.depth}, {"tex", line.tex}, {"when", line.when}});
}

val convert(const Variable& variable, To) {
  return object({{"name", variable.name},
                 {"tex", variable.tex},
                 {"role", word(variable.role, {"value", "counter", "tracked", "drawn"})}});
}

val convert(const Identity& identity, To) {
  return object({{"id", identity.id},
                 {"relation", word(identity.relation, {"zero", "equal", "at-most"})},
                 {"left", identity.left},
                 {"right", identity.right}});
}

val convert(const Pairing& pairing, To) {
  return object({{"id", pairing.id}, {"tex", pairing.tex}});
}

val convert(const MethodEntry& method, To) {
  return object({{"name", method.name},
                 {"like", method.like},
                 {"kind", word(method.kind, {"solver", "block", "step", "process"})},
                 {"needs", object({{"symmetric", method.needs.symmetric},
                                   {"definite", method.needs.definite},
                                   {"transpose", method.needs.transpose},
                                   {"square", method.needs.square}})},
                 {"options", method.options},
                 {"picture", method.picture},
                 {"variables", method.variables},
                 {"listing", method.listing},
                 {"identities", views::all_identities(method.theory)},
                 {"pairings", method.theory.pairings}});
}

val convert(const ProblemEntry& entry, To) {
  return object({{"name", entry.name}, {"options", entry.options}});
}

val convert(const PreconditionerEntry& entry, To) {
  return object({{"name", entry.name}, {"options", entry.options}});
}

val convert(const ReasonInfo& reason, To) {
  return object({{"key", reason.key}, {"status", reason.status}});
}

val registry_to_js() {
  return object({{"methods", methods()},
                 {"problems", problems()},
                 {"preconditioners", preconditioners()},
                 {"stopping", stopping_options()},
                 {"reasons", array(reasons)},
                 {"advice", array(advice_reasons)},
                 {"readings", array(readings)},
                 {"errors", array(error_codes)},
                 {"warnings", array(note_codes)}});
}

} // namespace krylov::wasm
