// Biconjugate gradients: two-sided Lanczos written as CG. Lanczos, 1952; Fletcher, 1976. Its shadow
// vectors are the residuals of a dual system A^H y = c, which it can solve on the way.
#pragma once

#include "krylov/algebra/random.hpp"
#include "krylov/iteration/algorithm.hpp"

namespace krylov::algorithms {

template <class Scalar> struct Bicg {
  using Wide = WideOf<Scalar>;

  Vector<Scalar> x, r, p, w, store;
  Vector<Scalar> y, shadow, shadow_p, shadow_w; // their counterparts for A^H
  std::shared_ptr<const System<Scalar>> dual;
  Scalar rho = 0;
  RealOf<Scalar> r_squared = 0;
  Index k = 0;

  explicit Bicg(const Operations<Scalar>& ops) {
    if (ops.settings().has("dual")) {
      const SystemForm form{.M_in_lines = ops.system().form().M_in_lines};
      dual = std::make_shared<System<Scalar>>(ops.system().A().adjoint(), chosen(ops, "dual"),
                                              Vector<Wide>::Zero(ops.system().size()), form);
      y = dual->start();
    } else if (!ops.settings().is("shadow", "r0")) {
      shadow = vector_cast<Scalar>(chosen(ops, "shadow"));
    }
  }

  void start(Operations<Scalar>& ops, Trace& trace) {
    x = ops.x0();
    r = ops.first_residual(); // r = b - A x, or M^-1 (b - A x) if M is on the left
    r_squared = ops.squared_norm(r);
    trace.set({"r", 0}, r).line("residual");

    if (dual) {
      shadow = dual->rhs(); // c, or M^-H c if M is on the right
      ops.adjoint().precondition_left(shadow);
      trace.set({"y", 0}, y);
    }
    if (shadow.size() == 0) shadow = r;
    trace.set({"shadow", 0}, shadow).line("shadow");

    p = r;
    shadow_p = shadow;
    rho = ops.dot(shadow, r);
    trace.set({"p", 0}, p)
        .set({"shadow-p", 0}, shadow_p)
        .set({"rho", 0}, rho)
        .line("first-direction");
    trace.set({"k"}, k);
  }

  Step iterate(Operations<Scalar>& ops, Trace& trace) {
    if (vanishes(rho, norm(shadow) * residual_norm())) {
      return Step::breakdown(Reason::shadow_orthogonal);
    }

    // The conjugate transpose has M^H on the other side, so only one of these two solves is made.
    Operations<Scalar> adjoint = ops.adjoint();
    const auto& p_hat = ops.precondition_right(p, store); // M^-1 p, or p
    const auto& shadow_hat =
        adjoint.precondition_right(shadow_p, store); // M^-H shadow_p, or shadow_p
    if (ops.M_on_left()) trace.set({"shadow-hat", k}, shadow_hat);
    if (ops.M_on_right()) trace.set({"p-hat", k}, p_hat);
    if (ops.M_on_left() || ops.M_on_right()) trace.line("precondition");

    ops.multiply_by_A(p_hat, w);                 // w = A p_hat
    ops.precondition_left(w);                    // w = M^-1 w if M is on the left
    adjoint.multiply_by_A(shadow_hat, shadow_w); // shadow_w = A^H shadow_hat
    adjoint.precondition_left(shadow_w);         // shadow_w = M^-H shadow_w if M is on the right
    trace.set({"w", k}, w).set({"shadow-w", k}, shadow_w).line("products");

    const Scalar pivot = ops.dot(shadow_p, w);
    if (vanishes(pivot, norm(shadow_p) * norm(w))) {
      return Step::breakdown(Reason::pivot_vanished);
    }
    const Scalar alpha = rho / pivot; // makes the new r orthogonal to the shadow residual
    trace.set({"alpha", k}, alpha).line("alpha");

    add_scaled(x, alpha, p_hat); // x += alpha p_hat
    trace.set({"x", k + 1}, x).line("move");
    if (dual) {
      add_scaled(y, conj(alpha), shadow_hat); // y += conj(alpha) shadow_hat
      trace.set({"y", k + 1}, y).line("dual-move");
    }

    r_squared = ops.update(r, -alpha, w); // r -= alpha w
    trace.set({"r", k + 1}, r).line("update");
    add_scaled(shadow, -conj(alpha), shadow_w); // shadow -= conj(alpha) shadow_w
    trace.set({"shadow", k + 1}, shadow).line("shadow-update");

    const Scalar previous_rho = std::exchange(rho, ops.dot(shadow, r));
    const Scalar beta = rho / previous_rho;
    trace.set({"rho", k + 1}, rho).set({"beta", k}, beta).line("beta");

    scale_and_add(p, beta, r); // p = r + beta p
    trace.set({"p", k + 1}, p).line("direction");
    scale_and_add(shadow_p, conj(beta), shadow); // shadow_p = shadow + conj(beta) shadow_p
    trace.set({"shadow-p", k + 1}, shadow_p).line("shadow-direction");

    trace.set({"k"}, ++k);
    return {};
  }

  static Vector<Wide> chosen(const Operations<Scalar>& ops, const std::string& option) {
    const Index n = ops.system().size();
    if (ops.settings().is(option, "ones")) return Vector<Wide>::Ones(n);
    if (ops.settings().is(option, "random")) {
      return Random(ops.settings().seed()).template vector<Wide>(n);
    }
    return ops.given(option).template column<Wide>(0);
  }

  [[nodiscard]] RealOf<Scalar> residual_norm() const { return std::sqrt(r_squared); }
  static Index next_products() { return 2; }
  [[nodiscard]] Index stored_vectors(const Operations<Scalar>&) const { return dual ? 8 : 7; }

  [[nodiscard]] DualResiduals dual_residuals() const {
    if (!dual) return {};
    return {dual->relative(norm(shadow)), dual->true_residual(dual->solution(y))};
  }

  [[nodiscard]] Outputs outputs(const Operations<Scalar>&) const {
    if (!dual) return {};
    const double residual = dual_residuals().actual;
    return {{"y", Entries::of(dual->solution(y))}, {"dualResidual", Entries::of(&residual, 1, 1)}};
  }
};

} // namespace krylov::algorithms
