// A projection step: move x within the search space K until the residual is orthogonal to the test
// space L. Most methods here are one choice of the two.
#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/dense.hpp"
#include "krylov/parts/process.hpp"
#include "krylov/parts/small_system.hpp"
#include "krylov/random.hpp"

namespace krylov {

inline std::optional<Reading> read_petrov_galerkin(const Evidence& evidence) {
  const Evidence run = evidence.settled();
  const Index k = run.iteration();
  const auto W = run.block("W");
  if (!W) return std::nullopt;
  const dense::Matrix overlaps = dense::product(dense::adjoint(*W), *run.vector("r", k));
  return Reading{{k},
                 Entries::of(overlaps).norm(),
                 0,
                 Entries::of(*W).norm() * kernels::norm(*run.vector("r", k - 1))};
}

template <class Scalar>
class Projection final : public Copyable<Projection<Scalar>, Recurrence<Scalar>> {
public:
  using Real = RealOf<Scalar>;

  static MethodInfo info() {
    return {.name = "projection",
            .kind = MethodInfo::Kind::step,
            .options = {vector_option("K", {"krylov", "coordinates", "random"}),
                        vector_option("L", {"same", "image", "coordinates", "random"}),
                        dimension_option("m", 1, 200), steps_option(1), seed_option()},
            .picture = "path",
            .variables = {{"k", "k", Variable::Role::counter},
                          {"x", "x", Variable::Role::tracked},
                          {"r", "r"},
                          {"V", "V"},
                          {"AV", "AV"},
                          {"W", "W"},
                          {"B", "B"},
                          {"f", "f"},
                          {"y", "y"}},
            .listing =
                {
                    given_line,
                    residual_line,
                    test_line,
                    {"search", 1, R"(V = \Orthonormal(r_k, \dots, A^{m-1} r_k))", "K=krylov"},
                    {"search", 1, R"(V = [e_{km+1} \cdots e_{km+m}])", "K=coordinates"},
                    {"search", 1, R"(V = \Random)", "K=random"},
                    {"search", 1, R"(\Given V)", "K=given"},
                    {"test-space", 1, R"(W = V)", "L=same"},
                    {"test-space", 1, R"(W = A V)", "L=image"},
                    {"test-space", 1, R"(W = [e_{km+1} \cdots e_{km+m}])", "L=coordinates"},
                    {"test-space", 1, R"(W = \Random)", "L=random"},
                    {"test-space", 1, R"(\Given W)", "L=given"},
                    {"small", 1, R"(B = W^T A V, \quad f = W^T r_k)"},
                    {"solve", 1, R"(\Solve B\, y = f)"},
                    {"move", 1, R"(x_{k+1} = x_k + V y)"},
                    {"update", 1, R"(r_{k+1} = r_k - A V y)"},
                    verify_line,
                },
            .theory = {.keeps = {"r", "W"},
                       .identities = {{"petrov-galerkin", Identity::Relation::zero,
                                       R"(\|W^T r_{\I}\|)", "", read_petrov_galerkin}}}};
  }

  explicit Projection(std::shared_ptr<const TaskIn<Scalar>> task)
      : Copyable<Projection, Recurrence<Scalar>>(std::move(task)) {
    for (const char* space : {"K", "L"}) { // refuses a wrong length before the run starts
      if (is_given(space)) (void)this->given(space, m_);
    }
  }

  void start(Trace& trace) override {
    this->begin();
    trace.set({"r", 0}, r_).line("residual");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    const auto [V, AV] = search_space();
    if (trace.on()) trace.set({"V"}, V.entries()).set({"AV"}, AV.entries()).line("search");

    const Index m = V.size();
    const bool same = this->settings().is("L", "same");
    const Basis<Scalar> W =
        same || this->settings().is("L", "image") ? (same ? V : AV) : chosen("L", m);
    if (trace.on()) trace.set({"W"}, W.entries()).line("test-space");

    DenseMatrix<Scalar> B(m, m);
    Real size = 0;
    for (Index j = 0; j < m; ++j) {
      B.col(j) = W.coordinates(*this, AV[j]);
      size = std::max(size, kernels::norm(W[j]) * kernels::norm(AV[j]));
    }
    const Vector<Scalar> f = W.coordinates(*this, r_);
    trace.set({"B"}, B).set({"f"}, f).line("small");

    const auto y = solve_small(B, f, 4 * epsilon<Scalar> * size);
    if (!y) return Step::breakdown(Reason::projection_singular);
    trace.set({"y"}, *y).line("solve");

    V.add_to(x_, *y);
    trace.set({"x", k_ + 1}, x_).line("move");

    AV.add_to(r_, *y, -1);
    this->r_squared_ = real(this->dot(r_, r_));
    trace.set({"r", k_ + 1}, r_).line("update");

    trace.set({"k"}, ++k_);
    return k_ == this->settings().integer("steps") ? Step::last(Reason::steps_done) : Step{};
  }

  [[nodiscard]] Index next_products() const override { return m_; }
  [[nodiscard]] Index stored_vectors() const override { return 3 * m_ + 2; }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  [[nodiscard]] bool is_given(const char* space) const {
    return std::holds_alternative<std::vector<double>>(this->settings().values().at(space));
  }

  /// V and A V. A Krylov space may have fewer than m dimensions.
  std::pair<Basis<Scalar>, Basis<Scalar>> search_space() {
    const bool krylov = this->settings().is("K", "krylov");
    Basis<Scalar> V = krylov ? Basis<Scalar>{} : chosen("K", m_);
    Basis<Scalar> AV;
    for (Index j = 0; j < m_; ++j) {
      if (krylov) V.absorb(*this, j == 0 ? r_ : AV.back());
      if (V.size() == j) break;
      Vector<Scalar> product;
      this->multiply(V[j], product);
      AV.push(std::move(product));
    }
    return {V, AV};
  }

  Basis<Scalar> chosen(const char* space, Index count) {
    const Index n = x_.size();
    const Entries given = is_given(space) ? this->given(space, m_) : Entries{};
    Basis<Scalar> basis;
    for (Index j = 0; j < count; ++j) {
      if (is_given(space)) {
        basis.push(given.column<Scalar>(j));
      } else {
        basis.push(this->settings().is(space, "random")
                       ? random_.vector<Scalar>(n)
                       : Vector<Scalar>(Vector<Scalar>::Unit(n, (k_ * m_ + j) % n)));
      }
    }
    return basis;
  }

  Index m_ = this->settings().integer("m");
  Random random_{this->settings().seed()};
  Index k_ = 0;
};

} // namespace krylov
