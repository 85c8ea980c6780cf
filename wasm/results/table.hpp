#pragma once

#include <concepts>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

/// What JavaScript sees of a C++ type is stated once, in an overload of `declare`. From it,
/// to_js.hpp converts values and typescript/ writes their types. It may call:
///
///     table.name("Grid", "What it is.")          names the type in TypeScript
///     table.field("side", getter, "What it is.") adds a field to an object
///     table.words({{left, "left"}, ...})         spells the values of an enumeration
///     table.one_of(getter, all_words)            is a string from the list `all_words()`
///     table.as(getter)                           is whatever the getter gives
///
/// A getter is a pointer to a member, or a function of the value. Numbers, strings, lists, maps,
/// optionals and variants need no table, unless they are to have a name.
namespace krylov::wasm {

template <class Some, class Value>
concept Table = std::same_as<typename Some::Value, Value>;

/// Numbers that become a Float64Array or an Int32Array, not a plain list.
template <class Numbers> struct TypedArray {
  using Number = typename Numbers::value_type;
  static_assert(std::is_same_v<Number, double> || std::is_same_v<Number, int>);
  static constexpr const char* js_class =
      std::is_same_v<Number, int> ? "Int32Array" : "Float64Array";

  Numbers numbers;
};

template <class Number> auto typed_array(const Number* numbers, std::size_t count) {
  return TypedArray<std::span<const Number>>{{numbers, count}};
}
inline auto typed_array(const std::vector<double>& numbers) {
  return typed_array(numbers.data(), numbers.size());
}
inline auto typed_array(std::vector<double>&& numbers) {
  return TypedArray<std::vector<double>>{std::move(numbers)};
}

template <class Object> struct FieldNames {
  using Value = Object;
  std::vector<std::string_view> names;

  void name(const char*, const char* = "") {}
  void field(const char* name, auto, const char* = "") { names.emplace_back(name); }
};

template <class Object> std::vector<std::string_view> field_names() {
  FieldNames<Object> table;
  declare(table);
  return table.names;
}

} // namespace krylov::wasm
