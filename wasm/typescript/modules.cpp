#include "modules.hpp"

#include <fstream>
#include <stdexcept>
#include <utility>

namespace krylov::wasm {
namespace {

constexpr std::string_view banner =
    "// Generated from the tables in wasm/results. Change those, then run ./lab types\n"
    "// biome-ignore-all format: generated\n\n";

std::string comment(const std::string& doc, const std::string& indent = "") {
  return doc.empty() ? "" : indent + "/** " + doc + " */\n";
}

std::string in_quotes(std::string_view word) { return '"' + std::string(word) + '"'; }

template <class Items> std::string joined(const Items& items, std::string_view separator) {
  std::string text;
  for (const std::string& item : items) text.append(text.empty() ? "" : separator).append(item);
  return text;
}

std::string text_of(const Declaration& declaration, Modules::Fields fields) {
  std::string text = comment(declaration.doc);
  if (declaration.fields.empty()) {
    return text + "export type " + declaration.name + " = " + declaration.type + ";\n";
  }
  text += "export interface " + declaration.name + " {\n";
  for (const auto& [name, type, doc] : declaration.fields) {
    text += comment(doc, "  ") + (fields == Modules::Fields::read_only ? "  readonly " : "  ");
    text += (name.find('-') == std::string::npos ? name : in_quotes(name)) + ": " + type + ";\n";
  }
  return text + "}\n";
}

} // namespace

void Modules::begin(std::string file, std::string doc, Fields fields) {
  modules_.push_back({std::move(file), std::move(doc), fields});
}

std::string Modules::add(const Declaration& declaration) {
  Module& current = modules_.back();
  if (!file_of_.emplace(declaration.name, current.file).second) {
    throw std::logic_error("two tables have the name " + declaration.name);
  }
  current.body += "\n" + text_of(declaration, current.fields);
  return declaration.name;
}

std::string Modules::refer_to(const std::string& name) {
  Module& current = modules_.back();
  const std::string& file = file_of_.at(name);
  if (file != current.file) current.imports[file].insert(name);
  return name;
}

void Modules::write(const std::string& folder) const {
  for (const Module& each : modules_) {
    const std::string path = folder + "/" + each.file;
    std::ofstream out(path, std::ios::binary);
    out << banner << comment(each.doc) << (each.imports.empty() ? "" : "\n");
    for (const auto& [file, names] : each.imports) {
      out << "import type { " << joined(names, ", ") << " } from " << in_quotes("./" + file)
          << ";\n";
    }
    out << each.body << std::flush;
    if (!out) throw std::runtime_error("cannot write " + path);
  }
}

std::string union_of_words(const std::vector<std::string_view>& words) {
  std::vector<std::string> literals;
  literals.reserve(words.size());
  for (const std::string_view word : words) literals.push_back(in_quotes(word));
  return joined(literals, " | ");
}

std::string list_of(const std::string& item) {
  return item.find(" | ") == std::string::npos ? item + "[]" : "(" + item + ")[]";
}

} // namespace krylov::wasm
