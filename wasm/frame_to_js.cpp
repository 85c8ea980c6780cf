#include "krylov/analysis/views.hpp"
#include "to_js.hpp"

namespace krylov::wasm {

val printable(const Matrix& A) {
  constexpr Index largest = 6;
  if (std::max(A.rows(), A.columns()) > largest) return val::null();
  std::vector<std::vector<Complex>> rows(A.rows());
  for (Index i = 0; i < A.rows(); ++i) {
    for (Index j = 0; j < A.columns(); ++j) rows[i].push_back(A.at(i, j));
  }
  return array(rows);
}

val convert(const MatrixWindow& window, To) {
  return object({{"firstRow", window.first_row},
                 {"firstColumn", window.first_column},
                 {"rows", window.rows},
                 {"columns", window.columns},
                 {"entries", window.entries},
                 {"changed", window.changed}});
}

val convert(const VariableView& view, To) {
  return object({{"name", view.name},
                 {"subscripts", view.subscripts},
                 {"kind", word(view.kind, {"scalar", "vector", "matrix"})},
                 {"changed", view.changed},
                 {"rows", view.rows},
                 {"columns", view.columns},
                 {"norm", view.norm},
                 {"values", view.values},
                 {"window", view.window}});
}

val convert(const Mark& mark, To) {
  return object({{"name", mark.name},
                 {"line", mark.line},
                 {"iteration", mark.iteration},
                 {"norm", mark.norm},
                 {"values", mark.values}});
}

val convert(const Field& field, To) {
  return object({{"width", field.width},
                 {"height", field.height},
                 {"least", field.least},
                 {"most", field.most},
                 {"values", float64_array(field.values)}});
}

val convert(const Point& point, To) { return array(std::array{point.x, point.y}); }

val convert(const Landscape& landscape, To) {
  return object({{"centre", landscape.centre()},
                 {"reach", landscape.reach()},
                 {"levels", landscape.levels()}});
}

val convert(const Grid& grid, To) {
  return object(
      {{"side", grid.side}, {"dimensions", grid.dimensions}, {"components", grid.components}});
}

val convert(const Frame& frame, To) {
  return object({{"position", frame.position},
                 {"line", frame.line},
                 {"iteration", frame.iteration},
                 {"cost", object({{"products", frame.cost.products},
                                  {"innerProducts", frame.cost.inner_products},
                                  {"vectors", frame.cost.vectors}})},
                 {"variables", frame.variables},
                 {"trail", frame.trail},
                 {"iterateFields", frame.iterate_fields},
                 {"residualFields", frame.residual_fields},
                 {"levelCurve", frame.level_curve}});
}

val outline_to_js(const Stepper& stepper) {
  const Plan& plan = stepper.plan();
  const Matrix& A = plan.problem().matrix;
  const auto& x0 = plan.experiment().x0;
  return object({{"length", stepper.timeline().length},
                 {"stops", stepper.timeline().stops},
                 {"listing", stepper.timeline().listing},
                 {"equations", A.rows()},
                 {"unknowns", A.columns()},
                 {"rhsColumns", plan.problem().rhs.columns()},
                 {"complex", A.complex()},
                 {"views", views::offered(plan)},
                 {"nonzeros", A.nonzeros()},
                 {"matrix", printable(A)},
                 {"side", word(plan.side(), {"none", "left", "right", "inside"})},
                 {"grid", plan.problem().grid},
                 {"landscape", stepper.landscape()},
                 {"start", array(stepper.landscape() && x0 ? *x0 : Vector<double>())}});
}

} // namespace krylov::wasm
