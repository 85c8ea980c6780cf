#include "krylov/analysis/inspection.hpp"
#include "to_js.hpp"

namespace krylov::wasm {

namespace {

template <class Number> val copied(const char* type, const Number* numbers, Index count) {
  return val::global(type).new_(
      emscripten::typed_memory_view(static_cast<std::size_t>(count), numbers));
}

} // namespace

val convert(const Provenance& provenance, To) {
  return object({{"format", provenance.format},
                 {"decimalComma", provenance.decimal_comma},
                 {"skippedLines", provenance.skipped_lines},
                 {"rowLabels", provenance.row_labels},
                 {"member", provenance.member}});
}

val convert(const Definiteness& definiteness, To) {
  return object({{"kind", word(definiteness.kind, {"positive", "negative", "indefinite",
                                                   "semidefinite", "not-definite", "unknown"})},
                 {"proof", word(definiteness.proof,
                                {"diagonal", "dominance", "factorisation", "curvature", "none"})}});
}

val convert(const Advice& advice, To) {
  return object({{"method", advice.method},
                 {"verdict", word(advice.verdict, {"recommended", "possible", "unsuitable"})},
                 {"reason", advice.reason.key()}});
}

val inspection_to_js(const Source& source) {
  const Inspection facts = inspect(source.problem);
  return object({{"description", facts.description},
                 {"pattern", facts.pattern},
                 {"definiteness", facts.definiteness},
                 {"zerosOnDiagonal", facts.zeros_on_diagonal},
                 {"advice", facts.advice},
                 {"entries", printable(source.problem.matrix)},
                 {"matrixSource", source.matrix},
                 {"rhsSource", source.rhs},
                 {"embeddedRhs", source.embedded_rhs}});
}

val system_to_js(const Problem& problem, const std::optional<Vector<double>>& x0) {
  const Matrix& A = problem.matrix;
  const val matrix = A.visit([&](const auto& stored) {
    const auto* numbers = reinterpret_cast<const double*>(stored->valuePtr());
    return object(
        {{"rows", A.rows()},
         {"columns", A.columns()},
         {"complex", A.complex()},
         {"starts", copied("Int32Array", stored->outerIndexPtr(), A.rows() + 1)},
         {"indices", copied("Int32Array", stored->innerIndexPtr(), A.nonzeros())},
         {"values", copied("Float64Array", numbers, A.nonzeros() * (A.complex() ? 2 : 1))}});
  });
  std::optional<Entries> start;
  if (x0) {
    start = Entries::from_list({x0->data(), static_cast<std::size_t>(x0->size())}, A.columns(),
                               problem.rhs.columns(), A.complex(), "x0");
  }
  return object({{"matrix", matrix}, {"rhs", problem.rhs}, {"x0", start}});
}

} // namespace krylov::wasm
