#pragma once

#include "krylov/exercises/worksheet.hpp"
#include "table.hpp"

/// Computations to do by hand, and their marking.
namespace krylov::wasm {

inline std::vector<std::vector<double>> rows_of(const DenseMatrix<double>& M) {
  std::vector<std::vector<double>> rows(M.rows());
  for (Index i = 0; i < M.rows(); ++i) {
    for (Index j = 0; j < M.cols(); ++j) rows[i].push_back(M(i, j));
  }
  return rows;
}

void declare(Table<practice::Named> auto& table) {
  table.name("NamedVariable");
  table.field("name", &practice::Named::name);
  table.field("subscripts", &practice::Named::subscripts);
}

void declare(Table<practice::Term> auto& table) {
  table.name("Term", "The value of one variable, or the inner product of two.");
  table.field("variables", &practice::Term::variables);
  table.field("rows", [](auto& term) { return rows_of(term.value); });
}

void declare(Table<practice::Quantity> auto& table) {
  using practice::Quantity;
  table.name("Quantity");
  table.field("result", &Quantity::result);
  table.field("from", &Quantity::from);
  table.field("line", &Quantity::line, "An index into the method's listing.");
  table.field("given", &Quantity::given);
}

void declare(Table<practice::Worksheet> auto& table) {
  table.name("Worksheet");
  table.field("matrix", [](auto& sheet) { return rows_of(sheet.system.A); });
  table.field("rhs", [](auto& sheet) { return rows_of(sheet.system.B); });
  table.field("x0", [](auto& sheet) { return rows_of(sheet.system.X0); });
  table.field("listing", &practice::Worksheet::listing);
  table.field("quantities", &practice::Worksheet::quantities);
}

void declare(Table<practice::Mistake::Kind> auto& table) {
  using enum practice::Mistake::Kind;
  table.words({{missing, "missing"}, {sign, "sign"}, {rough, "rough"}, {wrong, "wrong"}});
}

void declare(Table<practice::Mistake> auto& table) {
  using practice::Mistake;
  table.name("Mistake");
  table.field("quantity", &Mistake::quantity);
  table.field("entry", &Mistake::entry, "Column after column.");
  table.field("kind", &Mistake::kind);
}

} // namespace krylov::wasm
