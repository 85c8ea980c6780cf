#include "krylov/experiment.hpp"

#include <algorithm>
#include <utility>

namespace krylov {
namespace {

Vector<double> checked_start(const Problem& problem, const std::optional<Vector<double>>& x0) {
  if (!x0) return Vector<double>::Zero(problem.rhs.size());
  if (x0->size() != problem.rhs.size()) {
    throw Error("wrong-length", {{"name", "x0"},
                                 {"expected", static_cast<double>(problem.rhs.size())},
                                 {"found", static_cast<double>(x0->size())}});
  }
  if (!x0->allFinite()) throw Error("not-finite", {{"name", "x0"}});
  return *x0;
}

std::shared_ptr<const LinearOperator<double>>
make_operator(const Problem& problem, const Needs& needs, const std::optional<Choice>& choice) {
  const SparseMatrix<double>& A = *problem.matrix;
  if (A.rows() != A.cols()) {
    throw Error("not-square", {{"rows", static_cast<double>(A.rows())},
                               {"columns", static_cast<double>(A.cols())}});
  }
  if (!choice) return std::make_shared<LinearOperator<double>>(problem.matrix);
  const auto& entry = find_named(preconditioners<double>(), choice->name, "unknown-preconditioner");
  const Side asked =
      Settings(*choice, entry.options).word("side") == "left" ? Side::left : Side::right;
  return std::make_shared<LinearOperator<double>>(
      problem.matrix, needs.symmetric ? Side::inside : asked, entry.make);
}

} // namespace

const std::vector<OptionSpec>& stopping_options() {
  static const std::vector<OptionSpec> specs{
      real_option("tolerance", 1e-8, 0, 1),
      {"maxIterations", OptionSpec::Kind::integer, std::nullopt, 0, limits::iterations},
      {"maxProducts", OptionSpec::Kind::integer, std::nullopt, 0, 1e9},
  };
  return specs;
}

Plan::Plan(Problem problem, const Experiment& experiment)
    : problem_(std::move(problem)),
      method_(&find_named(methods<double>(), experiment.method.name, "unknown-method")),
      settings_(experiment.method, method_->options, problem_.matrix->cols()),
      stopping_({"experiment", experiment.stopping}, stopping_options()),
      x0_(checked_start(problem_, experiment.x0)),
      operator_(make_operator(problem_, method_->needs, experiment.preconditioner)),
      notes_(settings_.notes()) {
  take_notes();
}

void Plan::take_notes() {
  const SparseMatrix<double>& A = *problem_.matrix;
  const Details method{{"method", method_->name}};
  if (method_->needs.symmetric && !is_symmetric(A)) notes_.push_back({"needs-symmetric", method});
  // Only what the diagonal proves; any other indefiniteness is for the run to find.
  if (method_->needs.definite && Vector<double>(A.diagonal()).minCoeff() <= 0) {
    notes_.push_back({"needs-definite", method});
  }
  if (problem_.rhs.cols() > 1) {
    notes_.push_back({"separate-columns", {{"count", static_cast<double>(problem_.rhs.cols())}}});
  }
  const int rhs_exponent =
      scaling::safe_exponent<double>({problem_.rhs.data(), static_cast<std::size_t>(A.rows())});
  rescaled_ = operator_->exponent() != 0 || rhs_exponent != 0;
  if (rescaled_) {
    notes_.push_back({"rescaled",
                      {{"matrix", static_cast<double>(operator_->exponent())},
                       {"rhs", static_cast<double>(rhs_exponent)}}});
  }
}

Run<double> Plan::run(Index column, Index spent) const {
  const Index n = problem_.matrix->rows();
  const Vector<double> x0 = x0_.segment(column * n, n);
  auto system = std::make_shared<const System<double>>(operator_, problem_.rhs.col(column), x0,
                                                       stopping_.real("tolerance"));
  // Without a finite residual at the start there would be no finite x to fall back on.
  if (!system->starts_at_zero() && !std::isfinite(system->true_residual(x0))) {
    throw Error("not-finite", {{"name", "b - A x0"}});
  }
  const auto most = static_cast<Index>(limits::iterations);
  Budget budget{std::clamp<Index>(10 * n, 1000, most), std::numeric_limits<Index>::max()};
  if (stopping_.has("maxProducts")) budget = {most, stopping_.integer("maxProducts") - spent};
  if (stopping_.has("maxIterations")) budget.iterations = stopping_.integer("maxIterations");
  return {method_->make(std::move(system), settings_), budget};
}

} // namespace krylov
