// Restarted flexible block GMRES for several right-hand sides (Vital, 1990), and three ways to stop
// working on the directions that have converged: BGMRES-R (Robbé and Sadkane, 2006), BFGMRESD
// (Calandra, Gratton, Langou, Pinel and Vasseur, 2012) and DMBR (Calandra, Gratton, Lago, Vasseur
// and Carvalho, 2013). V has s + p columns, of which the first s have been multiplied by A.
#pragma once

#include "krylov/iteration/algorithm.hpp"
#include "krylov/iteration/basis.hpp"
#include "krylov/methods/block/block_least_squares.hpp"
#include "krylov/methods/block/deflation.hpp"

namespace krylov::algorithms {

template <class Scalar> class BlockGmres {
public:
  explicit BlockGmres(const Operations<Scalar>& ops)
      : deflation_(deflation_of(ops.systems().request().method)), width_(ops.systems().columns()),
        restart_(ops.settings().integer_or("restart", std::numeric_limits<Index>::max())),
        max_block_(ops.settings().integer_or("maxBlock", width_)),
        tolerance_(ops.systems().tolerance()),
        deflation_bar_(ops.settings().has("deflationTolerance")
                           ? ops.settings().real("deflationTolerance") * tolerance_
                           : tolerance_) {}

  void start(Operations<Scalar>& ops, Trace& trace) {
    Columns<Scalar> R;
    for (Index i = 0; i < width_; ++i) {
      X0_.push_back(ops.x0(i));
      R.push_back(ops.first_residual(i));
    }
    trace.set({"R", 0}, R).line("residual");
    begin_cycle(ops, R, trace);
    trace.line("factor");
    if (trace.on()) report_singular_values(ops, trace);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    if (restart_is_due() && !restart(ops, trace)) return Step::breakdown(Reason::restart_stalled);

    const Index k = deflates_now() ? deflate(trace) : p();
    if (!deflates_now()) trace.set({"k"}, k).line("whole");
    extend(ops, k, trace);

    measure_residual(ops);
    if (trace.on()) trace.set({"Y"}, small_.solution()).line("minimise");
    ++iterations_;
    if (trace.on()) report_singular_values(ops, trace.set({"block-size"}, k));
    trace.set({"j"}, ++j_);
    prepare_deflation(ops);
    if (p() > 0 || restart_is_due()) return {};
    return Step::last(small_.has_full_rank() ? Reason::space_exhausted : Reason::singular_matrix);
  }

  Columns<Scalar> solution(const Operations<Scalar>& ops, Trace& trace) const {
    Columns<Scalar> X = combined(ops);
    trace.set({"x"}, X).line("combine");
    return X;
  }

  [[nodiscard]] double estimate() const { return worst_; }
  [[nodiscard]] Index next_products() const {
    if (!restart_is_due()) return deflates_now() ? unconverged() : p();
    const bool narrow = deflation_ == Deflation::always || deflation_ == Deflation::at_restart;
    return width_ + (narrow ? std::min(width_, max_block_) : width_);
  }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>& ops) const {
    const Index next = restart_is_due() ? 0 : std::min(next_products(), width_);
    const Index basis = std::max(V_.size() + next, width_);
    return width_ + basis + (ops.preconditioned() ? s() + next : 0) + std::ssize(E_);
  }
  [[nodiscard]] double other_bytes() const { return small_.bytes(); }

private:
  [[nodiscard]] Index s() const { return small_.columns(); }
  [[nodiscard]] Index p() const { return V_.size() - s(); }

  [[nodiscard]] bool deflates_now() const {
    return deflation_ == Deflation::always ||
           deflation_ == (j_ == 1 ? Deflation::at_restart : Deflation::after_first_iteration);
  }

  [[nodiscard]] bool restart_is_due() const {
    return j_ > restart_ || (!E_.empty() && (p() == 0 || cycle_norm_ <= tolerance_ / 2));
  }

  [[nodiscard]] Index unconverged() const {
    const auto above = std::count_if(svd_.values.begin(), svd_.values.end(),
                                     [&](double sigma) { return sigma >= deflation_bar_; });
    return std::min({std::max<Index>(above, 1), max_block_, p()});
  }

  /// A dependent column of R adds no column to V.
  void begin_cycle(Operations<Scalar>& ops, const Columns<Scalar>& R, Trace& trace) {
    V_ = Z_ = {};
    E_.clear();
    Columns<Scalar> lambda;
    for (const Vector<Scalar>& r : R) lambda.push_back(V_.absorb(ops, r));
    small_ = {lambda, V_.size()};
    j_ = 1;
    measure_residual(ops);
    prepare_deflation(ops);
    first_norm_ = cycle_norm_;
    trace.forget({"v", "H", "Y", "Z", "S", "E", "Q", "sigma", "k"});
    report_basis(0, trace).set({"j"}, 1);
  }

  /// Returns false if the cycle gained nothing: the next one would only repeat it.
  bool restart(Operations<Scalar>& ops, Trace& trace) {
    X0_ = combined(ops);
    trace.set({"x", 0}, X0_).line("restart-move");

    Columns<Scalar> R;
    for (Index i = 0; i < width_; ++i) R.push_back(ops.residual_at(X0_[i], i));
    trace.set({"R", 0}, R).line("restart-residual");

    const double before = first_norm_;
    begin_cycle(ops, R, trace);
    trace.line("restart-factor");
    return first_norm_ > 0 && first_norm_ < before;
  }

