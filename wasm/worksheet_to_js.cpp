#include "to_js.hpp"

namespace krylov::wasm {

namespace {

val rows_of(const DenseMatrix<double>& M) {
  std::vector<std::vector<double>> rows(M.rows());
  for (Index i = 0; i < M.rows(); ++i) {
    for (Index j = 0; j < M.cols(); ++j) rows[i].push_back(M(i, j));
  }
  return array(rows);
}

} // namespace

val convert(const practice::Named& named, To) {
  return object({{"name", named.name}, {"subscripts", named.subscripts}});
}

val convert(const practice::Term& term, To) {
  return object({{"variables", term.variables}, {"rows", rows_of(term.value)}});
}

val convert(const practice::Quantity& quantity, To) {
  return object({{"result", quantity.result},
                 {"from", quantity.from},
                 {"line", quantity.line},
                 {"given", quantity.given}});
}

val convert(const practice::Worksheet& sheet, To) {
  return object({{"matrix", rows_of(sheet.system.A)},
                 {"rhs", rows_of(sheet.system.B)},
                 {"x0", rows_of(sheet.system.X0)},
                 {"listing", sheet.listing},
                 {"quantities", sheet.quantities}});
}

val convert(const practice::Mistake& mistake, To) {
  return object({{"quantity", mistake.quantity},
                 {"entry", mistake.entry},
                 {"kind", word(mistake.kind, {"missing", "sign", "rough", "wrong"})}});
}

} // namespace krylov::wasm
