// Gauss-Seidel, as successive projections onto the coordinate vectors. It keeps the residual up to
// date, so a sweep reads each entry of A once: the work of one product.
#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/method.hpp"

namespace krylov {

/// The entry that the latest projection was to zero, in a residual computed afresh.
inline std::optional<Reading> read_zeroed_entry(const Evidence& run) {
  const auto zeroed = run.scalar("zeroed");
  if (!zeroed) return std::nullopt;
  const auto i = static_cast<Index>(zeroed->real());
  const Vector<Complex> b = *run.vector("b");
  const Vector<Complex> product = run.apply(*run.vector("x"));
  return Reading{{i + 1}, b[i] - product[i], 0, kernels::norm(b) + kernels::norm(product)};
}

template <class Scalar>
class GaussSeidel final : public Copyable<GaussSeidel<Scalar>, Recurrence<Scalar>> {
public:
  using Copyable<GaussSeidel, Recurrence<Scalar>>::Copyable;

  static MethodInfo info() {
    return {.name = "gauss-seidel",
            .placement = nowhere,
            .picture = "path",
            .variables = {{"k", "k", Variable::Role::counter},
                          {"i", "i", Variable::Role::counter},
                          {"x", "x", Variable::Role::tracked},
                          {"r", "r"},
                          {"delta", R"(\delta)"}},
            .listing =
                {
                    given_line,
                    {"residual", 0, R"(x = x_0, \quad r = b - A x)"},
                    {"test", 0, R"(\For k = 0, 1, \dots \While \|r\| > \mathrm{tol}\,\|b\|)"},
                    {"", 1, R"(\For i = 1, \dots, N)"},
                    {"delta", 2, R"(\delta = (e_i, r) \,/\, a_{ii})"},
                    {"move", 2, R"(x \gets x + \delta\, e_i)"},
                    {"update", 2, R"(r \gets r - \delta\, A e_i)"},
                    verify_line,
                },
            .theory = {.keeps = {"b", "x"},
                       .identities = {{"zeroed-entry", Identity::Relation::zero,
                                       R"((e_{\I}, b - Ax))", "", read_zeroed_entry}}}};
  }

  void start(Trace& trace) override {
    this->begin();
    trace.set({"x"}, x_).set({"r"}, r_).line("residual");
    trace.set({"k"}, k_);
  }

  Step iterate(Trace& trace) override {
    // Its rows are the columns of A, conjugated.
    const SparseMatrix<Scalar>& columns = this->system().A().adjoint()->matrix();
    for (Index i = 0; k_ == 0 && i < x_.size(); ++i) {
      if (columns.coeff(i, i) == Scalar(0)) return Step::breakdown(Reason::zero_diagonal);
    }
    for (Index i = 0; i < x_.size(); ++i) {
      const Scalar delta = r_[i] / conj(columns.coeff(i, i)); // zeroes entry i of the residual
      trace.set({"i"}, i + 1).set({"delta"}, delta).line("delta");

      x_[i] += delta;
      trace.component("x", i, x_[i]).set({"zeroed"}, i).line("move");

      for (typename SparseMatrix<Scalar>::InnerIterator a(columns, i); a; ++a) {
        r_[a.col()] -= delta * conj(a.value());
        trace.component("r", a.col(), r_[a.col()]);
      }
      if (i + 1 == x_.size()) this->charge({.products = 1});
      trace.line("update");
    }
    this->r_squared_ = real(this->dot(r_, r_));
    trace.forget("i").set({"k"}, ++k_);
    return {};
  }

  [[nodiscard]] Index stored_vectors() const override { return 2; }

private:
  using Recurrence<Scalar>::x_, Recurrence<Scalar>::r_;

  Index k_ = 0;
};

} // namespace krylov
