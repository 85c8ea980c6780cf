#pragma once

#include "krylov/options.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace krylov {

/// One line of a listing. Its words are TeX macros (\For, \While, \If, ...) that each catalogue
/// defines. Every listing has the lines "given", "test" and "verify", which the shared loop runs.
struct Line {
  /// What the trace reports and the catalogues explain. Empty for a line that only opens a block.
  std::string_view id;
  int depth;
  std::string_view tex;
  /// Shown only if this holds: "preconditioned", "option" (it is set), "option=word", or the
  /// opposite of one of them after "!".
  std::string_view when{};
};

struct Variable {
  enum class Role {
    value,
    /// A loop index.
    counter,
    /// Its recent values are kept for the picture.
    tracked,
  };

  std::string_view name;
  std::string_view tex;
  Role role = Role::value;
};

struct Needs {
  bool symmetric = false;
  bool definite = false;
  bool transpose = false;
};

/// All that is known of a method without running it.
struct MethodInfo {
  std::string name;
  Needs needs{};
  std::vector<OptionSpec> options{};
  /// The view that draws it.
  std::string_view picture;
  std::vector<Variable> variables;
  std::vector<Line> listing;
};

inline constexpr Line given_line{"given", 0, R"(\Given A,\ b,\ x_0,\ \mathrm{tol})"};
inline constexpr Line verify_line{"verify", 0, R"(\Check \|b - Ax\| \le \mathrm{tol}\,\|b\|)"};

/// The indices of the lines of `info.listing` that run with these settings.
std::vector<int> active_lines(const MethodInfo& info, const Settings& settings,
                              bool preconditioned);

} // namespace krylov
