#include "krylov/exercises/worksheet.hpp"

#include <algorithm>
#include <cmath>

namespace krylov::practice {
namespace {

/// Replaces each entry by the fraction that it is but for rounding. False if one is no such
/// fraction with both parts up to `largest`.
bool snap_to_fractions(DenseMatrix<double>& entries, Index largest) {
  for (Index place = 0; place < entries.size(); ++place) {
    const double value = entries(place);
    const auto is_whole = [&](double x) { return std::abs(x - std::round(x)) < 1e-10; };
    Index parts = 1;
    while (parts <= largest && !is_whole(value * static_cast<double>(parts))) ++parts;
    const double numerator = std::round(value * static_cast<double>(parts));
    if (parts > largest || std::abs(numerator) > static_cast<double>(largest)) return false;
    entries(place) = numerator / static_cast<double>(parts) + 0.0; // never -0
  }
  return true;
}

[[noreturn]] void refuse_step(const Step& step, const std::string& name) {
  throw Error("no-such-step", {{"id", step.line}, {"name", name}});
}

/// Follows a run and copies out the steps of an exercise, until one of them is unpleasant.
class StepRecorder final : public Observer {
public:
  StepRecorder(const std::vector<Step>& steps, Index largest) : steps_(&steps), largest_(largest) {}

  void scalar(Symbol symbol, Complex value) override {
    vector(symbol, {DenseMatrix<double>::Constant(1, 1, value.real())});
  }

  void vector(Symbol symbol, Entries entries) override {
    Named named{symbol.name, {}};
    for (const auto& subscript : {symbol.subscript, symbol.second_subscript}) {
      if (subscript) named.subscripts.push_back(*subscript);
    }
    reports_.push_back({{std::move(named)}, std::move(entries.real)});
  }

  void component(std::string_view name, Index row, Complex value) override {
    entry(name, row, 0, value);
  }

  /// The entries that one line sets make one new value of the matrix.
  void entry(std::string_view name, Index row, Index column, Complex value) override {
    Index place = latest(name, std::ssize(reports_));
    if (place < line_start_) {
      reports_.push_back(place < 0 ? Term{{{name, {}}}, {}} : Term(reports_[place]));
      place = std::ssize(reports_) - 1;
    }
    DenseMatrix<double>& M = reports_[place].value;
    M.conservativeResizeLike(
        DenseMatrix<double>::Zero(std::max(M.rows(), row + 1), std::max(M.cols(), column + 1)));
    M(row, column) = value.real();
  }

  void forget(std::string_view name) override { reports_.push_back({{{name, {}}}, {}}); }

  void line(std::string_view id, const Cost& /*so_far*/) override {
    std::vector<Index> copied;
    while (writing() && (*steps_)[quantities_.size()].line == id) {
      const Step& step = (*steps_)[quantities_.size()];
      const Index place = latest(step.variable, std::ssize(reports_));
      // On a degenerate system, a line may have nothing to compute.
      pleasant_ = place >= line_start_;
      // The same variable again means the next time that the line runs.
      if (!pleasant_ || std::find(copied.begin(), copied.end(), place) != copied.end()) break;
      copy_out(step, place);
      copied.push_back(place);
    }
    line_start_ = std::ssize(reports_);
  }

  [[nodiscard]] bool writing() const { return pleasant_ && quantities_.size() < steps_->size(); }
  [[nodiscard]] bool succeeded() const { return pleasant_ && !writing(); }
  [[nodiscard]] const std::vector<Quantity>& quantities() const { return quantities_; }

private:
  /// The place of the last report of `name` before `end`, or -1.
  [[nodiscard]] Index latest(std::string_view name, Index end) const {
    Index place = end - 1;
    while (place >= 0 && reports_[place].variables[0].name != name) --place;
    return place;
  }

