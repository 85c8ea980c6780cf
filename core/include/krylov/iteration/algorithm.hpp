#pragma once

#include "krylov/iteration/method.hpp"

namespace krylov {

/// An algorithm is a plain struct with the variables and the lines of a listing. A copy of it is a
/// checkpoint. It needs `x` or `solution`, and `r_norm`, `residual_norm` or `estimate`; `MethodOf`
/// shows the other members that it may have.
template <class State, class Scalar>
concept Algorithm = requires(State state, Operations<Scalar>& ops, Trace& trace) {
  state.start(ops, trace);
  Step(state.iterate(ops, trace));
  Index(std::as_const(state).stored_vectors(ops));
};

template <class State>
concept FormsSolution = requires {
  &State::solution;
};

template <class State, class Scalar>
concept FormsSolutionFreely = requires(const State state, const Operations<Scalar> ops,
                                       Trace trace) {
  state.solution(ops, trace);
};

/// Counted operations cannot be called through a constant `Operations`.
template <class State, class Scalar>
concept FormsSolutionWithWork = FormsSolution<State> && !FormsSolutionFreely<State, Scalar>;

/// The method that runs an algorithm.
template <class State, class Scalar>
requires Algorithm<State, Scalar>
class MethodOf : public Method<Scalar> {
public:
  explicit MethodOf(std::shared_ptr<const SystemSetIn<Scalar>> systems)
      : Method<Scalar>(std::move(systems)), state_(initial_state(*this)) {}

  [[nodiscard]] const State& state() const { return state_; }

  [[nodiscard]] std::unique_ptr<AnyMethod> clone() const override {
    return std::make_unique<MethodOf>(*this);
  }
  void start(Trace& trace) final { state_.start(*this, trace); }
  Step iterate(Trace& trace) final { return state_.iterate(*this, trace); }

  [[nodiscard]] Entries iterates([[maybe_unused]] Trace& trace) const final {
    if constexpr (FormsSolution<State>) {
      Cost ignored;
      Operations<Scalar> uncounted = this->charging(ignored);
      return Entries::of(state_.solution(uncounted, trace));
    } else {
      return Entries::of(state_.x);
    }
  }
  [[nodiscard]] double estimate() const final {
    if constexpr (requires { &State::estimate; }) {
      return state_.estimate();
    } else if constexpr (requires { &State::residual_norm; }) {
      return this->system().relative(state_.residual_norm());
    } else {
      return this->system().relative(state_.r_norm);
    }
  }
  [[nodiscard]] Index stored_vectors() const final {
    return state_.stored_vectors(*this) + (solves_before_product() ? 1 : 0);
  }
  [[nodiscard]] Index next_products() const final {
    if constexpr (requires { &State::next_products; }) return state_.next_products();
    return AnyMethod::next_products();
  }
  [[nodiscard]] double other_bytes() const final {
    if constexpr (requires { &State::other_bytes; }) return state_.other_bytes();
    return AnyMethod::other_bytes();
  }
  [[nodiscard]] DualResiduals dual_residuals() const final {
    if constexpr (requires { &State::dual_residuals; }) return state_.dual_residuals();
    return AnyMethod::dual_residuals();
  }
  [[nodiscard]] Outputs outputs() const final {
    if constexpr (requires { &State::outputs; }) return state_.outputs(*this);
    return AnyMethod::outputs();
  }

protected:
  Entries counted_iterates(Trace& trace) final {
    if constexpr (FormsSolutionWithWork<State, Scalar>) {
      return Entries::of(state_.solution(*this, trace));
    }
    return iterates(trace);
  }
  [[nodiscard]] bool forms_x_with_M() const final {
    return FormsSolutionWithWork<State, Scalar> && solves_before_product();
  }

private:
  /// M^-1 v then takes a vector of its own, which no algorithm keeps beyond the step.
  [[nodiscard]] bool solves_before_product() const {
    return this->M_on_right() && !this->preconditioned();
  }

  /// An algorithm that has options reads them in a constructor, and may refuse them there.
  static State initial_state([[maybe_unused]] const Operations<Scalar>& ops) {
    if constexpr (std::is_default_constructible_v<State>) {
      return {};
    } else {
      return State(ops);
    }
  }

  State state_;
};

/// The built-in algorithms, and the vector updates that they are written in.
namespace algorithms {

using namespace kernels;

} // namespace algorithms
} // namespace krylov
