// The power basis r, A r, A^2 r, ... of a Krylov space, each vector scaled to length one.
#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/dense.hpp"
#include "krylov/parts/process.hpp"

namespace krylov {

/// In exact arithmetic the vectors are independent: the least singular value is not zero.
inline std::optional<Reading> read_independence(const Evidence& run) {
  constexpr Index most = 100;
  const Index k = std::ssize(run.subscripts("q"));
  if (k < 2 || k > std::min(most, run.unknowns())) return std::nullopt;
  dense::Matrix V(run.unknowns(), k);
  for (Index j = 0; j < k; ++j) V.col(j) = *run.vector("q", j + 1);
  const double least = dense::singular_values(V).back();
  return Reading{{k}, 100 * run.rounding(), least, least};
}

template <class Scalar>
class PowerBasis final : public Copyable<PowerBasis<Scalar>, Process<Scalar>> {
public:
  using Copyable<PowerBasis, Process<Scalar>>::Copyable;

  static MethodInfo info() {
    return {.name = "power-basis",
            .like = "arnoldi",
            .kind = MethodInfo::Kind::process,
            .options = {steps_option(20)},
            .picture = "basis",
            .variables = {{"k", "k", Variable::Role::counter},
                          {"r", "r"},
                          {"q", "q", Variable::Role::drawn},
                          {"w", "w"},
                          {"cosine", R"(|\cos\theta|)"}},
            .listing =
                {
                    process_given_line,
                    residual_line,
                    {"first-vector", 0, R"(q_1 = r_0 / \|r_0\|)"},
                    process_loop_line,
                    {"product", 1, R"(w = A q_k)"},
                    {"next-vector", 1,
                     R"(\If w \ne 0 \Then q_{k+1} = w / \|w\|, \ \ \theta = \angle(q_k, q_{k+1}))"},
                    {"verify", 0, R"(\Return Q)"},
                },
            .theory = {.keeps = {"q"},
                       .pairings = {{"power-angles", "q", "q", Pairing::Weight::none,
                                     R"((q_{\I}, q_{\J}))", "", Pairing::Reach::none}},
                       .identities = {{"independent-basis", Identity::Relation::at_most,
                                       R"(100\,\varepsilon)", R"(\sigma_{\min}(Q_{\I}))",
                                       read_independence}},
                       .ritz = Ritz::reference}};
  }

  void start(Trace& trace) override {
    append(this->begin(trace), trace);
    trace.line("first-vector");
    trace.set({"k"}, 1);
  }

  Step iterate(Trace& trace) override {
    Vector<Scalar> w;
    this->multiply(Q_.back(), w);
    trace.set({"w"}, w).line("product");

    const bool grew = append(std::move(w), trace);
    if (grew) trace.set({"cosine"}, std::abs(this->dot(Q_[Q_.size() - 2], Q_.back())));
    trace.line("next-vector");
    return this->end_step(grew, trace);
  }

  [[nodiscard]] Index stored_vectors() const override { return Q_.size() + 1; }
  [[nodiscard]] Outputs outputs() const override { return {{"Q", Q_.entries()}}; }

private:
  bool append(Vector<Scalar> w, Trace& trace) {
    const auto length = this->norm(w);
    if (length == 0) return false;
    kernels::scale(w, Scalar(1 / length));
    trace.set({"q", Q_.size() + 1}, w);
    Q_.push(std::move(w));
    return true;
  }

  Basis<Scalar> Q_;
};

} // namespace krylov
