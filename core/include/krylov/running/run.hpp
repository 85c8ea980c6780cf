#pragma once

#include "krylov/base/limits.hpp"
#include "krylov/iteration/method.hpp"

#include <memory>
#include <optional>
#include <utility>

namespace krylov {

struct Budget {
  Index iterations;
  std::int64_t products;
  std::size_t bytes = limits::method_bytes;
};

/// The one loop that all methods share. It counts, decides when to stop, and names the reason.
/// A copy of it is a checkpoint.
class Run {
public:
  Run(std::unique_ptr<AnyMethod> method, Budget budget);

  /// The lines above the loop the first time; after that, one iteration.
  void step(Observer* observer = nullptr);

  [[nodiscard]] bool finished() const { return reason_.has_value(); }
  /// What stopped it. `diagnose` weighs that against the evidence, and gives the verdict.
  [[nodiscard]] Reason reason() const { return reason_.value(); }
  [[nodiscard]] Index iterations() const { return iterations_; }
  [[nodiscard]] Cost cost() const;
  /// The method's own relative residual.
  [[nodiscard]] double estimate() const { return estimate_; }
  [[nodiscard]] const SystemSet& systems() const { return method_->task(); }
  [[nodiscard]] double bytes() const;
  /// The current x, in the user's units. After an overflow it is the start.
  [[nodiscard]] Entries solution() const;
  /// Those of the method's outputs that are finite.
  [[nodiscard]] Outputs outputs() const;

  KRYLOV_RELEASED [[nodiscard]] const SystemSet& task() const;

private:
  /// A pointer with the value semantics of the method behind it.
  struct Owned : std::unique_ptr<AnyMethod> {
    explicit Owned(std::unique_ptr<AnyMethod> method) : unique_ptr(std::move(method)) {}
    Owned(const Owned& other) : unique_ptr(other->clone()) {}
    Owned(Owned&&) noexcept = default;
    Owned& operator=(const Owned&) = delete;
    Owned& operator=(Owned&&) noexcept = default;
    ~Owned() = default;
  };

  Step begin(Trace& trace);
  [[nodiscard]] Index stored_vectors() const;
  [[nodiscard]] std::optional<Reason> test_residual(Trace& trace);
  [[nodiscard]] bool gap_may_close(double actual, double own);
  [[nodiscard]] std::optional<Reason> verdict_on_dual() const;
  [[nodiscard]] std::optional<Reason> exhausted_budget() const;
  [[nodiscard]] bool fits_in_least_squares() const;
  void finish(Reason reason, Trace& trace);

  Owned method_;
  Budget budget_;
  bool started_ = false;
  Index iterations_ = 0;
  double estimate_ = 1;
  double first_estimate_ = 1;
  /// When the true residual last halved, of the times that it was computed.
  struct {
    double actual = std::numeric_limits<double>::infinity();
    double estimate = 0;
    Index iteration = 0;
  } last_gain_;
  std::optional<Reason> reason_;
};

} // namespace krylov
