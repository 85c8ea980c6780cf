#pragma once

#include "krylov/limits.hpp"
#include "krylov/method.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

namespace krylov {

struct Budget {
  Index iterations;
  Index products;
  std::size_t bytes = limits::method_bytes;
};

/// The one loop that all methods share. It counts, decides when to stop, and names the reason.
/// A copy of it is a checkpoint.
template <class Scalar> class Run {
public:
  using Real = RealOf<Scalar>;

  Run(std::unique_ptr<Method<Scalar>> method, Budget budget)
      : method_(std::move(method)), budget_(budget) {
    if (bytes() > budget_.bytes) {
      throw Error("too-much-memory",
                  {{"needed", std::ceil(bytes() / limits::mebibyte)},
                   {"most", static_cast<double>(budget_.bytes) / limits::mebibyte}});
    }
  }

  /// The lines above the loop the first time; after that, one iteration.
  void step(Trace<Scalar>& trace) {
    const bool first = !std::exchange(started_, true);
    const Step outcome = first ? begin(trace) : method_->iterate(trace);
    const Real estimate = system().relative(method_->residual_norm());
    if (!std::isfinite(estimate)) return finish(Reason::overflow, trace);

    if (outcome.advanced) {
      estimate_ = estimate;
      if (first) first_estimate_ = estimate;
      iterations_ += first ? 0 : 1;
      trace.set({"estimate"}, estimate).line("test");
    }
    std::optional<Reason> reason = verdict_on_residual();
    if (!reason) reason = outcome.end;
    if (!reason) reason = exhausted_budget();
    if (reason) finish(*reason, trace);
  }

  [[nodiscard]] bool finished() const { return reason_.has_value(); }
  [[nodiscard]] Reason reason() const { return reason_.value(); }
  [[nodiscard]] Index iterations() const { return iterations_; }
  /// With no product allowed the method never gets to use b - A x0, which is then a diagnostic.
  [[nodiscard]] Index products() const { return budget_.products == 0 ? 0 : method_->products(); }
  /// The method's own relative residual.
  [[nodiscard]] Real estimate() const { return estimate_; }
  [[nodiscard]] const System<Scalar>& system() const { return method_->system(); }
  [[nodiscard]] double bytes() const {
    return static_cast<double>(method_->stored_vectors()) * static_cast<double>(system().size()) *
           sizeof(Scalar);
  }

  /// The current x, in the user's units. After an overflow it is the start.
  [[nodiscard]] Vector<Scalar> solution() const {
    Trace<Scalar> silent;
    return system().solution(reason_ == Reason::overflow ? system().start()
                                                         : method_->iterate_now(silent));
  }

private:
  /// A pointer with the value semantics of the method behind it.
  struct Owned : std::unique_ptr<Method<Scalar>> {
    using Pointer = std::unique_ptr<Method<Scalar>>;
    explicit Owned(Pointer method) : Pointer(std::move(method)) {}
    Owned(const Owned& other) : Pointer(other->clone()) {}
    Owned(Owned&&) noexcept = default;
    Owned& operator=(const Owned&) = delete;
    Owned& operator=(Owned&&) noexcept = default;
    ~Owned() = default;
  };

  Step begin(Trace<Scalar>& trace) {
    trace.set({"b"}, system().rhs()).set({"x", 0}, system().start());
    trace.set({"tolerance"}, system().tolerance()).line("given");
    method_->start(trace);
    return {};
  }

  [[nodiscard]] std::optional<Reason> verdict_on_residual() const {
    constexpr Real eps = epsilon<Scalar>;
    // Past this, the rounding errors already made are larger than the residual at the start.
    if (estimate_ > std::max<Real>(first_estimate_, 1) / eps) return Reason::residual_exploded;
    const Real tolerance = system().tolerance();
    // The floor ends a run with tolerance 0 before its recurrences underflow.
    if (estimate_ > std::max(tolerance, eps * eps)) return std::nullopt;

    const Vector<Scalar> x = solution();
    const Real actual = system().true_residual(x);
    if (actual <= tolerance) return Reason::tolerance_met;
    // Iterating removes only the part of the residual that the method still sees.
    const Real seen = estimate_ / system().own_residual(x);
    const bool hopeful = estimate_ > 0 && (seen >= Real(0.5) || actual * (1 - seen) <= tolerance);
    return hopeful ? std::nullopt : std::optional(Reason::residual_gap);
  }

  [[nodiscard]] std::optional<Reason> exhausted_budget() const {
    if (iterations_ >= budget_.iterations) return Reason::iteration_limit;
    if (products() > budget_.products - method_->next_products()) return Reason::product_limit;
    if (bytes() > budget_.bytes) return Reason::memory_limit;
    return std::nullopt;
  }

  /// Whatever ended the run, the recomputed residual has the last word.
  void finish(Reason reason, Trace<Scalar>& trace) {
    const Vector<Scalar> x = system().solution(method_->iterate_now(trace));
    const Real actual = system().true_residual(x);
    if (reason == Reason::overflow || !x.allFinite() || !std::isfinite(actual)) {
      reason_ = Reason::overflow;
    } else {
      reason_ = actual <= system().tolerance() ? Reason::tolerance_met : reason;
    }
    if (trace.on()) trace.set({"true"}, system().true_residual(solution())).line("verify");
  }

  Owned method_;
  Budget budget_;
  bool started_ = false;
  Index iterations_ = 0;
  Real estimate_ = 1;
  Real first_estimate_ = 1;
  std::optional<Reason> reason_;
};

} // namespace krylov
