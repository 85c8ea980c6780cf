#include "to_js.hpp"

#include <initializer_list>
#include <type_traits>

namespace krylov::wasm {
namespace {

using emscripten::val;

/// Any value of the core, converted by the overload of `convert` for its type.
struct Js {
  val value;
  template <class Value> Js(const Value& from);
};

val object(std::initializer_list<std::pair<const char*, Js>> fields) {
  val result = val::object();
  for (const auto& [name, field] : fields) result.set(name, field.value);
  return result;
}

/// A copy, since a view would dangle once the memory grows.
template <class Numbers> val float64_array(const Numbers& numbers) {
  return val::global("Float64Array")
      .new_(
          emscripten::typed_memory_view(static_cast<std::size_t>(numbers.size()), numbers.data()));
}

template <class Items> val array(const Items& items) {
  val result = val::array();
  for (const auto& item : items) result.call<void>("push", Js(item).value);
  return result;
}

template <class Item> val convert(const std::vector<Item>& items) { return array(items); }

template <class Value> val convert(const std::optional<Value>& maybe) {
  return maybe ? Js(*maybe).value : val::null();
}

template <class... Values> val convert(const std::variant<Values...>& either) {
  return std::visit([](const auto& value) { return Js(value).value; }, either);
}

template <class Value, class Order> val convert(const std::map<std::string, Value, Order>& map) {
  val result = val::object();
  for (const auto& [name, value] : map) result.set(name, Js(value).value);
  return result;
}

template <class Enum> std::string_view word(Enum value, std::initializer_list<const char*> words) {
  return words.begin()[static_cast<std::size_t>(value)];
}

val convert(const Note& note) {
  return object({{"code", note.code.key()}, {"details", note.details}});
}

val convert(const OptionSpec& spec) {
  return object({{"name", spec.name},
                 {"kind", word(spec.kind, {"integer", "real", "word", "list"})},
                 {"default", spec.fallback},
                 {"least", spec.least},
                 {"most", spec.most},
                 {"words", spec.words}});
}

val convert(const Line& line) {
  return object({{"id", line.id}, {"depth", line.depth}, {"tex", line.tex}, {"when", line.when}});
}

val convert(const Variable& variable) {
  return object({{"name", variable.name},
                 {"tex", variable.tex},
                 {"role", word(variable.role, {"value", "counter", "tracked"})}});
}

val convert(const MethodEntry<double>& method) {
  return object({{"name", method.name},
                 {"needs", object({{"symmetric", method.needs.symmetric},
                                   {"definite", method.needs.definite},
                                   {"transpose", method.needs.transpose}})},
                 {"options", method.options},
                 {"picture", method.picture},
                 {"variables", method.variables},
                 {"listing", method.listing}});
}

template <class Entry>
auto convert(const Entry& entry) -> decltype(entry.make, entry.options, val::null()) {
  return object({{"name", entry.name}, {"options", entry.options}});
}

val convert(const ReasonInfo& reason) {
  return object({{"key", reason.key}, {"status", reason.status}});
}

val convert(const MatrixWindow& window) {
  return object({{"firstRow", window.first_row},
                 {"firstColumn", window.first_column},
                 {"rows", window.rows},
                 {"columns", window.columns},
                 {"entries", window.entries},
                 {"changed", window.changed}});
}

val convert(const VariableView& view) {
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

val convert(const Mark& mark) {
  return object({{"name", mark.name},
                 {"line", mark.line},
                 {"iteration", mark.iteration},
                 {"norm", mark.norm},
                 {"values", mark.values}});
}

val convert(const Field& field) {
  return object({{"width", field.width},
                 {"height", field.height},
                 {"least", field.least},
                 {"most", field.most},
                 {"values", float64_array(field.values)}});
}

val convert(const Point& point) { return array(std::array{point.x, point.y}); }

val convert(const Landscape& landscape) {
  return object({{"centre", landscape.centre()},
                 {"reach", landscape.reach()},
                 {"levels", landscape.levels()}});
}

val convert(const Grid& grid) {
  return object(
      {{"side", grid.side}, {"dimensions", grid.dimensions}, {"components", grid.components}});
}

template <class Value> val convert_any(const Value& from) {
  if constexpr (std::is_same_v<Value, val> || std::is_same_v<Value, bool>) {
    return val(from);
  } else if constexpr (std::is_arithmetic_v<Value>) {
    return val(static_cast<double>(from));
  } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
    return val(std::string(from));
  } else {
    return convert(from);
  }
}

template <class Value> Js::Js(const Value& from) : value(convert_any(from)) {}

/// The entries of a matrix small enough to print, row by row.
val printable(const SparseMatrix<double>& A) {
  constexpr Index largest = 6;
  if (A.rows() > largest) return val::null();
  std::vector<std::vector<double>> rows(A.rows());
  for (Index i = 0; i < A.rows(); ++i) {
    for (Index j = 0; j < A.cols(); ++j) rows[i].push_back(A.coeff(i, j));
  }
  return array(rows);
}

} // namespace

val to_js(const Error& error) {
  return object({{"code", error.what()}, {"details", error.details()}});
}

val to_js(const Description& description) {
  return object({{"rows", description.rows},
                 {"columns", description.columns},
                 {"nonzeros", description.nonzeros},
                 {"rhsColumns", description.rhs_columns},
                 {"symmetric", description.symmetric},
                 {"solutionKnown", description.solution_known},
                 {"frobeniusNorm", description.frobenius_norm},
                 {"rhsNorm", description.rhs_norm}});
}

val to_js(const Progress& progress) {
  return object({{"iterations", progress.iterations},
                 {"products", progress.products},
                 {"residual", progress.residual}});
}

val to_js(const Result& result) {
  return object({{"status", result.status()},
                 {"reason", info_of(result.reason).key},
                 {"x", float64_array(result.x)},
                 {"iterations", result.iterations},
                 {"products", result.products},
                 {"trueResidual", result.true_residual},
                 {"residuals", result.history.residuals},
                 {"productCounts", result.history.products},
                 {"trueResiduals", result.history.true_residuals},
                 {"errors", result.history.errors},
                 {"options", result.options},
                 {"warnings", result.notes}});
}

val to_js(const Frame& frame) {
  return object({{"position", frame.position},
                 {"line", frame.line},
                 {"iteration", frame.iteration},
                 {"variables", frame.variables},
                 {"trail", frame.trail},
                 {"iterateFields", frame.iterate_fields},
                 {"residualFields", frame.residual_fields},
                 {"levelCurve", frame.level_curve}});
}

val outline_to_js(const Stepper& stepper) {
  const Plan& plan = stepper.plan();
  const SparseMatrix<double>& A = *plan.problem().matrix;
  return object({{"length", stepper.timeline().length},
                 {"stops", stepper.timeline().stops},
                 {"listing", stepper.timeline().listing},
                 {"unknowns", A.cols()},
                 {"nonzeros", A.nonZeros()},
                 {"matrix", printable(A)},
                 {"side", word(plan.side(), {"none", "left", "right", "inside"})},
                 {"grid", plan.problem().grid},
                 {"landscape", stepper.landscape()}});
}

val registry_to_js() {
  return object({{"methods", methods<double>()},
                 {"problems", problems()},
                 {"preconditioners", preconditioners<double>()},
                 {"stopping", stopping_options()},
                 {"reasons", array(reasons)},
                 {"errors", array(error_codes)},
                 {"warnings", array(note_codes)}});
}

} // namespace krylov::wasm
