#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace krylov::wasm {

/// A type of TypeScript: an object if it has fields, and otherwise the expression `type`.
struct Declaration {
  struct Field {
    std::string name;
    std::string type;
    std::string doc;
  };

  std::string name;
  std::string doc;
  std::string type;
  std::vector<Field> fields;
};

/// The text of TypeScript modules. A type is declared in the first module that needs it, and
/// imported by the later ones.
class Modules {
public:
  enum class Fields { read_only, writable };

  /// Declarations go into this module from now on.
  void begin(std::string file, std::string doc, Fields fields = Fields::writable);
  /// Gives the name by which the current module can refer to it.
  std::string add(const Declaration& declaration);
  /// The same for a type that was added before.
  std::string refer_to(const std::string& name);
  /// Throws if a file cannot be written.
  void write(const std::string& folder) const;

private:
  struct Module {
    std::string file;
    std::string doc;
    Fields fields;
    std::map<std::string, std::set<std::string>> imports{};
    std::string body{};
  };

  std::vector<Module> modules_;
  std::map<std::string, std::string> file_of_;
};

/// "a" | "b"
std::string union_of_words(const std::vector<std::string_view>& words);
std::string list_of(const std::string& item);

} // namespace krylov::wasm
