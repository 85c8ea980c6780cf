#pragma once

#include "krylov/iteration/method.hpp"

#include <memory>
#include <vector>

namespace krylov {

/// Vectors that do not change once they are in, so that checkpoints share them.
template <class Scalar> class Basis {
public:
  [[nodiscard]] Index size() const { return std::ssize(vectors_); }
  [[nodiscard]] const Vector<Scalar>& operator[](Index j) const { return *vectors_[j]; }
  [[nodiscard]] const Vector<Scalar>& back() const { return *vectors_.back(); }

  void push(Vector<Scalar> v) {
    vectors_.push_back(std::make_shared<Vector<Scalar>>(std::move(v)));
  }
  /// Adds v / |v|, or v itself if it is zero, and returns |v|.
  RealOf<Scalar> push_unit(Operations<Scalar>& ops, Vector<Scalar> v) {
    const auto length = ops.norm(v);
    if (length > 0) kernels::scale<Scalar>(v, 1 / length);
    push(std::move(v));
    return length;
  }
  void keep_first(Index count) { vectors_.resize(count); }
  void keep_last(Index count) {
    if (count < size()) vectors_.erase(vectors_.begin(), vectors_.end() - count);
  }

  /// Q^H w
  [[nodiscard]] Vector<Scalar> coordinates(Operations<Scalar>& ops, const Vector<Scalar>& w) const {
    Vector<Scalar> h(size());
    for (Index j = 0; j + 1 < size(); j += 2) {
      const auto [first, second] = kernels::dot_pair((*this)[j], (*this)[j + 1], w);
      h[j] = ops.counted(first);
      h[j + 1] = ops.counted(second);
    }
    if (size() % 2 == 1) h[size() - 1] = ops.dot(back(), w);
    return h;
  }

  /// w += sign Q y, from column `first` on.
  void add_to(Vector<Scalar>& w, const Vector<Scalar>& y, Scalar sign = 1, Index first = 0) const {
    kernels::add_terms(w, w, 0, y.size(), [&](Index j) {
      return kernels::Term<Scalar>{sign * y[j], &(*this)[first + j]};
    });
  }

  /// Q y
  [[nodiscard]] Vector<Scalar> times(const Vector<Scalar>& y) const {
    Vector<Scalar> w = Vector<Scalar>::Zero(back().size());
    add_to(w, y);
    return w;
  }

  /// Removes from w its part in an orthonormal basis, and returns that part's coordinates.
  Vector<Scalar> project_out(Operations<Scalar>& ops, Vector<Scalar>& w) const {
    Vector<Scalar> h = coordinates(ops, w);
    add_to(w, h, -1);
    return h;
  }

  /// Classical Gram-Schmidt, twice over. What is left of w joins the basis, unless it is only
  /// rounding. Returns the coordinates of w in the basis as it then stands.
  Vector<Scalar> absorb(Operations<Scalar>& ops, Vector<Scalar> w) {
    Vector<Scalar> h = project_out(ops, w);
    kernels::add_scaled(h, Scalar(1), project_out(ops, w));
    const RealOf<Scalar> length = ops.norm(w);
    if (size() == w.size() || is_rounding(length, 2 * kernels::norm(h))) return h;
    kernels::scale(w, Scalar(1 / length));
    push(std::move(w));
    h.conservativeResize(size());
    h[size() - 1] = length;
    return h;
  }

  [[nodiscard]] Entries entries(Index first = 0) const {
    Columns<Scalar> copies;
    for (Index j = first; j < size(); ++j) copies.push_back((*this)[j]);
    return Entries::of(copies);
  }

private:
  std::vector<std::shared_ptr<const Vector<Scalar>>> vectors_;
};

} // namespace krylov
