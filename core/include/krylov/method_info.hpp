#pragma once

#include "krylov/analysis/theory.hpp"
#include "krylov/options.hpp"
#include "krylov/side.hpp"

#include <initializer_list>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace krylov {

/// What is true of a run, as the words that a `when` is written in: "option" if it is set and not
/// false, "option=word", "option=given" for numbers; "preconditioned" if the listing applies M and
/// "transformed" if M is part of its A; "varying" if M is not linear; "complex", "symmetric"
/// (Hermitian), "tall", "wide", "one-column", "rescaled".
class Facts {
public:
  Facts() = default;
  explicit Facts(const Settings& settings);

  void add_if(bool condition, const char* word);
  /// Whether all the space-separated words of `when` are true; "!" negates a word.
  [[nodiscard]] bool hold(std::string_view when) const;

private:
  std::set<std::string, std::less<>> words_;
};

/// One line of a listing. Its words are TeX macros (\For, \While, \If, ...) that each catalogue
/// defines. Every listing has the lines "given", "test" and "verify", which the shared loop runs.
struct Line {
  /// What the trace reports and the catalogues explain. Empty for a line that only opens a block.
  std::string_view id;
  int depth;
  std::string_view tex;
  /// Shown only if these facts hold.
  std::string_view when{};
};

struct Variable {
  enum class Role {
    value,
    /// A loop index.
    counter,
    /// Its recent norms are kept for the picture, and its entries if it is short.
    tracked,
    /// A sketch of its recent values is kept for the picture.
    drawn,
  };

  std::string_view name;
  std::string_view tex;
  Role role = Role::value;
};

struct Needs {
  bool symmetric = false;
  bool definite = false;
  bool transpose = false;
  bool square = true;
};

/// Where a method puts the preconditioner when the user asks for the left or the right.
using Placement = Side (*)(const Settings& settings, Side asked);

constexpr Side as_asked(const Settings& /*settings*/, Side asked) { return asked; }
constexpr Side always_inside(const Settings& /*settings*/, Side /*asked*/) { return Side::inside; }
constexpr Side nowhere(const Settings& /*settings*/, Side /*asked*/) { return Side::none; }
constexpr Side inside_unless_left(const Settings& /*settings*/, Side asked) {
  return asked == Side::left ? asked : Side::inside;
}

/// All that is known of a method without running it.
struct MethodInfo {
  enum class Kind {
    /// Takes right-hand sides one at a time.
    solver,
    /// Takes them all at once.
    block,
    /// Moves x, but ends after a set number of steps.
    step,
    /// Builds a basis and leaves x alone.
    process,
  };

  std::string name;
  /// A method whose sentences the catalogues lend to lines of the same id.
  std::string_view like{};
  Kind kind = Kind::solver;
  Needs needs{};
  std::vector<OptionSpec> options{};
  Placement placement = as_asked;
  /// With M inside, it may differ from one use to the next.
  bool flexible = false;
  /// The view that draws it.
  std::string_view picture{};
  std::vector<Variable> variables;
  std::vector<Line> listing;
  Theory theory{};
};

inline constexpr Line given_line{"given", 0, R"(\Given A,\ b,\ x_0,\ \mathrm{tol})"};
inline constexpr Line residual_line{"residual", 0, R"(r_0 = b - A x_0)"};
inline constexpr Line test_line{"test", 0,
                                R"(\For k = 0, 1, \dots \While \|r_k\| > \mathrm{tol}\,\|b\|)"};
inline constexpr Line verify_line{"verify", 0, R"(\Check \|b - Ax\| \le \mathrm{tol}\,\|b\|)"};

/// For listings that share some of their lines.
std::vector<Line> joined(std::initializer_list<std::vector<Line>> parts);

/// The indices of the lines of `info.listing` that run.
std::vector<int> active_lines(const MethodInfo& info, const Facts& facts);

} // namespace krylov
