#pragma once

#include "krylov/matrix.hpp"
#include "krylov/registry.hpp"

namespace krylov {

/// A and M in the arithmetic of a run, for code that does not know which that is.
class Operators {
public:
  virtual ~Operators() = default;

  [[nodiscard]] virtual Side side() const = 0;
  /// A was multiplied by 2 to this power.
  [[nodiscard]] virtual int exponent() const = 0;
  [[nodiscard]] virtual int exponent_for(const Entries& b) const = 0;
  /// That A times v, in double precision.
  [[nodiscard]] virtual Vector<Complex> multiply(const Vector<Complex>& v) const = 0;
  /// M^-1 v, on whichever side M acts.
  [[nodiscard]] virtual Vector<Complex> precondition(const Vector<Complex>& v) const = 0;
  [[nodiscard]] virtual std::unique_ptr<Operators> adjoint() const = 0;
  [[nodiscard]] virtual std::unique_ptr<AnyMethod> make(const MethodEntry& method, const Entries& B,
                                                        const Entries& X0, double tolerance,
                                                        Request request) const = 0;

  /// `preconditioner` may be null.
  static std::unique_ptr<Operators> of(const Matrix& A, bool single,
                                       const PreconditionerEntry* preconditioner,
                                       const Settings& settings, Side side);
};

} // namespace krylov
