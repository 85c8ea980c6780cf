// Prints a line for each of some thousand runs, with hashes of all its bits. It is written against
// the first release, so that `./lab compare` can build it with any version of the core.
#include "krylov/analysis/inspection.hpp"
#include "krylov/analysis/views.hpp"
#include "krylov/random.hpp"
#include "krylov/solve.hpp"

#include <cstring>
#include <iostream>

namespace {

using namespace krylov;

/// FNV-1a. As an observer, it takes in everything that a run reports.
class Hash final : public Observer {
public:
  Hash& operator<<(std::string_view text) {
    for (const char byte : text) value_ = (value_ ^ static_cast<unsigned char>(byte)) * prime;
    return *this;
  }
  Hash& operator<<(Complex number) {
    std::array<char, sizeof number> bytes{};
    std::memcpy(bytes.data(), &number, sizeof number);
    return *this << std::string_view(bytes.data(), bytes.size());
  }
  template <class Item> Hash& operator<<(const std::vector<Item>& items) {
    for (const Item& item : items) *this << item;
    return *this;
  }

  void scalar(Symbol symbol, Complex value) override { name(symbol) << value; }
  void vector(Symbol symbol, Entries entries) override { name(symbol) << entries.interleaved(); }
  void component(std::string_view id, Index row, Complex value) override {
    scalar({id, row}, value);
  }
  void entry(std::string_view id, Index row, Index column, Complex value) override {
    scalar({id, row, column}, value);
  }
  void forget(std::string_view id) override { *this << id; }
  void line(std::string_view id, const Cost& cost) override {
    *this << id << cost.products << cost.inner_products << cost.vectors;
  }

  [[nodiscard]] std::uint64_t value() const { return value_; }

private:
  Hash& name(Symbol symbol) {
    return *this << symbol.name << symbol.subscript.value_or(-9)
                 << symbol.second_subscript.value_or(-9);
  }

