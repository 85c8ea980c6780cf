// The listing and the theory of the four block methods, which block_gmres.hpp runs.
#pragma once

#include "krylov/analysis/evidence.hpp"
#include "krylov/dense.hpp"
#include "krylov/parts/arnoldi_solver.hpp"

namespace krylov {

/// When a block method narrows its block to the directions that have not converged.
enum class Deflation { never, after_first_iteration, at_restart, always };

inline Deflation deflation_of(std::string_view method) {
  if (method == "bgmres-r") return Deflation::after_first_iteration;
  if (method == "bfgmresd") return Deflation::at_restart;
  return method == "dmbr" ? Deflation::always : Deflation::never;
}

inline std::optional<Reading> read_block_factors(const Evidence& run) {
  const auto R = run.block("R");
  const auto lambda = run.block("Lambda");
  if (!R || !lambda || run.last_line() == "restart-residual") return std::nullopt;
  dense::Matrix V(R->rows(), lambda->rows());
  for (Index j = 0; j < V.cols(); ++j) V.col(j) = *run.vector("v", j + 1);
  return Reading{{},
                 Entries::of(dense::Matrix(*R - dense::product(V, *lambda))).norm(),
                 0,
                 Entries::of(*R).norm()};
}

/// The singular value that came nearest to rising in the last iteration.
inline std::optional<Reading> read_singular_values(const Evidence& run) {
  const Index k = run.iteration();
  const auto now = run.vector("singular", k);
  const auto before = run.vector("singular", k - 1);
  if (!now || !before) return std::nullopt;
  std::optional<Reading> nearest;
  const auto rise = [](const Reading& pair) {
    return (pair.left.real() - pair.right) / pair.scale;
  };
  for (Index i = 0; i < now->size(); ++i) {
    const double old = (*before)[i].real();
    const Reading pair{{i + 1, k, k - 1}, (*now)[i], old, run.above_noise(old)};
    if (!nearest || rise(pair) > rise(*nearest)) nearest = pair;
  }
  return nearest;
}

inline std::vector<Line> deflation_lines(int depth) {
  return {
      {"svd", depth, R"(U \Sigma W^T = (\Lambda - H Y)\, D^{-1})"},
      {"count", depth, R"(k = \max(1, \#\{\sigma_i \ge \varepsilon\,\mathrm{tol}\}))", "!maxBlock"},
      {"count", depth,
       R"(k = \min(k_{\max}, \max(1, \#\{\sigma_i \ge \varepsilon\,\mathrm{tol}\})))", "maxBlock"},
      {"turn", depth, R"(Q = \mathrm{qr}(U_{s+1:,\,1:k}), \ \ F = \mathrm{diag}(I_s, Q))"},
      {"rotate", depth, R"(V \gets V F, \ \ H \gets F^T H, \ \ \Lambda \gets F^T \Lambda)"}};
}

inline std::vector<Line> block_size_lines(Deflation deflation) {
  const Line whole{"whole", 1, R"(k = p)"};
  switch (deflation) {
  case Deflation::never:
    return {whole};
  case Deflation::after_first_iteration:
    return joined(
        {{{"whole", 1, R"(\If j = 1 \Then k = p)"}, {"", 1, R"(\Else)"}}, deflation_lines(2)});
  case Deflation::at_restart:
    return joined(
        {{{"", 1, R"(\If j = 1)"}},
         deflation_lines(2),
         {{"drop", 2,
           R"(E = V_{:,\,k+1:} \Lambda_{k+1:,\,:}, \ \ V \gets V_{:,\,1:k}, \ \ \Lambda \gets \Lambda_{1:k,\,:})"},
          {"whole", 1, R"(\Else \Then k = p)"}}});
  case Deflation::always:
    break;
  }
  return deflation_lines(1);
}

inline std::vector<Line> block_listing(Deflation deflation) {
  const bool drops = deflation == Deflation::at_restart;
  const std::string_view restarts = drops ? "" : "restart";
  return joined({
      {{"given", 0, R"(\Given A,\ B,\ X_0,\ \mathrm{tol})"},
       {"residual", 0, R"(R_0 = B - A X_0, \quad D = \mathrm{diag}(\|b_i\|))"},
       {"factor", 0, R"(V \Lambda = \mathrm{qr}(R_0), \quad s = 0)"},
       {"test", 0,
        drops
            ? R"(\For j = 1, 2, \dots \While \max_i \|(E + V(\Lambda - H Y))\, e_i\| / d_i > \mathrm{tol})"
            : R"(\For j = 1, 2, \dots \While \max_i \|(\Lambda - H Y)\, e_i\| / d_i > \mathrm{tol})"}},
      drops
          ? std::vector<Line>{{"", 1,
                               R"(\If j > m \Or \|(\Lambda - H Y) D^{-1}\|_F \le \mathrm{tol} / 2)",
                               "restart"},
                              {"", 1, R"(\If \|(\Lambda - H Y) D^{-1}\|_F \le \mathrm{tol} / 2)",
                               "!restart"}}
          : std::vector<Line>{{"", 1, R"(\If j > m)", "restart"}},
      {{"restart-move", 2, R"(X_0 \gets X_0 + Z Y)", restarts},
       {"restart-residual", 2, R"(R_0 = B - A X_0)", restarts},
       {"restart-factor", 2, R"(V \Lambda = \mathrm{qr}(R_0), \ \ s = 0, \ \ j = 1)", restarts}},
      block_size_lines(deflation),
      {{"directions", 1, R"(Z_j = V_{:,\,s+1:s+k})", "!preconditioned"},
       {"directions", 1, R"(Z_j = M_j^{-1} V_{:,\,s+1:s+k})", "preconditioned"},
       {"product", 1, R"(S = A Z_j, \quad s \gets s + k)"},
       {"orthonormalise", 1, R"(V \gets \Orthonormal(V, S), \quad A Z = V H)"},
       {"minimise", 1, R"(Y = \arg\min \|\Lambda - H Y\|_F)"},
       {"combine", 0, R"(X = X_0 + Z Y)"},
       {"verify", 0, R"(\Check \|b_i - A x_i\| \le \mathrm{tol}\,\|b_i\|)"}},
  });
}

inline MethodInfo block_info(const std::string& name) {
  const Deflation deflation = deflation_of(name);
  std::vector<OptionSpec> options{
      real_option("deflationTolerance", 1, 0, 1e16),
      without_default(integer_option("maxBlock", 1, 1, limits::unknowns))};
  for (OptionSpec& option : options) option.unused = deflation == Deflation::never;
  options.insert(options.begin(), restart_option());

  std::vector<Identity> identities{theory::same_residual(
      "block-as-gmres", {.label = "GMRES",
                         .twin =
                             [](const Settings& own) {
                               Choice gmres{"gmres", {{"flexible", true}}};
                               if (own.has("restart")) {
                                 gmres.options["restart"] = own.real("restart");
                               }
                               return gmres;
                             },
                         .when = "one-column"})};
  if (deflation != Deflation::at_restart) {
    identities.push_back({"block-factors", Identity::Relation::zero, R"(\|R_0 - V \Lambda\|)", "",
                          read_block_factors});
    identities.push_back({"singular-values-fall", Identity::Relation::at_most,
                          R"(\sigma_{\I}^{(\J)})", R"(\sigma_{\I}^{(\K)})", read_singular_values});
  }
  constexpr auto counter = Variable::Role::counter;
  return {.name = name,
          .like = deflation == Deflation::never ? "" : "block-gmres",
          .kind = MethodInfo::Kind::block,
          .options = options,
          .placement = inside_unless_left,
          .flexible = true,
          .picture = "block",
          .variables = {{"j", "j", counter},
                        {"s", "s", counter},
                        {"p", "p", counter},
                        {"k", "k", counter},
                        {"b", "B"},
                        {"x", "X"},
                        {"R", "R"},
                        {"sigma", R"(\sigma)"},
                        {"Q", "Q"},
                        {"E", "E"},
                        {"Z", "Z"},
                        {"S", "S"},
                        {"Lambda", R"(\Lambda)"},
                        {"H", "H"},
                        {"Y", "Y"}},
          .listing = block_listing(deflation),
          .theory = {.keeps = {"v", "R", "Lambda", "singular"},
                     .pairings = {{"orthonormal-basis", "v", "v", Pairing::Weight::none,
                                   R"((v_{\I}, v_{\J}))"}},
                     .identities = identities,
                     .views = {"singular-values"}}};
}

} // namespace krylov
