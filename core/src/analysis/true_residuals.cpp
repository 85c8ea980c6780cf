#include "krylov/analysis/true_residuals.hpp"

#include "krylov/algebra/dense.hpp"
#include "krylov/algebra/random.hpp"

namespace krylov {
namespace {

/// Entry by entry, since the reciprocal of a tiny length would overflow.
Vector<Complex> divided(Vector<Complex> v, double length) {
  for (Complex& entry : v) entry /= length;
  return v;
}

Vector<Complex> jittered(Vector<Complex> v, const Vector<Complex>& jitter) {
  for (Index i = 0; i < v.size(); ++i) v[i] *= jitter[i].real();
  return v;
}

} // namespace

TrueResiduals::TrueResiduals(Plan plan, Index column)
    : plan_(std::move(plan)), run_(plan_.run(column)),
      rhs_(plan_.problem().rhs.some_columns(column, plan_.problem().rhs.columns() / plan_.runs())),
      jitter_(vector_cast<Complex>(
          Random(1).vector<double>(std::max(rhs_.rows(), plan_.problem().matrix.columns())))) {
  choose_references();
}

Vector<Complex> TrueResiduals::on_its_side(const Vector<Complex>& r) const {
  return plan_.placement().side == PreconditionerSide::left ? plan_.operators().precondition(r) : r;
}

void TrueResiduals::choose_references() {
  const Entries first = run_.systems().residual(run_.solution());
  const auto or_one = [](double length) { return length > 0 ? length : 1; };
  for (Index j = 0; j < rhs_.columns(); ++j) {
    Vector<Complex> b = rhs_.column<Complex>(j);
    if (kernels::norm(b) == 0 || plan_.facts().hold("relative-to-start")) {
      b = first.column<Complex>(j);
    }
    const double length = or_one(kernels::norm(b));
    references_.emplace_back(length, or_one(kernels::norm(on_its_side(divided(b, length)))));
  }
}

void TrueResiduals::measure() {
  const SystemSet& systems = run_.systems();
  const Entries X = run_.solution();
  Columns<Complex> shaken;
  for (Index j = 0; j < X.columns(); ++j) shaken.push_back(jittered(X.column<Complex>(j), jitter_));
  const Entries R = systems.residual(X);
  const Entries shaken_R = systems.residual(Entries::of(shaken));

  TrueResidual now;
  Columns<Complex> scaled;
  double terms = 0; // the size of what cancels in A x
  for (Index j = 0; j < R.columns(); ++j) {
    const auto [length, preconditioned_length] = references_[j];
    const Vector<Complex> r = divided(R.column<Complex>(j), length);
    scaled.push_back(divided(on_its_side(r), preconditioned_length));
    now.plain_norm = worse(now.plain_norm, kernels::norm(r));
    now.norm = worse(now.norm, kernels::norm(scaled.back()));
    const Vector<Complex> image =
        divided(shaken_R.column<Complex>(j) - rhs_.column<Complex>(j), length);
    terms =
        worse(terms, kernels::norm(on_its_side(jittered(image, jitter_))) / preconditioned_length);
  }
  now.noise = systems.rounding() * (100 * std::max(now.norm, 1.0) + 16 * terms);
  if (residuals_.empty()) {
    first_estimate_ = run_.estimate();
  } else {
    now.noise = std::max(now.noise, residuals_.back().noise);
    now.collapsed = now.norm <= std::sqrt(systems.rounding()) * residuals_.back().norm;
    const double believed = run_.estimate() / first_estimate_ * residuals_.front().norm;
    now.drifted = std::abs(believed - now.norm) > 0.1 * now.norm;
  }
  if (plan_.description().kind == MethodDescription::Kind::block && std::isfinite(now.norm)) {
    now.singular_values = dense::singular_values(Entries::of(scaled).matrix());
  }
  residuals_.push_back(std::move(now));
}

std::optional<TrueResidual> TrueResiduals::at(Index iteration) {
  if (iteration < 0) return std::nullopt;
  const auto unknowns = static_cast<double>(plan_.problem().matrix.columns());
  while (std::ssize(residuals_) <= iteration) {
    const Cost cost = run_.cost();
    const auto passes = static_cast<double>(cost.inner_products + 4 * cost.products);
    if (run_.finished() || passes * unknowns > limits::analysis_work) return std::nullopt;
    run_.step();
    const bool overflowed = run_.finished() && run_.reason() == Reason::overflow;
    if (!overflowed && std::ssize(residuals_) == run_.iterations()) measure();
  }
  return residuals_[iteration];
}

} // namespace krylov
