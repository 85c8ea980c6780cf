#include "krylov/base/options.hpp"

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

void check_word(const OptionSpec& spec, const std::string* word, Error::Kind refusal) {
  std::string known;
  for (const std::string& allowed : spec.words) {
    if (word != nullptr && *word == allowed) return;
    known += (known.empty() ? "" : ", ") + allowed;
  }
  throw Error(refusal, {{"name", spec.name}, {"known", known.empty() ? "-" : known}});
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

void check_vector(const OptionSpec& spec, const OptionValue& value) {
  const auto* numbers = std::get_if<std::vector<double>>(&value);
  if (numbers == nullptr) return check_word(spec, std::get_if<std::string>(&value), "not-a-vector");
  for (const double entry : *numbers) {
    if (!std::isfinite(entry)) throw Error("not-finite", {{"name", spec.name}});
  }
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

OptionSpec flag_option(std::string name) {
  return {std::move(name), OptionSpec::Kind::flag, false};
}

OptionSpec vector_option(std::string name, std::vector<std::string> words) {
  OptionSpec spec{
      .name = std::move(name), .kind = OptionSpec::Kind::vector, .words = std::move(words)};
  if (!spec.words.empty()) spec.fallback = spec.words.front();
  return spec;
}

OptionSpec seed_option() { return integer_option("seed", 1, 0, 4294967295.0); }

OptionSpec without_default(OptionSpec spec) {
  spec.fallback.reset();
  return spec;
}

void check_option(const OptionSpec& spec, const OptionValue& value) {
  if (spec.kind == OptionSpec::Kind::word) {
    check_word(spec, std::get_if<std::string>(&value), "not-a-choice");
  } else if (spec.kind == OptionSpec::Kind::vector) {
    check_vector(spec, value);
  } else if (spec.kind == OptionSpec::Kind::flag) {
    if (!std::holds_alternative<bool>(value)) throw Error("not-a-flag", {{"name", spec.name}});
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
    if (spec.unused && has(spec.name)) {
      notes_.push_back({"option-unused", {{"name", spec.name}, {"method", choice.name}}});
    }
    if (spec.fallback && !spec.unused) values_.try_emplace(spec.name, *spec.fallback);
    if (!has(spec.name)) continue;
    OptionValue& value = values_.at(spec.name);
    auto* number = std::get_if<double>(&value);
    if (spec.clamps && unknowns && number != nullptr && std::isfinite(*number) &&
        *number == std::floor(*number) && *number > static_cast<double>(*unknowns)) {
      // A refusal must name the number that was given.
      if (static_cast<double>(*unknowns) > spec.most) check_option(spec, value);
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

bool Settings::flag(const std::string& name) const { return std::get<bool>(values_.at(name)); }

bool Settings::is(std::string_view name, std::string_view word) const {
  const auto found = values_.find(name);
  const auto* given = found == values_.end() ? nullptr : std::get_if<std::string>(&found->second);
  return given != nullptr && *given == word;
}

} // namespace krylov
