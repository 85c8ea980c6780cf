#pragma once

#include "krylov/types.hpp"

#include <optional>
#include <span>
#include <string_view>
#include <type_traits>

namespace krylov {

/// A variable of a listing, with its subscripts if it has any: x, x_3 or h_21.
struct Symbol {
  std::string_view name;
  std::optional<Index> subscript{};
  std::optional<Index> second_subscript{};
};

/// Whoever follows a run line by line.
template <class Scalar> class Observer {
public:
  virtual ~Observer() = default;
  virtual void scalar(Symbol symbol, Scalar value) = 0;
  virtual void vector(Symbol symbol, std::span<const Scalar> entries) = 0;
  /// Sets one entry of a small matrix, which grows to hold it. Rows and columns count from 0.
  virtual void entry(std::string_view name, Index row, Index column, Scalar value) = 0;
  virtual void forget(std::string_view name) = 0;
  /// The line `id` has run, and wrote all that was reported since the line before it.
  virtual void line(std::string_view id) = 0;
};

/// What a method reports to: `trace.set({"x", k}, x).line("update")`. With no observer each call
/// is one untaken branch, and the arithmetic is the very same code.
template <class Scalar> class Trace {
public:
  Trace() = default;
  explicit Trace(Observer<Scalar>& observer) : observer_(&observer) {}

  [[nodiscard]] bool on() const { return observer_ != nullptr; }

  /// `value` is a number or a contiguous vector.
  template <class Value> Trace& set(Symbol symbol, const Value& value) {
    if (!on()) return *this;
    if constexpr (std::is_arithmetic_v<Value>) {
      observer_->scalar(symbol, static_cast<RealOf<Scalar>>(value));
    } else if constexpr (std::is_same_v<Value, Scalar>) {
      observer_->scalar(symbol, value);
    } else {
      observer_->vector(symbol, {value.data(), static_cast<std::size_t>(value.size())});
    }
    return *this;
  }

  Trace& entry(std::string_view name, Index row, Index column, Scalar value) {
    if (on()) observer_->entry(name, row, column, value);
    return *this;
  }

  Trace& forget(std::string_view name) {
    if (on()) observer_->forget(name);
    return *this;
  }

  void line(std::string_view id) {
    if (on()) observer_->line(id);
  }

private:
  Observer<Scalar>* observer_ = nullptr;
};

} // namespace krylov
