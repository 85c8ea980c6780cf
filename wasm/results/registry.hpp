#pragma once

#include "krylov/analysis/inspection.hpp"
#include "krylov/analysis/run_views.hpp"
#include "krylov/readers/read.hpp"
#include "run.hpp"

/// All that the core offers, and every code that the catalogues have to put into words.
namespace krylov::wasm {

void declare(Table<OptionSpec::Kind> auto& table) {
  using Kind = OptionSpec::Kind;
  table.words({{Kind::integer, "integer"},
               {Kind::real, "real"},
               {Kind::word, "word"},
               {Kind::list, "list"},
               {Kind::flag, "flag"},
               {Kind::vector, "vector"}});
}

void declare(Table<OptionSpec> auto& table) {
  table.name("OptionSpec");
  table.field("name", &OptionSpec::name);
  table.field("kind", &OptionSpec::kind);
  table.field("default", &OptionSpec::fallback);
  table.field("least", &OptionSpec::least);
  table.field("most", &OptionSpec::most);
  table.field("words", &OptionSpec::words);
  table.field("unused", &OptionSpec::unused);
}

void declare(Table<Line> auto& table) {
  table.name("Line");
  table.field("id", &Line::id);
  table.field("depth", &Line::depth);
  table.field("tex", &Line::tex);
  table.field("when", &Line::when);
}

void declare(Table<Variable::Role> auto& table) {
  using enum Variable::Role;
  table.words({{value, "value"}, {counter, "counter"}, {tracked, "tracked"}, {drawn, "drawn"}});
}

void declare(Table<Variable> auto& table) {
  table.name("Variable");
  table.field("name", &Variable::name);
  table.field("tex", &Variable::tex);
  table.field("role", &Variable::role);
}

void declare(Table<Identity::Relation> auto& table) {
  using enum Identity::Relation;
  table.words({{zero, "zero"}, {equal, "equal"}, {at_most, "at-most"}});
}

void declare(Table<Identity> auto& table) {
  table.name("Identity");
  table.field("id", &Identity::id);
  table.field("relation", &Identity::relation);
  table.field("left", &Identity::left);
  table.field("right", &Identity::right);
}

void declare(Table<Pairing> auto& table) {
  table.name("Pairing");
  table.field("id", &Pairing::id);
  table.field("tex", &Pairing::tex);
}

void declare(Table<Needs> auto& table) {
  table.name("Needs");
  table.field("symmetric", &Needs::symmetric);
  table.field("definite", &Needs::definite);
  table.field("transpose", &Needs::transpose);
  table.field("square", &Needs::square);
}

void declare(Table<MethodDescription::Kind> auto& table) {
  using enum MethodDescription::Kind;
  table.words({{solver, "solver"}, {block, "block"}, {step, "step"}, {process, "process"}});
}

void declare(Table<MethodDefinition> auto& table) {
  table.name("MethodEntry");
  table.field("name", &MethodDefinition::name);
  table.field("like", &MethodDefinition::like);
  table.field("kind", &MethodDefinition::kind);
  table.field("needs", &MethodDefinition::needs);
  table.field("options", &MethodDefinition::options);
  table.field("picture", &MethodDefinition::picture);
  table.field("variables", &MethodDefinition::variables);
  table.field("listing", &MethodDefinition::listing);
  table.field("identities",
              [](auto& method) { return views::all_identities(theory_of(method.name)); });
  table.field("pairings", [](auto& method) { return std::span(theory_of(method.name).pairings); });
}

struct Entry {
  std::string_view name;
  std::span<const OptionSpec> options;
};

void declare(Table<Entry> auto& table) {
  table.name("Entry", "A problem or a preconditioner.");
  table.field("name", &Entry::name);
  table.field("options", &Entry::options);
}

void declare(Table<ProblemEntry> auto& table) {
  table.as([](auto& entry) { return Entry{entry.name, entry.options}; });
}

void declare(Table<PreconditionerDefinition> auto& table) {
  table.as([](auto& entry) { return Entry{entry.name, entry.options}; });
}

void declare(Table<ReasonInfo> auto& table) {
  table.name("ReasonInfo");
  table.field("key", &ReasonInfo::key);
  table.field("status", [](auto& reason) { return Status{reason.status}; });
}

struct Registry {};

void declare(Table<Registry> auto& table) {
  using Codes = std::span<const std::string_view>;
  table.name("Registry");
  table.field("methods", [](Registry) { return std::span(method_registry()); });
  table.field("problems", [](Registry) { return std::span(problems()); });
  table.field("preconditioners", [](Registry) { return std::span(preconditioner_registry()); });
  table.field("stopping", [](Registry) { return std::span(stopping_options()); });
  table.field("reasons", [](Registry) { return std::span(reasons); });
  table.field("advice", [](Registry) { return Codes(advice_reasons); });
  table.field(
      "readings", [](Registry) { return Codes(readings); }, "The ways to read ambiguous text.");
  table.field("errors", [](Registry) { return Codes(error_codes); });
  table.field("warnings", [](Registry) { return Codes(note_codes); });
  table.field("findings", [](Registry) { return Codes(finding_codes); });
}

} // namespace krylov::wasm
