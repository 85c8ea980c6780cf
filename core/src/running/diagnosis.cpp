#include "krylov/running/diagnosis.hpp"

#include "krylov/algebra/random.hpp"
#include "matrix_evidence.hpp"

#include <algorithm>
#include <cmath>

namespace krylov {
namespace {

/// How far above its first-order estimate a rounding error may be.
constexpr double rounding_margin = 32;

bool is_one_of(Reason reason, std::initializer_list<Reason> some) {
  return std::find(some.begin(), some.end(), reason) != some.end();
}

/// In exact arithmetic, each of these would show that A or M is singular, or that x is the
/// solution.
bool suggests_singular(Reason reason) {
  return is_one_of(reason, {Reason::singular_matrix, Reason::no_solution, Reason::space_exhausted});
}

/// A diagnosis takes about as long as the run did, unless the verdict itself rests on it.
double work_allowed(const Problem& problem, const Ending& ending) {
  if (suggests_singular(ending.reason)) return MatrixEvidence::most_work;
  const double of_run =
      static_cast<double>(ending.cost.products) * static_cast<double>(problem.matrix.nonzeros());
  return std::clamp(of_run, MatrixEvidence::most_work / 25, MatrixEvidence::most_work);
}

/// A few iterations on a large matrix, which a diagnosis would make much slower.
bool is_too_short_to_diagnose(const Problem& problem, const Ending& ending) {
  return info_of(ending.reason).status == "limit" && ending.cost.products < 500 &&
         problem.matrix.nonzeros() > 20'000;
}

Entries rhs_of(const Problem& problem, const Ending& ending) {
  return problem.rhs.some_columns(ending.column, ending.x.columns());
}

Vector<double> sizes_in(const Entries& entries, Index column) {
  if (!entries.complex()) return entries.real.col(column).cwiseAbs();
  return entries.column<Complex>(column).cwiseAbs();
}

/// The rounding errors in b - A x itself, eps (|A| |x| + |b|), over the residual. It is that of the
/// column with the largest relative residual.
double rounding_over_residual(const Problem& problem, const Ending& ending) {
  const Entries B = rhs_of(problem, ending);
  double worst = 0;
  double ratio = 0;
  for (Index j = 0; j < B.columns(); ++j) {
    const double residual = ending.residual.some_columns(j, 1).norm();
    const double relative = residual / B.some_columns(j, 1).norm();
    if (!(relative > worst)) continue;
    worst = relative;
    const Vector<double> terms =
        absolute_product(problem.matrix, sizes_in(ending.x, j)) + sizes_in(B, j);
    ratio = ending.rounding * (kernels::norm(terms) / residual);
  }
  return std::isfinite(ratio) ? ratio : 0;
}

/// Whether every column of the residual is orthogonal to the columns of A.
bool is_least_squares(const Matrix& A, const Ending& ending) {
  const double bar = std::clamp(ending.tolerance, 1e3 * ending.rounding, 1e-3);
  const auto entries = A.as_complex();
  const double size = kernels::norm(absolute_product(A, Vector<double>::Ones(A.columns()))) /
                      std::sqrt(static_cast<double>(A.rows()));
  for (Index j = 0; j < ending.residual.columns(); ++j) {
    Vector<Complex> r = ending.residual.column<Complex>(j);
    const double length = kernels::norm(r);
    if (length == 0) continue;
    kernels::scale(r, Complex(1 / length));
    Vector<Complex> normal;
    kernels::multiply(SparseMatrix<Complex>(entries->adjoint()), r, normal);
    if (!(kernels::norm(normal) <= bar * size)) return false;
  }
  return true;
}

/// How much more the preconditioned matrix stretches one of a few vectors than another, which is at
/// most its condition number.
double stretch_of_preconditioner(const Plan& plan) {
  const Operators& operators = plan.operators();
  const bool right = plan.placement().side == PreconditionerSide::right;
  const auto stretch = [&](Vector<Complex>& v) {
    const double before = kernels::norm(v);
    v = right ? operators.multiply(operators.precondition(v))
              : operators.precondition(operators.multiply(v));
    return kernels::norm(v) / before;
  };
  const Index n = plan.problem().matrix.rows();
  Vector<Complex> v = vector_cast<Complex>(Random(1).vector<double>(n));
  double most = stretch(v);
  double least = most;
  constexpr Index samples = 16;
  for (Index sample = 0; sample <= samples; ++sample) {
    v.setUnit(sample * (n - 1) / samples);
    const double factor = stretch(v);
    most = std::max(most, factor);
    least = std::min(least, factor);
  }
  return most / least;
}

/// The evidence on a run that did not converge.
class Failure {
public:
  Failure(const Plan& plan, const Ending& ending, const MatrixEvidence& matrix)
      : plan_(plan), ending_(ending), matrix_(matrix),
        scaling_(matrix.bad_scaling(ending.rounding)),
        inconsistent_(matrix.inconsistent_with(rhs_of(plan.problem(), ending))),
        least_squares_(inconsistent_ && is_least_squares(plan.problem().matrix, ending)),
        floor_(rounding_over_residual(plan.problem(), ending) * ending.true_residual) {}

