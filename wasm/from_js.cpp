#include "from_js.hpp"

#include "krylov/readers/matrix_market.hpp"

namespace krylov::wasm {
namespace {

using emscripten::val;

std::size_t length_of(const val& array) { return array["length"].as<std::size_t>(); }

template <class Entry> void copy_into(Entry* memory, const val& array) {
  val(emscripten::typed_memory_view(length_of(array), memory)).call<void>("set", array);
}

OptionValues options_from(const val& object) {
  OptionValues options;
  const val names = val::global("Object").call<val>("keys", object);
  for (std::size_t i = 0; i < length_of(names); ++i) {
    const val value = object[names[i]];
    OptionValue& option = options[names[i].as<std::string>()];
    if (value.isNumber()) {
      option = value.as<double>();
    } else if (value.isTrue() || value.isFalse()) {
      option = value.isTrue();
    } else if (value.isString()) {
      option = value.as<std::string>();
    } else {
      const Vector<double> list = vector_from(value);
      option = std::vector<double>(list.begin(), list.end());
    }
  }
  return options;
}

Choice choice_from(const val& choice) {
  return {choice["name"].as<std::string>(), options_from(choice["options"])};
}

/// `{ rows, columns, entries }`, row by row.
DenseMatrix<double> table_from(const val& table) {
  const Vector<double> entries = vector_from(table["entries"]);
  return entries.reshaped<Eigen::RowMajor>(table["rows"].as<Index>(), table["columns"].as<Index>());
}

/// `{ bytes, readAs }`. Any error gains which input it was.
Document document_from(const val& file, const char* input, ReadOptions options) {
  try {
    const val bytes = file["bytes"];
    check_file_size(length_of(bytes));
    std::string text(length_of(bytes), '\0');
    copy_into(reinterpret_cast<unsigned char*>(text.data()), bytes);
    options.read_as = emscripten::vecFromJSArray<std::string>(file["readAs"]);
    return read_matrix(text, options);
  } catch (Error& error) {
    error.add("input", input);
    throw;
  }
}

std::optional<Choice> preconditioner_from(const val& owner) {
  const val choice = owner["preconditioner"];
  return choice.isUndefined() ? std::nullopt : std::optional(choice_from(choice));
}

practice::Step step_from(const val& step) {
  return {step["line"].as<std::string>(), step["variable"].as<std::string>(),
          emscripten::vecFromJSArray<std::string>(step["from"]), step["given"].isTrue()};
}

bool has(const val& object, const char* field) { return !object[field].isUndefined(); }

/// A right-hand side or a start: a table, a file, or the name of a generator.
Entries columns_from(const val& given, const char* input, Index rows,
                     std::optional<Provenance>& provenance) {
  if (has(given, "entries")) return {table_from(given)};
  if (has(given, "name")) return generated(choice_from(given), rows);
  Document document = document_from(given, input, {ReadOptions::Role::columns, rows});
  provenance = document.provenance;
  return document.rhs ? std::move(*document.rhs) : document.matrix.dense();
}

LoadedProblem matrix_from(const val& problem) {
  const val matrix = problem["matrix"];
  if (matrix.isUndefined()) return {built_in_problem(choice_from(problem))};
  if (has(matrix, "entries")) {
    return {{Matrix(SparseMatrix<double>(table_from(matrix).sparseView())), {}}};
  }
  Document document = document_from(matrix, "matrix", {});
  const bool embedded = document.rhs && !has(problem, "rhs");
  return {{std::move(document.matrix), embedded ? std::move(*document.rhs) : Entries{}},
          document.provenance,
          std::nullopt,
          embedded};
}

} // namespace

Vector<double> vector_from(const val& array) {
  Vector<double> v(length_of(array));
  copy_into(v.data(), array);
  return v;
}

LoadedProblem loaded_problem_from(const val& problem) {
  LoadedProblem loaded = matrix_from(problem);
  Problem& made = loaded.problem;
  const val rhs = problem["rhs"];
  const bool own = has(problem, "matrix");
  const std::optional<Grid> grid = made.grid;
  const auto is_named = [&](const char* name) { return rhs["name"].strictlyEquals(val(name)); };
  if (loaded.embedded_rhs) {
    made = make_problem(made.matrix, std::move(made.rhs));
  } else if (rhs.isUndefined()) {
    if (own) made = make_problem(made.matrix);
  } else if (is_named("image")) {
    made = make_problem(made.matrix);
  } else if (is_named("consistent")) {
    made = with_consistent_rhs(made);
  } else {
    made = make_problem(made.matrix, columns_from(rhs, "rhs", made.matrix.rows(), loaded.rhs));
  }
  made.grid = grid;
  if (problem["scaleRows"].isTrue()) made = with_rows_scaled(std::move(made));
  if (problem["negate"].isTrue()) made = negated(std::move(made));
  return loaded;
}

Problem problem_from(const val& problem) {
  return has(problem, "loaded") ? problem["loaded"].as<std::shared_ptr<LoadedProblem>>()->problem
                                : loaded_problem_from(problem).problem;
}

std::optional<Vector<double>> start_from(const val& x0, const Problem& problem) {
  if (x0.isUndefined()) return std::nullopt;
  if (has(x0, "length")) return vector_from(x0);
  std::optional<Provenance> unused;
  return start_for(problem, columns_from(x0, "x0", problem.matrix.columns(), unused));
}

Plan plan_from(const val& request) {
  Problem problem = problem_from(request["problem"]);
  Experiment experiment{.method = choice_from(request["method"]),
                        .preconditioner = preconditioner_from(request),
                        .x0 = start_from(request["x0"], problem),
                        .stopping = options_from(request["stopping"])};
  return {std::move(problem), std::move(experiment)};
}

Entries list_from(const val& file) {
  return document_from(file, "numbers", {ReadOptions::Role::list}).matrix.dense();
}

practice::Exercise exercise_from(const val& exercise) {
  const val given = exercise["steps"];
  std::vector<practice::Step> steps(length_of(given));
  for (std::size_t i = 0; i < steps.size(); ++i) steps[i] = step_from(given[i]);
  return {choice_from(exercise["system"]), choice_from(exercise["method"]),
          preconditioner_from(exercise), std::move(steps)};
}

} // namespace krylov::wasm
