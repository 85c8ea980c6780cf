#include "krylov/options.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace krylov {
namespace {

void check_number(const OptionSpec& spec, const double* number) {
  if (number == nullptr || !std::isfinite(*number)) {
    throw Error("not-a-number", {{"name", spec.name}});
  }
  if (spec.kind == OptionSpec::Kind::integer && *number != std::floor(*number)) {
    throw Error("not-an-integer", {{"name", spec.name}, {"value", *number}});
  }
  if (*number < spec.least || *number > spec.most) {
    throw Error(
        "out-of-range",
        {{"name", spec.name}, {"value", *number}, {"least", spec.least}, {"most", spec.most}});
  }
}

void check_word(const OptionSpec& spec, const std::string* word) {
  std::string known;
  for (const std::string& allowed : spec.words) {
    if (word != nullptr && *word == allowed) return;
    known += (known.empty() ? "" : ", ") + allowed;
  }
  throw Error("not-a-choice", {{"name", spec.name}, {"known", known}});
}

void check_list(const OptionSpec& spec, const std::vector<double>* list) {
  const std::size_t expected = std::get<std::vector<double>>(spec.fallback.value()).size();
  const std::size_t found = list == nullptr ? 1 : list->size();
  if (list == nullptr || found != expected) {
    throw Error("wrong-length", {{"name", spec.name},
                                 {"expected", static_cast<double>(expected)},
                                 {"found", static_cast<double>(found)}});
  }
  for (const double& entry : *list) check_number(spec, &entry);
}

} // namespace

OptionSpec integer_option(std::string name, double fallback, double least, double most) {
  return {std::move(name), OptionSpec::Kind::integer, fallback, least, most};
}

OptionSpec real_option(std::string name, double fallback, double least, double most) {
  return {std::move(name), OptionSpec::Kind::real, fallback, least, most};
}

OptionSpec dimension_option(std::string name, std::optional<double> fallback, double most) {
  return {std::move(name), OptionSpec::Kind::integer, fallback, 1, most, {}, true};
}

OptionSpec word_option(std::string name, std::vector<std::string> words) {
  OptionValue first = words.front();
  return {std::move(name), OptionSpec::Kind::word, std::move(first), 0, 0, std::move(words)};
}

OptionSpec list_option(std::string name, std::vector<double> fallback, double least, double most) {
  return {std::move(name), OptionSpec::Kind::list, std::move(fallback), least, most};
}

void check_option(const OptionSpec& spec, const OptionValue& value) {
  if (spec.kind == OptionSpec::Kind::word) {
    check_word(spec, std::get_if<std::string>(&value));
  } else if (spec.kind == OptionSpec::Kind::list) {
    check_list(spec, std::get_if<std::vector<double>>(&value));
  } else {
    check_number(spec, std::get_if<double>(&value));
  }
}

Settings::Settings(const Choice& choice, const std::vector<OptionSpec>& specs,
                   std::optional<std::ptrdiff_t> unknowns)
    : values_(choice.options) {
  for (const auto& given : values_) {
    const auto same_name = [&](const OptionSpec& spec) { return spec.name == given.first; };
    if (std::none_of(specs.begin(), specs.end(), same_name)) {
      throw Error("unknown-option", {{"name", given.first},
                                     {"owner", choice.name},
                                     {"known", specs.empty() ? "-" : names_of(specs)}});
    }
  }
  for (const OptionSpec& spec : specs) {
    if (spec.fallback) values_.try_emplace(spec.name, *spec.fallback);
    if (!has(spec.name)) continue;
    OptionValue& value = values_.at(spec.name);
    auto* number = std::get_if<double>(&value);
    if (spec.clamps && unknowns && number != nullptr && std::isfinite(*number) &&
        *number == std::floor(*number) && *number > static_cast<double>(*unknowns)) {
      const double asked = std::exchange(*number, static_cast<double>(*unknowns));
      notes_.push_back({"clamped", {{"name", spec.name}, {"asked", asked}, {"used", *number}}});
    }
    check_option(spec, value);
  }
}

double Settings::real(const std::string& name) const { return std::get<double>(values_.at(name)); }

std::ptrdiff_t Settings::integer(const std::string& name) const {
  return static_cast<std::ptrdiff_t>(real(name));
}

const std::string& Settings::word(const std::string& name) const {
  return std::get<std::string>(values_.at(name));
}

const std::vector<double>& Settings::list(const std::string& name) const {
  return std::get<std::vector<double>>(values_.at(name));
}

} // namespace krylov