  static constexpr std::uint64_t prime = 1099511628211U;
  std::uint64_t value_ = 14695981039346656037U;
};

std::uint64_t hash_of(const Result& result) {
  Hash hash;
  hash << result.x.interleaved() << result.history.residuals << result.history.true_residuals
       << result.history.products << result.product_bound.value_or(-1);
  hash.line("", result.cost);
  for (const Note& note : result.notes) hash << note.code.key();
  for (const auto& [name, output] : result.outputs) hash << name << output.interleaved();
  return hash.value();
}

std::uint64_t hash_of_trace(const Problem& problem, const Experiment& experiment) {
  Hash hash;
  for (Run run = Plan(problem, experiment).run(); !run.finished();) run.step(&hash);
  return hash.value();
}

std::uint64_t hash_of_analysis(const Problem& problem, const Experiment& experiment) {
  Hash hash;
  Inquiry inquiry(problem, experiment);
  const Evidence run = inquiry.at_iteration(4);
  for (const views::Checked& checked : views::identities(run)) {
    hash << checked.id << checked.reading.left << checked.reading.right << checked.defect;
  }
  for (const std::string_view view : views::offered(inquiry.plan())) {
    hash << view;
    try {
      if (view == "spectrum") hash << views::spectrum(run).ritz.value_or(InverseRoots{});
      if (view == "polynomial") hash << views::polynomial(run).roots;
      if (view == "bounds") hash << views::bounds(inquiry).errors;
      if (view == "orthogonality") hash << views::orthogonality(run).at(0).cosines;
      if (view == "spaces") hash << views::spaces(run).distance;
      if (view == "matrix") {
        hash << views::matrix(inquiry).preconditioned.value_or(Condition{}).value;
      }
    } catch (const Error& error) {
      hash << error.what();
    }
  }
  return hash.value();
}

std::uint64_t hash_of(const MethodInfo& method) {
  Hash hash;
  hash << method.like << method.picture << method.theory.keeps;
  for (const OptionSpec& option : method.options) hash << option.name << option.most;
  for (const Variable& each : method.variables) hash << each.name << each.tex;
  for (const Line& line : method.listing) hash << line.id << line.depth << line.tex << line.when;
  for (const Identity& each : views::all_identities(method.theory)) {
    hash << each.id << each.left << each.right << each.when;
  }
  return hash.value();
}

/// The method as it comes, and with each option changed in turn.
std::map<std::string, Choice> variants_of(const MethodInfo& method) {
  std::map<std::string, Choice> all{{method.name, {method.name}}};
  for (const OptionSpec& option : method.options) {
    const auto add = [&](const std::string& text, const OptionValue& value) {
      all[method.name + " " + option.name + "=" + text] = {method.name, {{option.name, value}}};
    };
    for (const std::string& word : option.words) {
      if (option.fallback != OptionValue(word)) add(word, word);
    }
    if (option.kind == OptionSpec::Kind::flag) add("true", true);
    if (option.kind == OptionSpec::Kind::integer) add("3", 3.0);
  }
  return all;
}

std::map<std::string, std::optional<Choice>> sample_preconditioners() {
  std::map<std::string, std::optional<Choice>> all{{"none", std::nullopt}};
  for (const std::string name : {"jacobi", "ssor", "ilu0", "ic0", "gmres"}) {
    all[name + "-left"] = {name, {{"side", "left"}}};
    all[name + "-right"] = {name, {{"side", "right"}}};
  }
  return all;
}

std::map<std::string, Problem> sample_problems() {
  const auto named = [](const char* name, double size) {
    return built_in_problem({name, {{"size", size}}});
  };
  const Problem waves = named("helmholtz", 4);
  const SparseMatrix<Complex> W = *waves.matrix.as_complex();
  const Problem plate = named("poisson2d", 5);
  return {
      {"symmetric", plate},
      {"nonsymmetric", named("convection2d", 5)},
      {"indefinite", named("stokes", 3)},
      {"stagnating", named("cyclic-shift", 6)},
      {"complex", waves},
      {"hermitian", make_problem(SparseMatrix<Complex>(W.adjoint() * W), waves.rhs)},
      {"columns", with_rhs(plate, generated({"random", {{"columns", 3.0}}}, 25))},
      {"rescaled", make_problem(SparseMatrix<double>(1e90 * plate.matrix.real()))},
      {"tall", built_in_problem({"fit"})},
  };
}

void print_runs(const std::string& label, const Problem& problem, Experiment experiment) {
  for (const std::string precision : {"double", "single"}) {
    experiment.stopping = {{"precision", precision}, {"maxIterations", 40.0}};
    if (precision == "single") experiment.stopping["tolerance"] = 1e-5;
    std::cout << label << ", " << precision << ": ";
    try {
      const Result result = solve(problem, experiment, Diagnostics::on);
      std::cout << info_of(result.reason).key << " " << hash_of(result) << " "
                << hash_of_trace(problem, experiment);
      if (!experiment.x0) std::cout << " " << hash_of_analysis(problem, experiment);
    } catch (const Error& error) {
      std::cout << "refused " << error.what();
    }
    std::cout << "\n";
  }
}

std::string joined_by_commas(std::initializer_list<std::string> words) {
  std::string text;
  for (const std::string& word : words) text += (text.empty() ? "" : ", ") + word;
  return text;
}

} // namespace

int main() try {
  for (const MethodInfo& method : methods()) {
    std::cout << method.name << ", description: " << hash_of(method) << "\n";
  }
  for (const auto& [system, problem] : sample_problems()) {
    Hash advice;
    for (const Advice& each : inspect(problem).advice) {
      advice << each.method << static_cast<int>(each.verdict) << each.reason.key();
    }
    std::cout << system << ", advice: " << advice.value() << "\n";

    const Vector<double> x0 =
        Random(1).vector<double>(problem.matrix.columns() * problem.rhs.columns());
    for (const MethodInfo& method : methods()) {
      for (const auto& [variant, choice] : variants_of(method)) {
        for (const auto& [name, M] : sample_preconditioners()) {
          if (M && !choice.options.empty() && M->name != "ssor") continue;
          print_runs(joined_by_commas({system, variant, name}), problem, {choice, M});
          print_runs(joined_by_commas({system, variant, name, "x0"}), problem, {choice, M, x0});
        }
      }
    }
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 1;
}
