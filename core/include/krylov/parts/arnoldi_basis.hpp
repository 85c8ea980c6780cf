// The Arnoldi process, as GMRES, FOM and the process on its own all run it. Arnoldi, 1951.
#pragma once

#include "krylov/parts/basis.hpp"

namespace krylov {

inline OptionSpec orthogonalization_option() {
  return word_option("orthogonalization", {"modified", "classical", "twice"});
}

inline std::vector<Line> arnoldi_lines() {
  constexpr std::string_view modified = "orthogonalization=modified";
  constexpr std::string_view classical = "!orthogonalization=modified";
  constexpr std::string_view twice = "orthogonalization=twice";
  return {
      {"product", 1, R"(w = A q_k)", "!preconditioned"},
      {"precondition", 1, R"(z_k = M_k^{-1} q_k)", "preconditioned"},
      {"product", 1, R"(w = A z_k)", "preconditioned"},
      {"", 1, R"(\For i = 1, \dots, k)", modified},
      {"project", 2, R"(h_{ik} = (q_i, w))", modified},
      {"subtract", 2, R"(w \gets w - h_{ik}\, q_i)", modified},
      {"project-all", 1, R"(\bar H_{1:k,k} = Q_k^T w)", classical},
      {"subtract-all", 1, R"(w \gets w - Q_k \bar H_{1:k,k})", classical},
      {"again", 1, R"(d = Q_k^T w, \quad w \gets w - Q_k d)", twice},
      {"correct", 1, R"(\bar H_{1:k,k} \gets \bar H_{1:k,k} + d)", twice},
      {"length", 1, R"(h_{k+1,k} = \|w\|)"},
      {"next-vector", 1, R"(\If h_{k+1,k} \ne 0 \Then q_{k+1} = w / h_{k+1,k})"},
  };
}

inline Pairing orthonormal_basis(std::string_view when = {}) {
  return {"orthonormal-basis", "q", "q", Pairing::Weight::none, R"((q_{\I}, q_{\J}))", when};
}

template <class Scalar> class ArnoldiBasis {
public:
  using Real = RealOf<Scalar>;

  /// Starts afresh from r, and returns its norm.
  Real begin(Method<Scalar>& method, Vector<Scalar> r, Trace& trace) {
    const Real length = method.norm(r);
    if (length > 0) kernels::scale(r, Scalar(1 / length));
    for (const char* old : {"H", "q", "z", "w", "h", "d"}) trace.forget(old);
    trace.set({"q", 1}, r);
    Q_ = Z_ = {};
    Q_.push(std::move(r));
    return length;
  }

  /// Returns the new column of H. The basis grows unless the new length is at most `negligible`
  /// times the norm of that column, or the space is full.
  Vector<Scalar> extend(Method<Scalar>& method, Real negligible, Trace& trace) {
    const Index k = Q_.size();
    Vector<Scalar> z;
    Vector<Scalar> w;
    const Vector<Scalar>& direction = method.precondition(Q_.back(), z);
    if (method.preconditioned()) trace.set({"z", k}, z).line("precondition");
    const Scalar first = method.multiply_and_dot(direction, w, Q_[0]);
    trace.set({"w"}, w).line("product");
    if (method.preconditioned()) Z_.push(std::move(z));

    const bool twice = method.settings().is("orthogonalization", "twice");
    Vector<Scalar> h = twice || method.settings().is("orthogonalization", "classical")
                           ? classical(method, w, twice, trace)
                           : modified(method, w, first, trace);
    const Real length = method.counted(kernels::norm_from(real(h[k]), w));
    h[k] = length;
    trace.forget("i").set({"h", k + 1, k}, length).entry("H", k, k - 1, length).line("length");

    if (k < w.size() && length > negligible * kernels::norm(h)) {
      kernels::scale(w, Scalar(1 / length));
      trace.set({"q", k + 1}, w);
      Q_.push(std::move(w));
    }
    trace.line("next-vector");
    return h;
  }

  [[nodiscard]] const Basis<Scalar>& Q() const { return Q_; }
  /// What was multiplied by A, and what x moves along.
  [[nodiscard]] const Basis<Scalar>& directions() const { return Z_.size() > 0 ? Z_ : Q_; }

private:
  /// Both forms give the k coordinates of w, and then (w, w) for what is left. Here each
  /// subtraction also finds the next inner product; the `first` came with the product.
  Vector<Scalar> modified(Method<Scalar>& method, Vector<Scalar>& w, Scalar first,
                          Trace& trace) const {
    const Index k = Q_.size();
    Vector<Scalar> h(k + 1);
    h[0] = first;
    for (Index i = 0; i < k; ++i) {
      trace.set({"h", i + 1, k}, method.counted(h[i]));
      trace.set({"i"}, i + 1).entry("H", i, k - 1, h[i]).line("project");
      h[i + 1] = kernels::add_scaled_and_dot(w, -h[i], Q_[i], i + 1 < k ? Q_[i + 1] : w);
      trace.set({"w"}, w).line("subtract");
    }
    return h;
  }

  Vector<Scalar> classical(Method<Scalar>& method, Vector<Scalar>& w, bool twice,
                           Trace& trace) const {
    Vector<Scalar> h = Q_.coordinates(method, w);
    const auto report = [&](std::string_view line) {
      for (Index i = 0; i < h.size(); ++i) trace.entry("H", i, h.size() - 1, h[i]);
      trace.line(line);
    };
    report("project-all");
    Q_.add_to(w, h, -1);
    trace.set({"w"}, w).line("subtract-all");
    if (twice) {
      const Vector<Scalar> d = Q_.project_out(method, w);
      trace.set({"d"}, d).set({"w"}, w).line("again");
      kernels::add_scaled(h, Scalar(1), d);
      report("correct");
    }
    h.conservativeResize(h.size() + 1);
    h[h.size() - 1] = kernels::squared_norm(w);
    return h;
  }

  Basis<Scalar> Q_, Z_;
};

} // namespace krylov
