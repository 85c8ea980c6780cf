#pragma once

#include "krylov/types.hpp"

#include <emscripten/val.h>
#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

/// The pieces that JavaScript values are built from.
namespace krylov::wasm {

using emscripten::val;

/// As an argument, it lets `to_js` find each `convert` in this namespace, wherever it is declared.
struct To {};

template <class Value> val to_js(const Value& from) {
  if constexpr (std::is_same_v<Value, val> || std::is_same_v<Value, bool>) {
    return val(from);
  } else if constexpr (std::is_arithmetic_v<Value>) {
    return val(static_cast<double>(from));
  } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
    return val(std::string(from));
  } else {
    return convert(from, To{});
  }
}

struct Js {
  val value;
  template <class Value> Js(const Value& from) : value(to_js(from)) {}
};

inline val object(std::initializer_list<std::pair<const char*, Js>> fields) {
  val result = val::object();
  for (const auto& [name, field] : fields) result.set(name, field.value);
  return result;
}

/// A copy, since a view would dangle once the memory grows.
template <class Numbers> val float64_array(const Numbers& numbers) {
  return val::global("Float64Array")
      .new_(
          emscripten::typed_memory_view(static_cast<std::size_t>(numbers.size()), numbers.data()));
}

template <class Items> val array(const Items& items) {
  val result = val::array();
  for (const auto& item : items) result.call<void>("push", to_js(item));
  return result;
}

template <class Enum> std::string_view word(Enum value, std::initializer_list<const char*> words) {
  return words.begin()[static_cast<std::size_t>(value)];
}

template <class Item> val convert(const std::vector<Item>& items, To) { return array(items); }

template <class Value> val convert(const std::optional<Value>& maybe, To) {
  return maybe ? to_js(*maybe) : val::null();
}

template <class... Values> val convert(const std::variant<Values...>& either, To) {
  return std::visit([](const auto& value) { return to_js(value); }, either);
}

template <class Value, class Order>
val convert(const std::map<std::string, Value, Order>& map, To) {
  val result = val::object();
  for (const auto& [name, value] : map) result.set(name, to_js(value));
  return result;
}

/// A number if it is real, and otherwise its two parts.
inline val convert(const Complex& z, To) {
  return z.imag() == 0 ? val(z.real()) : array(std::array{z.real(), z.imag()});
}

} // namespace krylov::wasm
