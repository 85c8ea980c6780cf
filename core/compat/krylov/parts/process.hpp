// A base class for processes, kept for those that derive from it.
#pragma once

#include "krylov/methods/processes/process_listing.hpp"
#include "krylov/parts/basis.hpp"

namespace krylov {

/// Builds a basis from the first residual for a set number of steps, and leaves x where it is.
template <class Scalar> class Process : public Method<Scalar> {
public:
  using Real = RealOf<Scalar>;
  using Method<Scalar>::Method;

  [[nodiscard]] Entries iterates(Trace& /*trace*/) const final {
    return Entries::of(this->system().start());
  }
  [[nodiscard]] double estimate() const final { return this->system().relative(r_norm_); }

protected:
  /// A new vector shorter than this fraction of the product is only rounding.
  static constexpr Real negligible = 64 * epsilon<Scalar>;

  Vector<Scalar> begin(Trace& trace) {
    Vector<Scalar> r = this->first_residual();
    r_norm_ = kernels::norm(r);
    trace.set({"r", 0}, r).line("residual");
    return r;
  }

  /// Records an entry of the projected matrix for `projected`.
  void keep(Index row, Index column, Scalar value) { entries_.emplace_back(row, column, value); }

  [[nodiscard]] Entries projected() const {
    DenseMatrix<Scalar> H = DenseMatrix<Scalar>::Zero(k_, k_ - 1);
    for (const auto& entry : entries_) {
      if (entry.col() < H.cols()) H(entry.row(), entry.col()) = entry.value();
    }
    return Entries::of(H);
  }

  Step end_step(bool grew, Trace& trace) {
    trace.set({"k"}, ++k_);
    if (!grew) return Step::last(Reason::invariant_subspace);
    return k_ > this->settings().integer("steps") ? Step::last(Reason::steps_done) : Step{};
  }

  /// The step to come.
  Index k_ = 1;

private:
  std::vector<Eigen::Triplet<Scalar, Index>> entries_;
  Real r_norm_ = 0;
};

} // namespace krylov
