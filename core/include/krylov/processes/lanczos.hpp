// The Lanczos process on its own: Arnoldi for a symmetric matrix, where H is a tridiagonal T.
#pragma once

#include "krylov/parts/arnoldi_basis.hpp"
#include "krylov/parts/lanczos_recurrence.hpp"
#include "krylov/parts/process.hpp"

namespace krylov {

template <class Scalar> class Lanczos final : public Copyable<Lanczos<Scalar>, Process<Scalar>> {
public:
  using Copyable<Lanczos, Process<Scalar>>::Copyable;

  static MethodInfo info() {
    return {
        .name = "lanczos",
        .like = "arnoldi",
        .kind = MethodInfo::Kind::process,
        .needs = {.symmetric = true},
        .options = {steps_option(20), flag_option("reorthogonalize")},
        .placement = always_inside,
        .picture = "hessenberg",
        .variables = {{"k", "k", Variable::Role::counter},
                      {"r", "r"},
                      {"q", "q", Variable::Role::drawn},
                      {"z", "z"},
                      {"w", "w"},
                      {"alpha", R"(\alpha)"},
                      {"beta", R"(\beta)"},
                      {"H", R"(\bar T)"}},
        .listing = joined({
            {process_given_line, residual_line},
            first_lanczos_lines(),
            {process_loop_line},
            lanczos_lines(),
            {{"verify", 0, R"(\Return Q,\ \bar T)"}},
        }),
        .theory = {.keeps = {"q", "z"},
                   .pairings = {orthonormal_basis("!preconditioned"),
                                {"orthonormal-basis", "q", "z", Pairing::Weight::none,
                                 R"((q_{\I}, z_{\J}))", "preconditioned"}},
                   .identities = {theory::arnoldi_relation(R"(\|A Q_{\I} - Q_{\J} \bar T_{\I}\|)",
                                                           "q", "!preconditioned"),
                                  theory::arnoldi_relation(R"(\|A Z_{\I} - Q_{\J} \bar T_{\I}\|)",
                                                           "q", "preconditioned")},
                   .ritz = Ritz::reported}};
  }

  void start(Trace& trace) override {
    if (lanczos_.begin(*this, this->begin(trace), trace).value_or(0) > 0) Q_.push(lanczos_.q());
    trace.line("first-vector");
    trace.set({"k"}, 1);
  }

  Step iterate(Trace& trace) override {
    const Basis<Scalar>* all = this->settings().flag("reorthogonalize") ? &Q_ : nullptr;
    const auto column =
        Q_.size() > 0 ? lanczos_.extend(*this, this->negligible, all, trace) : std::nullopt;
    if (!column) return Step::breakdown(Reason::preconditioner_not_definite);

    const Index j = this->k_ - 1;
    if (j > 0) this->keep(j - 1, j, column->above);
    this->keep(j, j, column->diagonal);
    this->keep(j + 1, j, column->below);
    if (column->grew) Q_.push(lanczos_.q());
    return this->end_step(column->grew, trace);
  }

  [[nodiscard]] Index stored_vectors() const override {
    return this->k_ + (this->preconditioned() ? 5 : 3);
  }
  [[nodiscard]] Outputs outputs() const override {
    return {{"Q", Q_.entries()}, {"H", this->projected()}};
  }

private:
  LanczosRecurrence<Scalar> lanczos_;
  Basis<Scalar> Q_;
};

} // namespace krylov
