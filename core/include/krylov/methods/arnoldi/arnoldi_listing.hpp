// The options, variables and lines that the methods built on the Arnoldi process share.
#pragma once

#include "krylov/base/limits.hpp"
#include "krylov/iteration/description.hpp"

namespace krylov {

inline OptionSpec orthogonalization_option() {
  return word_option("orthogonalization", {"modified", "classical", "twice"});
}

inline std::vector<Line> arnoldi_lines() {
  constexpr std::string_view modified = "orthogonalization=modified";
  constexpr std::string_view classical = "!orthogonalization=modified";
  constexpr std::string_view twice = "orthogonalization=twice";
  return {
      right_solve_line("precondition", 1, R"(\hat q_k = M^{-1} q_k)"),
      {"product", 1, R"(w = A q_k)", "!preconditioned !left !right"},
      {"product", 1, R"(w = M^{-1} A q_k)", "left"},
      {"product", 1, R"(w = A \hat q_k)", "right"},
      {"precondition", 1, R"(z_k = M_k^{-1} q_k)", "preconditioned"},
      {"product", 1, R"(w = A z_k)", "preconditioned"},
      {"", 1, R"(\For i = 1, \dots, k)", modified},
      {"project", 2, R"(h_{ik} = (q_i, w))", modified},
      {"subtract", 2, R"(w \gets w - h_{ik}\, q_i)", modified},
      {"project-all", 1, R"(\bar H_{1:k,k} = Q_k^T w)", classical},
      {"subtract-all", 1, R"(w \gets w - Q_k \bar H_{1:k,k})", classical},
      {"again", 1, R"(d = Q_k^T w, \quad w \gets w - Q_k d)", twice},
      {"correct", 1, R"(\bar H_{1:k,k} \gets \bar H_{1:k,k} + d)", twice},
      {"length", 1, R"(h_{k+1,k} = \|w\|)"},
      {"next-vector", 1, R"(\If h_{k+1,k} \ne 0 \Then q_{k+1} = w / h_{k+1,k})"},
  };
}

inline OptionSpec restart_option() {
  return dimension_option("restart", std::nullopt, limits::unknowns);
}

inline std::vector<Variable> arnoldi_solver_variables() {
  return {{"k", "k", Variable::Role::counter},
          {"i", "i", Variable::Role::counter},
          {"x", "x"},
          {"r", "r"},
          {"q", "q"},
          {"q-hat", R"(\hat q)"},
          {"z", "z"},
          {"w", "w"},
          {"h", "h"},
          {"d", "d"},
          {"rho", R"(\rho)"},
          {"c", "c"},
          {"s", "s"},
          {"g", "g"},
          {"y", "y"},
          {"H", R"(\bar H)"},
          {"R", "R"}};
}

inline std::vector<Line> restart_lines() {
  return {{"restart-residual", 2, R"(r_0 = b - A x_0)", "restart !left"},
          {"restart-residual", 2, R"(r_0 = M^{-1}(b - A x_0))", "left restart"},
          {"restart-vector", 2, R"(g_1 = \|r_0\|, \ \ q_1 = r_0 / g_1, \ \ k = 1)", "restart"}};
}

inline std::vector<Line> old_rotation_lines() {
  return {{"copy", 1, R"(R_{:,k} = \bar H_{:,k})"},
          {"rotate", 1, R"(\For i = 1, \dots, k-1 \Then R_{:,k} \gets G_i R_{:,k})"}};
}

inline std::vector<Line> new_rotation_lines() {
  return {{"givens", 1, R"((c_k, s_k) = (R_{kk}, R_{k+1,k}) \,/\, \|R_{k:k+1,k}\|)"},
          {"eliminate", 1, R"(R_{:,k} \gets G_k R_{:,k})"},
          {"rotate-rhs", 1, R"(g_{k+1} = -s_k g_k, \quad g_k \gets c_k g_k)", "!complex"},
          {"rotate-rhs", 1, R"(g_{k+1} = -s_k g_k, \quad g_k \gets \bar c_k g_k)", "complex"}};
}

} // namespace krylov
