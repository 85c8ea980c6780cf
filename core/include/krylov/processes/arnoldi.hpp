// The Arnoldi process on its own: an orthonormal basis Q of the Krylov space, and H = Q^H A Q.
#pragma once

#include "krylov/parts/arnoldi_basis.hpp"
#include "krylov/parts/process.hpp"

namespace krylov {

template <class Scalar> class Arnoldi final : public Copyable<Arnoldi<Scalar>, Process<Scalar>> {
public:
  using Copyable<Arnoldi, Process<Scalar>>::Copyable;

  static MethodInfo info() {
    return {.name = "arnoldi",
            .kind = MethodInfo::Kind::process,
            .options = {steps_option(20), orthogonalization_option()},
            .picture = "hessenberg",
            .variables = {{"k", "k", Variable::Role::counter},
                          {"i", "i", Variable::Role::counter},
                          {"r", "r"},
                          {"q", "q", Variable::Role::drawn},
                          {"w", "w"},
                          {"h", "h"},
                          {"d", "d"},
                          {"H", R"(\bar H)"}},
            .listing = joined({
                {process_given_line,
                 residual_line,
                 {"first-vector", 0, R"(q_1 = r_0 / \|r_0\|)"},
                 process_loop_line},
                arnoldi_lines(),
                {{"verify", 0, R"(\Return Q,\ \bar H)"}},
            }),
            .theory = {.keeps = {"q"},
                       .pairings = {orthonormal_basis()},
                       .identities = {theory::arnoldi_relation(
                           R"(\|A Q_{\I} - Q_{\J} \bar H_{\I}\|)", "q")},
                       .ritz = Ritz::reported}};
  }

  void start(Trace& trace) override {
    basis_.begin(*this, this->begin(trace), trace);
    trace.line("first-vector");
    trace.set({"k"}, 1);
  }

  Step iterate(Trace& trace) override {
    const Vector<Scalar> h = basis_.extend(*this, this->negligible, trace);
    for (Index i = 0; i < h.size(); ++i) this->keep(i, this->k_ - 1, h[i]);
    return this->end_step(basis_.Q().size() == h.size(), trace);
  }

  [[nodiscard]] Index stored_vectors() const override { return this->k_ + 1; }
  [[nodiscard]] Outputs outputs() const override {
    return {{"Q", basis_.Q().entries()}, {"H", this->projected()}};
  }

private:
  ArnoldiBasis<Scalar> basis_;
};

} // namespace krylov
