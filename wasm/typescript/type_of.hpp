#pragma once

#include "../results/kinds.hpp"
#include "krylov/algebra/types.hpp"
#include "modules.hpp"

#include <initializer_list>
#include <stdexcept>

/// The TypeScript type of what `to_js` makes of a C++ type.
namespace krylov::wasm {

/// Declares in `modules` the named types that it needs.
template <class Value> std::string type_of(Modules& modules);

/// The table that notes types, and never sees a value.
template <class Of> struct TypeTable {
  using Value = Of;
  Modules& modules;
  Declaration declaration{};

  template <class Getter> std::string type_from(Getter) {
    return type_of<std::remove_cvref_t<std::invoke_result_t<Getter, const Value&>>>(modules);
  }

  void name(const char* name, const char* doc = "") {
    declaration.name = name;
    declaration.doc = doc;
  }
  void field(const char* name, auto get, const char* doc = "") {
    declaration.fields.push_back({name, type_from(get), doc});
  }
  void as(auto get) { declaration.type = type_from(get); }
  void one_of(auto, auto all_words) { declaration.type = union_of_words(all_words()); }
  void words(std::initializer_list<std::pair<Value, const char*>> all) {
    std::vector<std::string_view> spellings;
    for (const auto& each : all) spellings.emplace_back(each.second);
    declaration.type = union_of_words(spellings);
  }
};

/// A variant is also what a caller gives, so a list in it may be read-only.
template <class... Values> std::string union_of(Modules& modules, const std::variant<Values...>*) {
  std::string type;
  ((type += (is_list<Values> ? " | readonly " : " | ") + type_of<Values>(modules)), ...);
  return type.substr(3);
}

/// Empty for a type that only a table can describe.
template <class Value> std::string built_in_type_of(Modules& modules) {
  if constexpr (std::is_same_v<Value, bool>) {
    return "boolean";
  } else if constexpr (std::is_arithmetic_v<Value>) {
    return "number";
  } else if constexpr (std::is_same_v<Value, Complex>) {
    return "number | [real: number, imaginary: number]";
  } else if constexpr (is_text<Value>) {
    return "string";
  } else if constexpr (is_pair<Value>) {
    return "[number, number]";
  } else if constexpr (is_list<Value>) {
    return list_of(type_of<typename Value::value_type>(modules));
  } else if constexpr (is_a<Value, TypedArray>) {
    return Value::js_class;
  } else if constexpr (is_a<Value, std::optional>) {
    return type_of<typename Value::value_type>(modules) + " | null";
  } else if constexpr (is_a<Value, std::variant>) {
    return union_of(modules, static_cast<const Value*>(nullptr));
  } else if constexpr (is_a<Value, std::map>) {
    return "Readonly<Record<string, " + type_of<typename Value::mapped_type>(modules) + ">>";
  } else {
    static_assert(
        requires(TypeTable<Value> table) { declare(table); }, "this type needs a table");
    return "";
  }
}

template <class Value> std::string type_of(Modules& modules) {
  static std::string declared_as;
  if (!declared_as.empty()) return modules.refer_to(declared_as);

  TypeTable<Value> table{modules};
  if constexpr (requires { declare(table); }) declare(table);
  Declaration& declaration = table.declaration;
  if (declaration.type.empty()) declaration.type = built_in_type_of<Value>(modules);
  if (!declaration.name.empty()) return declared_as = modules.add(declaration);
  if (declaration.type.empty()) throw std::logic_error("a table with fields needs a name");
  return declaration.type;
}

} // namespace krylov::wasm
