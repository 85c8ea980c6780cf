#pragma once

#include "krylov/algebra/types.hpp"
#include "krylov/base/options.hpp"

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
  void add_system(Index rows, Index columns, Index rhs_columns, bool complex, bool hermitian);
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

inline constexpr Line given_line{"given", 0, R"(\Given A,\ b,\ x_0,\ \mathrm{tol})"};
inline constexpr Line residual_line{"residual", 0, R"(r_0 = b - A x_0)"};
inline constexpr Line test_line{"test", 0,
                                R"(\For k = 0, 1, \dots \While \|r_k\| > \mathrm{tol}\,\|b\|)"};
inline constexpr Line verify_line{"verify", 0, R"(\Check \|b - Ax\| \le \mathrm{tol}\,\|b\|)"};

/// For listings that share some of their lines.
std::vector<Line> joined(std::initializer_list<std::vector<Line>> parts);

} // namespace krylov