  [[nodiscard]] Verdict verdict() const {
    Verdict verdict{reason()};
    find_in_run(verdict);
    find_in_preconditioner(verdict);
    find_in_system(verdict);
    return verdict;
  }

private:
  [[nodiscard]] bool is_rounding(double residual) const {
    if (ending_.true_residual <= rounding_margin * ending_.rounding) return true;
    // With a huge x, as a singular system may give, a residual of any size could pass for rounding.
    const bool gained = ending_.true_residual < 0.01 || matrix_.regular();
    return !inconsistent_ && gained && residual <= rounding_margin * floor_;
  }

  [[nodiscard]] Reason reason() const {
    const Reason met = ending_.reason;
    const std::string_view status = info_of(met).status;
    if (status == "limit" || status == "diverged" ||
        is_one_of(met,
                  {Reason::residual_gap, Reason::normal_residual_gap, Reason::dual_unsolved})) {
      return met;
    }
    if (is_rounding(ending_.true_residual)) return Reason::accuracy_reached;
    const bool on_true_scale = plan_.placement().side != PreconditionerSide::left;
    const bool own_is_rounding = ending_.estimate <= rounding_margin * ending_.rounding ||
                                 (on_true_scale && is_rounding(ending_.estimate));
    if (own_is_rounding && ending_.estimate < ending_.true_residual / 10)
      return Reason::residual_gap;
    if (suggests_singular(met)) return why_the_space_ended();
    return own_is_rounding ? Reason::accuracy_reached : met;
  }

  [[nodiscard]] Reason why_the_space_ended() const {
    if (inconsistent_ && plan_.description().needs.transpose) {
      return least_squares_ ? Reason::least_squares_only : Reason::no_solution;
    }
    if (matrix_.singular()) return Reason::singular_matrix;
    if (ending_.inner_solver) return Reason::preconditioner_stalled;
    const auto condition = matrix_.condition_bound();
    if (!condition) return Reason::no_new_direction;
    // A stable method leaves a residual of at most about eps times the condition number.
    const double explained = rounding_margin * ending_.rounding * *condition;
    if (ending_.true_residual <= explained * std::max(ending_.peak, 1.0)) {
      return scaling_ ? Reason::badly_scaled : Reason::accuracy_reached;
    }
    if (ending_.reason == Reason::space_exhausted) return Reason::space_exhausted;
    return blames_preconditioner() ? Reason::preconditioner_singular : Reason::no_new_direction;
  }

  /// Whether M is so ill conditioned that this accounts for the residual.
  [[nodiscard]] bool blames_preconditioner() const {
    if (!plan_.placement().used()) return false;
    const double stretch = stretch_of_preconditioner(plan_);
    const double condition = plan_.description().needs.transpose ? stretch * stretch : stretch;
    const double explained = rounding_margin * ending_.rounding * condition;
    return !(explained * matrix_.condition_bound().value_or(1) <
             std::min(ending_.true_residual, 1.0));
  }

  void find_in_run(Verdict& verdict) const {
    const auto add = [&](Finding finding) { verdict.findings.push_back(std::move(finding)); };
    if (ending_.stopped_by_choice && verdict.reason == ending_.reason)
      add({"stopped-by-choice", {}});
    if (info_of(verdict.reason).status == "limit") {
      if (is_rounding(ending_.true_residual)) add({"at-rounding-level", {}});
      return;
    }
    if (!is_one_of(verdict.reason, {Reason::residual_gap, Reason::accuracy_reached})) return;
    const double left_by_peak = ending_.rounding * ending_.peak;
    if (is_rounding(ending_.true_residual)) {
      if (verdict.reason == Reason::residual_gap) add({"at-rounding-level", {}});
    } else if (ending_.peak > 100 && ending_.true_residual <= 1e3 * left_by_peak) {
      add({"residual-peak", {{"peak", ending_.peak}}});
    } else if (plan_.facts().hold("varying") && verdict.reason == Reason::residual_gap) {
      add({"preconditioner-varies", {}});
    }
  }

  void find_in_preconditioner(Verdict& verdict) const {
    const bool fixed = plan_.placement().used() && !plan_.facts().hold("varying");
    if (!fixed || matrix_.singular() || info_of(verdict.reason).status == "limit") return;
    const double stretch = stretch_of_preconditioner(plan_);
    // Past this, the rounding errors of M^-1 itself decide what is measured.
    const double condition = std::min(stretch, 1 / ending_.rounding);
    if (condition * std::sqrt(ending_.rounding) > 1 &&
        condition > 100 * matrix_.condition_bound().value_or(1)) {
      verdict.findings.push_back({"preconditioner-harms", {{"condition", condition}}});
    }
  }

