#include "from_js.hpp"

#include "krylov/matrix_market.hpp"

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

/// Gives `use` the matrix in a file's bytes, adding to any error which input it was.
template <class Use> auto read_file(const val& bytes, const char* input, Use use) {
  try {
    check_file_size(length_of(bytes));
    std::string text(length_of(bytes), '\0');
    copy_into(reinterpret_cast<unsigned char*>(text.data()), bytes);
    return use(read_matrix_market(text));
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

bool is_table(const val& input) { return !input["rows"].isUndefined(); }

} // namespace

Vector<double> vector_from(const val& array) {
  Vector<double> v(length_of(array));
  copy_into(v.data(), array);
  return v;
}

Problem problem_from(const val& problem) {
  const auto given_rhs = [rhs = problem["rhs"]]() -> std::optional<Entries> {
    if (rhs.isUndefined()) return std::nullopt;
    return is_table(rhs) ? Entries{table_from(rhs)}
                         : read_file(rhs, "rhs", [](const Matrix& B) { return B.dense(); });
  };
  const val matrix = problem["matrix"];
  if (matrix.isUndefined()) {
    const Problem built_in = built_in_problem(choice_from(problem));
    std::optional<Entries> B = given_rhs();
    return B ? with_rhs(built_in, std::move(*B)) : built_in;
  }
  Matrix A = is_table(matrix) ? Matrix(SparseMatrix<double>(table_from(matrix).sparseView()))
                              : read_file(matrix, "matrix", [](Matrix read) { return read; });
  return make_problem(std::move(A), given_rhs());
}

Experiment experiment_from(const val& request) {
  Experiment experiment{.method = choice_from(request["method"]),
                        .preconditioner = preconditioner_from(request),
                        .stopping = options_from(request["stopping"])};
  if (const val x0 = request["x0"]; !x0.isUndefined()) experiment.x0 = vector_from(x0);
  return experiment;
}

practice::Exercise exercise_from(const val& exercise) {
  const val given = exercise["steps"];
  std::vector<practice::Step> steps(length_of(given));
  for (std::size_t i = 0; i < steps.size(); ++i) steps[i] = step_from(given[i]);
  return {choice_from(exercise["system"]), choice_from(exercise["method"]),
          preconditioner_from(exercise), std::move(steps)};
}

} // namespace krylov::wasm
