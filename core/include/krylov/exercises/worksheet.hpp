#pragma once

#include "krylov/exercises/small_systems.hpp"
#include "krylov/running/plan.hpp"

#include <span>

/// Computations to do by hand. The answers are what the method itself reports to its trace.
namespace krylov::practice {

/// The value that the line `line` gives to `variable`, the next time that it runs.
struct Step {
  std::string line;
  std::string variable;
  /// What the worked step shows: "p" is the latest p, "r'" the r before the latest, and "p.w" an
  /// inner product.
  std::vector<std::string> from{};
  /// Shown to the student, not asked.
  bool given = false;
};

struct Exercise {
  /// A family of `SmallSystems`.
  Choice system;
  Choice method;
  std::optional<Choice> preconditioner{};
  std::vector<Step> steps;
};

struct Named {
  std::string_view name;
  std::vector<Index> subscripts;
};

/// The value of one variable, or the inner product of two.
struct Term {
  std::vector<Named> variables;
  DenseMatrix<double> value;
};

struct Quantity {
  Term result;
  std::vector<Term> from;
  /// An index into the method's listing.
  int line;
  bool given;
};

struct Worksheet {
  SmallSystem system;
  /// The indices of the lines of the listing that the run uses.
  std::vector<int> listing;
  std::vector<Quantity> quantities;
};

/// The first system of the seed on which every step gives small fractions, not all zero, and
/// changes its variable.
Worksheet draw(const Exercise& exercise, std::uint64_t seed);

struct Mistake {
  enum class Kind {
    /// Empty, or not a number.
    missing,
    /// Right but for its sign.
    sign,
    /// Within 5%, as if rounded too much.
    rough,
    wrong,
  };

  /// An index into `quantities`, and one into its entries, column after column.
  Index quantity;
  Index entry;
  Kind kind;
};

/// The first mistake, if there is one. `answers` has the entries of the quantities that are asked,
/// in order. A decimal is right if it is less than a unit off in its third significant digit.
std::optional<Mistake> mark(const Worksheet& sheet, std::span<const double> answers);

} // namespace krylov::practice
