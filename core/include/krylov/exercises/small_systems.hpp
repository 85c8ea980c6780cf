#pragma once

#include "krylov/algebra/types.hpp"
#include "krylov/base/options.hpp"

#include <optional>
#include <random>

namespace krylov::practice {

/// A X = B and a start, in small whole numbers.
struct SmallSystem {
  DenseMatrix<double> A;
  DenseMatrix<double> B;
  DenseMatrix<double> X0;
};

struct Family;

/// An endless row of nonsingular systems, the same for a seed on every platform. Printed answer
/// keys depend on it, so the order of the draws must never change.
class SmallSystems {
public:
  /// `family` is "definite", "indefinite", "diagonal", "general" or "hessenberg", with the options
  /// `size`, `columns`, `start`, `axis` and `largest`.
  SmallSystems(const Choice& family, std::uint64_t seed);

  SmallSystem next();
  /// The bound on the numerators and denominators of a computation that counts as pleasant.
  [[nodiscard]] Index largest() const { return settings_.integer("largest"); }

private:
  double between(int least, int most);
  DenseMatrix<double> block(int least, int most);
  DenseMatrix<double> matrix();

  const Family* family_;
  Settings settings_;
  std::mt19937_64 engine_;
};

} // namespace krylov::practice
