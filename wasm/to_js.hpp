#pragma once

#include "krylov/algebra/types.hpp"
#include "results/kinds.hpp"

#include <emscripten/val.h>
#include <functional>
#include <initializer_list>
#include <stdexcept>
#include <string>

/// From the core's types to plain JavaScript values, by the tables in results/.
namespace krylov::wasm {

using emscripten::val;

template <class Value> val to_js(const Value& from);

// These are called from hundreds of places: inlining them would lengthen every download.

[[gnu::noinline]] inline val text_to_js(std::string_view text) { return val(std::string(text)); }

template <class Value>
[[gnu::noinline]] void set_field(val& object, const char* name, const Value& value) {
  object.set(name, to_js(value));
}

template <class Items> [[gnu::noinline]] val list_to_js(const Items& items) {
  val list = val::array();
  for (const auto& item : items) list.call<void>("push", to_js(item));
  return list;
}

/// Takes the place of a sentence of documentation, which so stays out of the binary.
struct Dropped {
  constexpr Dropped(const char* = nullptr) {}
};

/// The table that converts.
template <class From> struct Conversion {
  using Value = From;
  const Value& from;
  val result = val::object();

  void name(Dropped, Dropped = {}) {}
  [[gnu::always_inline]] void field(const char* name, auto get, Dropped = {}) {
    set_field(result, name, std::invoke(get, from));
  }
  void as(auto get) { result = to_js(std::invoke(get, from)); }
  void one_of(auto get, auto) { as(get); }
  void words(std::initializer_list<std::pair<Value, const char*>> all) {
    for (const auto& [value, word] : all) {
      if (value != from) continue;
      result = val(word);
      return;
    }
    throw std::logic_error("an enumerator has no word in wasm/results");
  }
};

template <class Value> val to_js(const Value& from) {
  if constexpr (std::is_same_v<Value, bool>) {
    return val(from);
  } else if constexpr (std::is_arithmetic_v<Value>) {
    return val(static_cast<double>(from));
  } else if constexpr (std::is_same_v<Value, Complex>) {
    return from.imag() == 0 ? val(from.real()) : to_js(std::array{from.real(), from.imag()});
  } else if constexpr (is_text<Value>) {
    return text_to_js(from);
  } else if constexpr (is_list<Value> || is_pair<Value>) {
    return list_to_js(std::span<const typename Value::value_type>(from.data(), from.size()));
  } else if constexpr (is_a<Value, TypedArray>) {
    // A copy, since a view would dangle once the memory grows.
    return val::global(Value::js_class)
        .new_(emscripten::typed_memory_view(from.numbers.size(), from.numbers.data()));
  } else if constexpr (is_a<Value, std::optional>) {
    return from ? to_js(*from) : val::null();
  } else if constexpr (is_a<Value, std::variant>) {
    return std::visit([](const auto& value) { return to_js(value); }, from);
  } else if constexpr (is_a<Value, std::map>) {
    val object = val::object();
    for (const auto& [name, value] : from) object.set(name, to_js(value));
    return object;
  } else {
    Conversion<Value> table{from};
    declare(table);
    return std::move(table.result);
  }
}

/// The table that computes and converts one field alone.
template <class From> struct FieldConversion {
  using Value = From;
  const Value& from;
  std::string_view wanted;
  val result = val::undefined();

  void name(Dropped, Dropped = {}) {}
  void field(std::string_view name, auto get, Dropped = {}) {
    if (name == wanted) result = to_js(std::invoke(get, from));
  }
};

template <class Value> val field_to_js(const Value& from, std::string_view name) {
  FieldConversion<Value> table{from, name};
  declare(table);
  return std::move(table.result);
}

} // namespace krylov::wasm