  void find_in_system(Verdict& verdict) const {
    const auto add = [&](Finding finding) { verdict.findings.push_back(std::move(finding)); };
    const auto said = [&](std::initializer_list<Reason> some) {
      return is_one_of(verdict.reason, some);
    };
    const bool square = plan_.facts().hold("!tall !wide");
    if (square && matrix_.singular() && !said({Reason::singular_matrix})) add({"singular", {}});
    if (!said({Reason::least_squares_only, Reason::normal_residual_gap})) {
      if (inconsistent_ && !said({Reason::no_solution})) add({"inconsistent", {}});
      if (least_squares_) add({"least-squares", {}});
    }
    if (scaling_) add(*scaling_);

    const double condition = matrix_.condition().value_or(0);
    const bool ill = condition * std::sqrt(ending_.rounding) > 1;
    if (matrix_.regular() && !scaling_ && ill) {
      add({"ill-conditioned", {{"condition", condition}}});
    } else if (matrix_.regular() && !scaling_ &&
               said({Reason::preconditioner_singular, Reason::no_new_direction})) {
      add({"regular", {}});
    }
    if (matrix_.regular() && said({Reason::zero_diagonal})) add({"can-reorder", {}});
    if (said({Reason::not_positive_definite, Reason::preconditioner_not_definite}) &&
        plan_.facts().hold("symmetric") && matrix_.definiteness() == Definiteness::Kind::negative) {
      add({"negative-definite", {}});
    }
  }

  const Plan& plan_;
  const Ending& ending_;
  const MatrixEvidence& matrix_;
  std::optional<Finding> scaling_;
  bool inconsistent_;
  bool least_squares_;
  /// The relative residual that rounding alone gives at this x.
  double floor_;
};

/// Set if the residual is far from the tolerance once each equation is at its own scale.
std::optional<Note> hidden_residual(const Problem& problem, const Ending& ending) {
  constexpr double clearly = 1e3;
  const Vector<double> rows = largest_in_rows(problem.matrix).rows;
  if (spread_of(rows) < clearly) return std::nullopt;
  const Entries R = divided_by(ending.residual, rows);
  const Entries B = divided_by(rhs_of(problem, ending), rows);
  for (Index j = 0; j < B.columns(); ++j) {
    const double scaled = R.some_columns(j, 1).norm() / B.some_columns(j, 1).norm();
    if (std::isfinite(scaled) && scaled > std::min(clearly * ending.tolerance, 0.1) &&
        scaled > 10 * ending.tolerance) {
      return Note{"rows-hide-error", {{"ratio", spread_of(rows)}, {"residual", scaled}}};
    }
  }
  return std::nullopt;
}

double error_of(const Problem& problem, Entries x) {
  if (!problem.solution) return 0;
  x.real -= problem.solution->real;
  if (problem.solution->complex()) x.imaginary -= problem.solution->imaginary;
  return x.norm() / problem.solution->norm();
}

Verdict weigh_evidence(const Plan& plan, const Ending& ending) {
  const Problem& problem = plan.problem();
  Verdict verdict{ending.reason};
  if (plan.description().kind == MethodDescription::Kind::process) return verdict;

  const bool converged = info_of(ending.reason).status == "converged";
  const double error = error_of(problem, ending.x);
  const bool elsewhere = error > std::sqrt(std::max(ending.true_residual, ending.rounding));
  if ((!converged || elsewhere) && !is_too_short_to_diagnose(problem, ending)) {
    const MatrixEvidence matrix(problem.matrix, work_allowed(problem, ending));
    if (!converged) verdict = Failure(plan, ending, matrix).verdict();
    verdict.unique = !(problem.solution && matrix.singular());
    if (!verdict.unique) verdict.notes.push_back({"not-unique", {}});
    if (converged && !matrix.singular() && !matrix.regular()) {
      verdict.notes.push_back({"far-from-known", {{"error", error}}});
    }
  }
  if (ending.reason == Reason::tolerance_met) {
    if (auto note = hidden_residual(problem, ending)) verdict.notes.push_back(std::move(*note));
  }
  if (problem.rows_add_to_zero) verdict.notes.push_back({"rows-add-to-zero", {}});
  return verdict;
}

} // namespace

Verdict diagnose(const Plan& plan, const Ending& ending) {
  try {
    return weigh_evidence(plan, ending);
  } catch (const std::bad_alloc&) { // the run has its result, which is worth more than a diagnosis
    return {suggests_singular(ending.reason) ? Reason::no_new_direction : ending.reason};
  }
}

} // namespace krylov
