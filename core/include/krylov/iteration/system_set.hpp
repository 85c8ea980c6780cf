#pragma once

#include "krylov/algebra/entries.hpp"
#include "krylov/base/options.hpp"
#include "krylov/iteration/system.hpp"

#include <cmath>
#include <vector>

namespace krylov {

/// The method that was asked for, by name, with its options.
struct Request {
  std::string method{};
  Settings settings{};
  SystemForm form{};
};

/// What one run has to solve: a system for each right-hand side that the method takes at once.
/// Iterates u are the method's, solutions x the user's, and a residual norm is the worst column's.
class SystemSet {
public:
  SystemSet(double tolerance, Request request)
      : tolerance_(tolerance), request_(std::move(request)) {}
  virtual ~SystemSet() = default;

  [[nodiscard]] double tolerance() const { return tolerance_; }
  [[nodiscard]] const Request& request() const { return request_; }

  /// The machine epsilon of the method's arithmetic.
  [[nodiscard]] virtual double rounding() const = 0;
  [[nodiscard]] virtual double bytes_per_vector() const = 0;
  [[nodiscard]] virtual Cost most_to_precondition() const = 0;
  [[nodiscard]] virtual Entries rhs() const = 0;
  [[nodiscard]] virtual Entries start() const = 0;
  [[nodiscard]] virtual Entries solution(const Entries& u) const = 0;
  [[nodiscard]] virtual Entries residual(const Entries& x) const = 0;
  [[nodiscard]] virtual double true_residual(const Entries& x) const = 0;
  [[nodiscard]] virtual double own_residual(const Entries& x) const = 0;

private:
  double tolerance_;
  Request request_;
};

/// The larger of the two, or NaN if either is.
inline double worse(double a, double b) { return std::isnan(a) || a > b ? a : b; }

template <class Scalar> class SystemSetIn final : public SystemSet {
public:
  using Wide = WideOf<Scalar>;

  SystemSetIn(const std::shared_ptr<const LinearOperator<Scalar>>& A, const Entries& B,
              const Entries& X0, double tolerance, Request request)
      : SystemSet(tolerance, std::move(request)) {
    systems_.reserve(B.columns());
    for (Index j = 0; j < B.columns(); ++j) {
      systems_.emplace_back(A, B.column<Wide>(j), X0.column<Wide>(j), this->request().form);
    }
  }

  [[nodiscard]] Index columns() const { return std::ssize(systems_); }
  [[nodiscard]] const System<Scalar>& system(Index column) const { return systems_[column]; }

  /// The same systems for a method that applies the M beside the product itself.
  [[nodiscard]] std::shared_ptr<const SystemSetIn> with_M_in_lines() const {
    auto copy = std::make_shared<SystemSetIn>(*this);
    for (System<Scalar>& each : copy->systems_) each.put_M_in_lines();
    return copy;
  }

  [[nodiscard]] double rounding() const override { return epsilon<Scalar>; }
  [[nodiscard]] double bytes_per_vector() const override {
    return static_cast<double>(std::max(system(0).size(), system(0).equations())) * sizeof(Scalar);
  }
  [[nodiscard]] Cost most_to_precondition() const override {
    return system(0).A().most_to_precondition();
  }
  [[nodiscard]] Entries rhs() const override {
    return side_by_side<Scalar>([&](Index j) { return system(j).rhs(); });
  }
  [[nodiscard]] Entries start() const override {
    return side_by_side<Scalar>([&](Index j) { return system(j).start(); });
  }
  [[nodiscard]] Entries solution(const Entries& u) const override {
    Cost ignored;
    return counted_solution(u, ignored);
  }
  /// The same, adding the work to `cost`.
  [[nodiscard]] Entries counted_solution(const Entries& u, Cost& cost) const {
    return side_by_side<Wide>(
        [&](Index j) { return system(j).solution(u.column<Scalar>(j), &cost); });
  }
  [[nodiscard]] Entries residual(const Entries& x) const override {
    return side_by_side<Wide>([&](Index j) { return system(j).residual(x.column<Wide>(j)); });
  }
  [[nodiscard]] double true_residual(const Entries& x) const override {
    return worst(&System<Scalar>::true_residual, x);
  }
  [[nodiscard]] double own_residual(const Entries& x) const override {
    return worst(&System<Scalar>::own_residual, x);
  }

private:
  template <class Entry, class Make> [[nodiscard]] Entries side_by_side(Make column) const {
    Columns<Entry> all;
    for (Index j = 0; j < columns(); ++j) all.push_back(column(j));
    return Entries::of(all);
  }

  [[nodiscard]] double worst(double (System<Scalar>::*measure)(const Vector<Wide>&) const,
                             const Entries& x) const {
    double largest = 0;
    for (Index j = 0; j < columns(); ++j) {
      largest = worse(largest, (system(j).*measure)(x.column<Wide>(j)));
    }
    return largest;
  }

  std::vector<System<Scalar>> systems_;
};

} // namespace krylov
