#pragma once

#include "helpers.hpp"

namespace krylov::test {

enum class Fault {
  none,
  /// Every vector of its listing is wrong.
  vectors,
  /// Its iterate goes astray, while all its recurrences stay right.
  iterate,
};

/// `entries` with an error of that many times its size.
inline Entries spoilt(Entries entries, double share, std::uint64_t seed) {
  const Dense error = random_dense(entries.rows(), entries.columns(), seed);
  entries.real += share * entries.norm() / error.norm() * error;
  return entries;
}

/// Passes on all that a method reports, with errors in the vectors.
class Spoiler final : public Observer {
public:
  Spoiler(Trace& trace, double share, std::uint64_t& seed)
      : trace_(&trace), share_(share), seed_(&seed) {}

  void scalar(Symbol symbol, Complex value) override { trace_->set(symbol, value); }
  void vector(Symbol symbol, Entries entries) override {
    trace_->set(symbol, spoilt(std::move(entries), share_, ++*seed_));
  }
  void component(std::string_view name, Index row, Complex value) override {
    trace_->component(name, row, (1 + share_) * value);
  }
  void entry(std::string_view name, Index row, Index column, Complex value) override {
    trace_->entry(name, row, column, value);
  }
  void forget(std::string_view name) override { trace_->forget(name); }
  void line(std::string_view id, const Cost&) override { trace_->line(id); }

private:
  Trace* trace_;
  double share_;
  std::uint64_t* seed_;
};

/// Any method, with a fault planted in it.
class FaultyMethod final : public AnyMethod {
public:
  FaultyMethod(std::unique_ptr<AnyMethod> sound, Fault fault)
      : sound_(std::move(sound)), fault_(fault) {}
  FaultyMethod(const FaultyMethod& other)
      : AnyMethod(other), sound_(other.sound_->clone()), fault_(other.fault_), steps_(other.steps_),
        seed_(other.seed_) {}

  [[nodiscard]] std::unique_ptr<AnyMethod> clone() const override {
    return std::make_unique<FaultyMethod>(*this);
  }
  [[nodiscard]] const SystemSet& task() const override { return sound_->task(); }
  void start(Trace& trace) override { sound_->start(trace); }
  Step iterate(Trace& trace) override {
    Spoiler spoiler(trace, fault_ == Fault::vectors ? 0.1 : 0, seed_);
    Trace through(trace.on() ? &spoiler : nullptr, cost());
    const Step step = sound_->iterate(through);
    charge({.products = sound_->cost().products - cost().products});
    ++steps_;
    return step;
  }
  [[nodiscard]] Entries iterates(Trace& trace) const override {
    const double share = fault_ == Fault::iterate ? std::pow(steps_, 3) : 0;
    return spoilt(sound_->iterates(trace), share, 1);
  }
  [[nodiscard]] double estimate() const override { return sound_->estimate(); }
  [[nodiscard]] Index stored_vectors() const override { return sound_->stored_vectors(); }

private:
  std::unique_ptr<AnyMethod> sound_;
  Fault fault_;
  int steps_ = 0;
  std::uint64_t seed_ = 0;
};

/// For a real problem in double precision.
inline Plan faulty_plan(const Problem& problem, const Experiment& experiment, Fault fault) {
  const MethodDefinition& sound = method_named(experiment.method.name);
  MethodDefinition faulty = sound;
  std::get<MethodDefinition::Factory<double>>(faulty.factories) =
      [&sound, fault](std::shared_ptr<const SystemSetIn<double>> systems) {
        return std::make_unique<FaultyMethod>(sound.make<double>(std::move(systems)), fault);
      };
  return {problem, experiment, faulty};
}

} // namespace krylov::test
