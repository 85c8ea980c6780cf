#include "to_js.hpp"

namespace krylov::wasm {

val convert(const Note& note, To) {
  return object({{"code", note.code.key()}, {"details", note.details}});
}

val convert(const Error& error, To) {
  return object({{"code", error.what()}, {"details", error.details()}});
}

val convert(const Description& description, To) {
  return object({{"rows", description.rows},
                 {"columns", description.columns},
                 {"nonzeros", description.nonzeros},
                 {"rhsColumns", description.rhs_columns},
                 {"complex", description.complex},
                 {"symmetric", description.symmetric},
                 {"hermitian", description.hermitian},
                 {"solutionKnown", description.solution_known},
                 {"frobeniusNorm", description.frobenius_norm},
                 {"rhsNorm", description.rhs_norm}});
}

val convert(const Progress& progress, To) {
  return object({{"iterations", progress.iterations},
                 {"products", progress.products},
                 {"residual", progress.residual}});
}

val convert(const Entries& entries, To) {
  return object({{"rows", entries.rows()},
                 {"columns", entries.columns()},
                 {"complex", entries.complex()},
                 {"entries", float64_array(entries.interleaved())}});
}

val convert(const Result& result, To) {
  return object({{"status", result.status()},
                 {"reason", info_of(result.reason).key},
                 {"x", float64_array(result.x.interleaved())},
                 {"complex", result.x.complex()},
                 {"iterations", result.iterations},
                 {"products", result.cost.products},
                 {"innerProducts", result.cost.inner_products},
                 {"vectors", result.cost.vectors},
                 {"vectorBytes", result.vector_bytes},
                 {"productBound", result.product_bound},
                 {"slowestColumn", result.slowest_column},
                 {"outputs", result.outputs},
                 {"trueResidual", result.true_residual},
                 {"residuals", result.history.residuals},
                 {"productCounts", result.history.products},
                 {"trueResiduals", result.history.true_residuals},
                 {"errors", result.history.errors},
                 {"options", result.options},
                 {"warnings", result.notes}});
}

} // namespace krylov::wasm
