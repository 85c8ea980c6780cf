#include "krylov/analysis/views.hpp"
#include "to_js.hpp"

namespace krylov::wasm {

val convert(const Condition& condition, To) {
  return object({{"value", condition.value},
                 {"kind", word(condition.kind, {"exact", "estimate", "at-least"})}});
}

val convert(const views::Checked& checked, To) {
  return object({{"identity", checked.identity},
                 {"id", checked.id},
                 {"indices", checked.reading.indices},
                 {"left", checked.reading.left},
                 {"right", checked.reading.right},
                 {"defect", checked.defect},
                 {"holds", checked.holds}});
}

val convert(const views::Spectrum& view, To) {
  return object({{"eigenvalues", view.eigenvalues},
                 {"preconditioned", view.preconditioned},
                 {"largestOrder", view.largest_order},
                 {"hermitian", view.hermitian},
                 {"hasPreconditioned", view.has_preconditioned},
                 {"source", word(view.source, {"none", "reported", "coefficients", "reference"})},
                 {"ritz", view.ritz},
                 {"harmonic", view.harmonic}});
}

val convert(const views::Polynomial& view, To) {
  return object({{"roots", view.roots},
                 {"eigenvalues", view.eigenvalues},
                 {"ofCycle", view.of_cycle},
                 {"from", Point{view.from.real(), view.from.imag()}},
                 {"to", Point{view.to.real(), view.to.imag()}},
                 {"curve", view.curve},
                 {"atEigenvalues", view.at_eigenvalues},
                 {"uncertain", view.uncertain},
                 {"plane", view.plane}});
}

val convert(const views::MatrixFacts& view, To) {
  return object({{"description", view.description},
                 {"pattern", view.pattern},
                 {"condition", view.condition},
                 {"preconditioned", view.preconditioned}});
}

val convert(const views::Bounds& view, To) {
  return object({{"condition", view.condition},
                 {"errors", float64_array(view.errors)},
                 {"descent", float64_array(view.descent)},
                 {"chebyshev", float64_array(view.chebyshev)}});
}

val convert(const views::HeatMap& map, To) {
  return object({{"pairing", map.pairing},
                 {"id", map.id},
                 {"rows", map.rows},
                 {"columns", map.columns},
                 {"cosines", float64_array(map.cosines)}});
}

val convert(const views::Spaces& view, To) {
  return object({{"dimensions", view.dimensions}, {"distance", view.distance}});
}

val convert(const views::SingularValues& view, To) {
  return object({{"values", view.values}, {"blockSizes", view.block_sizes}});
}

val view_to_js(Inquiry& inquiry, const std::string& name, const std::function<Evidence()>& moment) {
  if (name == "identities") return to_js(views::identities(moment()));
  const std::vector<std::string_view> offered = views::offered(inquiry.plan());
  if (std::find(offered.begin(), offered.end(), name) == offered.end()) {
    std::string known = "identities";
    for (const std::string_view other : offered) known.append(", ").append(other);
    throw Error("no-such-view", {{"name", name}, {"known", known}});
  }
  if (name == "spectrum") return to_js(views::spectrum(moment()));
  if (name == "polynomial") return to_js(views::polynomial(moment()));
  if (name == "bounds") return to_js(views::bounds(inquiry));
  if (name == "orthogonality") return to_js(views::orthogonality(moment()));
  if (name == "spaces") return to_js(views::spaces(moment()));
  if (name == "singular-values") return to_js(views::singular_values(inquiry));
  return to_js(views::matrix(inquiry));
}

} // namespace krylov::wasm