  [[nodiscard]] Term term(const Step& step, std::string_view text, Index own) const {
    if (const auto dot = text.find('.'); dot != std::string_view::npos) {
      const Term left = variable(step, text.substr(0, dot), own);
      const Term right = variable(step, text.substr(dot + 1), own);
      if (left.value.size() != right.value.size()) refuse_step(step, std::string(text));
      double product = 0;
      for (Index i = 0; i < left.value.size(); ++i) product += left.value(i) * right.value(i);
      return {{left.variables[0], right.variables[0]},
              DenseMatrix<double>::Constant(1, 1, product)};
    }
    return variable(step, text, own);
  }

  /// As the line left it; but the step's own variable, reported at `own`, as the line found it.
  [[nodiscard]] Term variable(const Step& step, std::string_view text, Index own) const {
    const std::string_view name = text.substr(0, text.find('\''));
    Index end = name == step.variable ? own : std::ssize(reports_);
    for (std::size_t back = name.size(); back <= text.size() && end >= 0; ++back) {
      end = latest(name, end);
    }
    if (end < 0) refuse_step(step, std::string(text));
    return reports_[end];
  }

  void copy_out(const Step& step, Index place) {
    // On the way to a small fraction, its numerator and denominator may be larger.
    const Index largest_term = std::min<Index>(5 * largest_, 999);
    Quantity quantity{reports_[place], {}, 0, step.given};
    DenseMatrix<double>& value = quantity.result.value;
    const Index before = latest(step.variable, place);
    const bool changed = before < 0 || reports_[before].value.size() != value.size() ||
                         (reports_[before].value.reshaped() - value.reshaped()).norm() > 1e-9;
    pleasant_ = changed && snap_to_fractions(value, largest_) && value.norm() > 0;
    for (const std::string& text : step.from) {
      if (!pleasant_) return;
      quantity.from.push_back(term(step, text, place));
      pleasant_ = snap_to_fractions(quantity.from.back().value, largest_term);
    }
    quantities_.push_back(std::move(quantity));
  }

  const std::vector<Step>* steps_;
  Index largest_;
  std::vector<Term> reports_;
  Index line_start_ = 0;
  std::vector<Quantity> quantities_;
  bool pleasant_ = true;
};

int line_of(const Step& step, const MethodDescription& method, const std::vector<int>& listing) {
  const bool known = std::any_of(method.variables.begin(), method.variables.end(),
                                 [&](const Variable& each) { return each.name == step.variable; });
  for (const int index : listing) {
    if (known && method.listing[index].id == step.line) return index;
  }
  refuse_step(step, step.variable);
}

Plan plan_for(const Exercise& exercise, const SmallSystem& system) {
  constexpr double more_than_anyone_does_by_hand = 8;
  return {make_problem(Matrix(SparseMatrix<double>(system.A.sparseView())), Entries{system.B}),
          {.method = exercise.method,
           .preconditioner = exercise.preconditioner,
           .x0 = Vector<double>(system.X0.reshaped()),
           .stopping = {{"maxIterations", more_than_anyone_does_by_hand}}}};
}

} // namespace

Worksheet draw(const Exercise& exercise, std::uint64_t seed) {
  constexpr int most_tries = 50'000;
  SmallSystems systems(exercise.system, seed);
  for (int tries = 0; tries < most_tries; ++tries) {
    SmallSystem system = systems.next();
    const Plan plan = plan_for(exercise, system);
    Worksheet sheet{std::move(system), active_lines(plan.description(), plan.facts()), {}};
    std::vector<int> lines;
    lines.reserve(exercise.steps.size());
    for (const Step& step : exercise.steps) {
      lines.push_back(line_of(step, plan.description(), sheet.listing));
    }

    StepRecorder recorder(exercise.steps, systems.largest());
    for (Run run = plan.run(); recorder.writing() && !run.finished();) run.step(&recorder);
    if (!recorder.succeeded()) continue;
    sheet.quantities = recorder.quantities();
    for (std::size_t i = 0; i < lines.size(); ++i) sheet.quantities[i].line = lines[i];
    return sheet;
  }
  throw Error("no-pleasant-system", {{"tries", static_cast<double>(most_tries)}});
}

} // namespace krylov::practice
