#pragma once

#include "table.hpp"

#include <array>
#include <map>
#include <optional>
#include <variant>

/// The kinds of value that need no table. Their conversion and their type branch on the same tests.
namespace krylov::wasm {

template <class Value, template <class...> class Template> inline constexpr bool is_a = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool is_a<Template<Arguments...>, Template> = true;

template <class Value>
inline constexpr bool is_text = std::is_convertible_v<Value, std::string_view>;

template <class Value> inline constexpr bool is_pair = std::is_same_v<Value, std::array<double, 2>>;

template <class Value> inline constexpr bool is_list = is_a<Value, std::vector>;
template <class Item, std::size_t Extent>
inline constexpr bool is_list<std::span<Item, Extent>> = true;

} // namespace krylov::wasm
