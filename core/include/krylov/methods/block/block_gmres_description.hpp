// The descriptions of the four block methods, which block_gmres.hpp runs.
#pragma once

#include "krylov/methods/arnoldi/arnoldi_listing.hpp"
#include "krylov/methods/block/deflation.hpp"

namespace krylov {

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
       {"residual", 0, R"(R_0 = B - A X_0, \quad D = \mathrm{diag}(\|b_i\|))", "!left"},
       {"residual", 0, R"(R_0 = M^{-1}(B - A X_0), \quad D = \mathrm{diag}(\|M^{-1}b_i\|))",
        "left"},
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
       {"restart-residual", 2, R"(R_0 = B - A X_0)", drops ? "!left" : "restart !left"},
       {"restart-residual", 2, R"(R_0 = M^{-1}(B - A X_0))", drops ? "left" : "left restart"},
       {"restart-factor", 2, R"(V \Lambda = \mathrm{qr}(R_0), \ \ s = 0, \ \ j = 1)", restarts}},
      block_size_lines(deflation),
      {{"directions", 1, R"(Z_j = V_{:,\,s+1:s+k})", "!preconditioned"},
       {"directions", 1, R"(Z_j = M_j^{-1} V_{:,\,s+1:s+k})", "preconditioned"},
       {"product", 1, R"(S = A Z_j, \quad s \gets s + k)", "!left"},
       {"product", 1, R"(S = M^{-1} A Z_j, \quad s \gets s + k)", "left"},
       {"orthonormalise", 1, R"(V \gets \Orthonormal(V, S), \quad A Z = V H)", "!left"},
       {"orthonormalise", 1, R"(V \gets \Orthonormal(V, S), \quad M^{-1} A Z = V H)", "left"},
       {"minimise", 1, R"(Y = \arg\min \|\Lambda - H Y\|_F)"},
       {"combine", 0, R"(X = X_0 + Z Y)"},
       {"verify", 0, R"(\Check \|b_i - A x_i\| \le \mathrm{tol}\,\|b_i\|)"}},
  });
}

inline MethodDescription block_description(const std::string& name) {
  const Deflation deflation = deflation_of(name);
  std::vector<OptionSpec> options{
      real_option("deflationTolerance", 1, 0, 1e16),
      without_default(integer_option("maxBlock", 1, 1, limits::unknowns))};
  for (OptionSpec& option : options) option.unused = deflation == Deflation::never;
  options.insert(options.begin(), restart_option());

  std::vector<AdviceRule> advice;
  if (deflation == Deflation::always) advice = {recommended_when("!one-column", "several")};
  constexpr auto counter = Variable::Role::counter;
  return {
      .name = name,
      .like = deflation == Deflation::never ? "" : "block-gmres",
      .kind = MethodDescription::Kind::block,
      .options = options,
      .placement = placed::flexibly,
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
      .advice = advice,
  };
}

} // namespace krylov
