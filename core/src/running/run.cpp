// The loop that all methods share. It runs the lines "given", "test" and "verify" of each listing.
#include "krylov/running/run.hpp"

#include <algorithm>
#include <cmath>

namespace krylov {

Run::Run(std::unique_ptr<AnyMethod> method, Budget budget)
    : method_(std::move(method)), budget_(budget) {
  check_memory(bytes(), budget_.bytes);
}

void Run::step(Observer* observer) {
  Trace trace(observer, method_->cost());
  const bool first = !std::exchange(started_, true);
  if (!first) method_->charge({.vectors = stored_vectors()});
  const Step outcome = first ? begin(trace) : method_->iterate(trace);
  const double estimate = method_->estimate();
  if (!std::isfinite(estimate)) return finish(Reason::overflow, trace);

  if (outcome.advanced) {
    estimate_ = estimate;
    if (first) first_estimate_ = estimate;
    iterations_ += first ? 0 : 1;
  }
  std::optional<Reason> reason = test_residual(trace);

  // The method's own |r| / |b|. Once that is within the tolerance, the true residual decides.
  if (outcome.advanced) trace.set({"estimate"}, estimate).line("test");
  if (!reason) reason = outcome.end;
  if (!reason) reason = exhausted_budget();
  if (reason) finish(*reason, trace);
}

Cost Run::cost() const {
  Cost cost = method_->cost();
  // Only the first residual can overrun. The method never gets to use it, so it is a diagnostic.
  if (cost.products > budget_.products) cost.products = 0;
  return cost;
}

Index Run::stored_vectors() const {
  return method_->stored_vectors() + static_cast<Index>(systems().most_to_precondition().vectors);
}

double Run::bytes() const {
  return static_cast<double>(stored_vectors()) * systems().bytes_per_vector() +
         method_->other_bytes();
}

Entries Run::solution() const {
  Trace silent;
  const bool moved = started_ && reason_ != Reason::overflow;
  return systems().solution(moved ? method_->iterates(silent) : systems().start());
}

Outputs Run::outputs() const {
  Outputs outputs = method_->outputs();
  std::erase_if(outputs, [](const auto& output) { return !output.second.finite(); });
  return outputs;
}

Step Run::begin(Trace& trace) {
  if (trace.on()) trace.set({"b"}, systems().rhs()).set({"x", 0}, systems().start());
  trace.set({"tolerance"}, systems().tolerance()).line("given");
  method_->start(trace);
  return {};
}

std::optional<Reason> Run::test_residual(Trace& trace) {
  const double eps = systems().rounding();
  // Past this, the rounding errors already made are larger than the residual at the start.
  if (estimate_ > std::max(first_estimate_, 1.0) / eps) return Reason::residual_exploded;
  const double tolerance = systems().tolerance();
  // The floor ends a run with tolerance 0 before its recurrences underflow.
  if (estimate_ > std::max(tolerance, eps * eps)) {
    trace.forget("true");
    return std::nullopt;
  }

  const Entries x = solution();
  const double actual = systems().true_residual(x);
  trace.set({"true"}, actual);
  if (actual <= tolerance) return verdict_on_dual();
  return gap_may_close(actual, systems().own_residual(x)) ? std::nullopt
                                                          : std::optional(Reason::residual_gap);
}

/// `own` is the true residual in the method's norm, which differs if M is on the left.
bool Run::gap_may_close(double actual, double own) {
  if (actual < last_gain_.actual / 2) last_gain_ = {actual, estimate_, iterations_};

  // A restart computes the residual afresh, so a gap is final only once it has outlasted a cycle.
  // IDR(s) counts its restarts in cycles of s + 1 iterations.
  const Settings& settings = systems().request().settings;
  const Index cycle = settings.integer_or("restart", -1) * (settings.integer_or("s", 0) + 1);
  if (iterations_ - last_gain_.iteration <= cycle) return true;
  if (estimate_ == 0) return false;

  // Iterating removes only the part of the residual that the method still sees.
  const double seen = estimate_ / own;
  if (seen >= 0.5 || actual * (1 - seen) <= systems().tolerance()) return true;
  // In another norm that part may be far larger, so the true residual must be seen to stand still.
  const bool same_norm = std::abs(own - actual) <= 1e-3 * actual;
  const double eps = systems().rounding();
  return !same_norm && estimate_ > std::max(1e-4 * last_gain_.estimate, eps * eps);
}

std::optional<Reason> Run::verdict_on_dual() const {
  const auto [estimate, actual] = method_->dual_residuals();
  if (actual <= systems().tolerance()) return Reason::tolerance_met;
  const bool hopeful = estimate > 0.01 * actual && estimate_ > 0;
  return hopeful ? std::nullopt : std::optional(Reason::dual_unsolved);
}

std::optional<Reason> Run::exhausted_budget() const {
  if (iterations_ >= budget_.iterations) return Reason::iteration_limit;
  const std::int64_t next =
      method_->next_products() * (1 + systems().most_to_precondition().products);
  const std::int64_t room = budget_.products - method_->products_to_conclude();
  if (method_->cost().products > room - next) return Reason::product_limit;
  if (bytes() > static_cast<double>(budget_.bytes)) return Reason::memory_limit;
  return std::nullopt;
}

/// A method that has this test makes it only in the next iteration, which a limit may not allow.
bool Run::fits_in_least_squares() const {
  const Outputs all = outputs();
  const auto normal = all.find("normalResidual");
  return normal != all.end() && normal->second.norm() <= systems().tolerance();
}

/// Whatever ended the run, the recomputed residual has the last word.
void Run::finish(Reason reason, Trace& trace) {
  const Entries x = method_->conclude(trace);
  const double actual = systems().true_residual(x);
  reason_ = reason;
  if (reason == Reason::overflow || !x.finite() || !std::isfinite(actual)) {
    reason_ = Reason::overflow;
  } else if (actual <= systems().tolerance()) {
    if (method_->dual_residuals().actual <= systems().tolerance()) {
      reason_ = Reason::tolerance_met;
    } else if (info_of(reason).status != "limit") {
      reason_ = Reason::dual_unsolved;
    }
  } else if (info_of(reason).status == "limit" && fits_in_least_squares()) {
    reason_ = Reason::least_squares_met;
  }

  // |b - A x| / |b|, computed afresh
  if (trace.on()) trace.set({"true"}, systems().true_residual(solution())).line("verify");
}

} // namespace krylov
