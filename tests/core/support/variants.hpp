#pragma once

#include "helpers.hpp"

namespace krylov::test {

/// Every method of the registry: as it comes, and with each of its options changed in turn.
inline std::vector<Choice> variants() {
  std::vector<Choice> all;
  for (const MethodDescription& method : method_registry()) {
    all.push_back({method.name});
    for (const OptionSpec& option : method.options) {
      const auto add = [&](OptionValue value) {
        all.push_back({method.name, {{option.name, std::move(value)}}});
      };
      for (const std::string& word : option.words) {
        if (option.fallback != OptionValue(word)) add(word);
      }
      if (option.kind == OptionSpec::Kind::flag) add(true);
      if (option.kind == OptionSpec::Kind::integer && option.name != "seed") add(2.0);
    }
  }
  return all;
}

inline std::string label(const Choice& method) {
  std::string text = method.name;
  for (const auto& [name, value] : method.options) {
    const auto* word = std::get_if<std::string>(&value);
    text += " " + name + (word != nullptr ? "=" + *word : "");
  }
  return text;
}

inline std::vector<std::optional<Choice>> with_and_without(const std::string& preconditioner) {
  return {std::nullopt, Choice{preconditioner, {{"side", "left"}}},
          Choice{preconditioner, {{"side", "right"}}}};
}

} // namespace krylov::test