  /// Turns the last p columns of V so that the first k of them carry the residual that still
  /// matters, and returns k.
  Index deflate(Trace& trace) {
    trace.set({"sigma"}, Entries::of(svd_.values.data(), std::ssize(svd_.values), 1)).line("svd");
    const Index k = unconverged();
    trace.set({"k"}, k).line("count");

    Columns<Scalar> leading;
    for (Index i = 0; i < k; ++i) {
      leading.emplace_back(
          small_.lengthened(vector_cast<Scalar, Complex>(svd_.U.col(i))).tail(p()));
    }
    const dense::Matrix Q = dense::unitary_factor(Entries::of(leading).matrix(), p());
    trace.set({"Q"}, Q).line("turn");

    const Basis<Scalar> old = V_;
    V_.keep_first(s());
    for (Index i = 0; i < Q.cols(); ++i) {
      Vector<Scalar> v = Vector<Scalar>::Zero(old[0].size());
      old.add_to(v, vector_cast<Scalar, Complex>(Q.col(i)), 1, s());
      V_.push(std::move(v));
    }
    small_.rotate_last_rows(Q);
    report_basis(s(), trace).line("rotate");

    if (deflation_ == Deflation::at_restart) drop_after(k, trace);
    return k;
  }

  /// Leaves only the best rank-k approximation of the residual to this cycle.
  void drop_after(Index k, Trace& trace) {
    Columns<Scalar> kept;
    for (const Vector<Scalar>& column : small_.lambda()) {
      kept.emplace_back(column.head(k));
      if (k < p()) {
        V_.add_to(E_.emplace_back(Vector<Scalar>::Zero(V_[0].size())), column.tail(p() - k), 1, k);
      }
    }
    V_.keep_first(k);
    small_ = {kept, k};
    if (!E_.empty()) trace.set({"E"}, E_);
    report_basis(0, trace.forget("v")).line("drop");
  }

  /// Multiplies k columns by A. The postponed ones stay in V, and the products are orthogonalised
  /// against them too.
  void extend(Operations<Scalar>& ops, Index k, Trace& trace) {
    Columns<Scalar> S(k);
    for (Index i = 0; i < k; ++i) {
      S[i] = V_[s() + i];
      if (ops.preconditioned()) Z_.push(ops.precondition(S[i], S[i]));
    }
    trace.set({"Z", j_}, S).line("directions");

    // S = A Z, or M^-1 A Z if M is on the left
    for (Vector<Scalar>& column : S) ops.multiply(Vector<Scalar>(column), column);
    trace.set({"S"}, S).set({"s"}, s() + k).line("product");

    const Index known = V_.size();
    for (Vector<Scalar>& column : S) column = V_.absorb(ops, std::move(column));
    small_.append(S, V_.size());
    report_basis(known, trace).line("orthonormalise");
  }

  /// The residual block over D: explicit if part of it was dropped, else in short coordinates.
  [[nodiscard]] Columns<Scalar> scaled_residual(const Operations<Scalar>& ops, bool whole) const {
    Columns<Scalar> R;
    for (Index i = 0; i < width_; ++i) {
      const bool with_dropped = whole && !E_.empty();
      Vector<Scalar> r = with_dropped ? E_[i] : small_.short_residual(i);
      if (with_dropped) V_.add_to(r, small_.lengthened(small_.short_residual(i)));
      scale(r, scalar_cast<Scalar>(ops.system(i).relative(1)));
      R.push_back(std::move(r));
    }
    return R;
  }

  void measure_residual(Operations<Scalar>& ops) {
    cycle_norm_ = Entries::of(scaled_residual(ops, false)).norm();
    worst_ = 0;
    for (const Vector<Scalar>& r : scaled_residual(ops, true)) {
      worst_ = worse(worst_, E_.empty() ? norm(r) : ops.norm(r));
    }
  }

  /// Ahead of the iteration that deflates, because its number of products depends on it.
  void prepare_deflation(const Operations<Scalar>& ops) {
    if (!deflates_now() || restart_is_due()) return;
    svd_ = dense::svd(Entries::of(scaled_residual(ops, false)).matrix());
  }

  [[nodiscard]] Columns<Scalar> combined(const Operations<Scalar>& ops) const {
    Columns<Scalar> X = X0_;
    if (s() == 0) return X;
    const Columns<Scalar> Y = small_.solution();
    for (Index i = 0; i < width_; ++i) (ops.preconditioned() ? Z_ : V_).add_to(X[i], Y[i]);
    return X;
  }

  Trace& report_basis(Index first, Trace& trace) const {
    for (Index j = first; j < V_.size(); ++j) trace.set({"v", j + 1}, V_[j]);
    if (s() > 0) trace.set({"H"}, small_.H());
    return trace.set({"Lambda"}, small_.lambda()).set({"s"}, s()).set({"p"}, p());
  }

  /// For the picture and the analysis; no line of the listing needs them.
  void report_singular_values(const Operations<Scalar>& ops, Trace& trace) const {
    std::vector<double> values =
        dense::svd(Entries::of(scaled_residual(ops, true)).matrix()).values;
    values.resize(width_, 0);
    trace.set({"singular", iterations_}, Entries::of(values.data(), width_, 1));
  }

  Deflation deflation_;
  Index width_, restart_, max_block_;
  double tolerance_, deflation_bar_;
  Columns<Scalar> X0_, E_;
  Basis<Scalar> V_, Z_;
  BlockLeastSquares<Scalar> small_;
  dense::Svd svd_;
  double worst_ = 0;
  double cycle_norm_ = 0;
  double first_norm_ = 0;
  Index j_ = 1;
  Index iterations_ = 0;
};

} // namespace krylov::algorithms
