#pragma once

#include "krylov/running/solve.hpp"
#include "table.hpp"

#include <algorithm>

/// A solve: its problem, its progress, its result, and what it may be refused with.
namespace krylov::wasm {

void declare(Table<OptionValue> auto& table) { table.name("OptionValue"); }

void declare(Table<Details> auto& table) { table.name("Details"); }

struct Coded {
  std::string_view code;
  const Details& details;
};

void declare(Table<Coded> auto& table) {
  table.name("Coded",
             "A stable code, with the values that a catalogue needs to put it into words.");
  table.field("code", &Coded::code);
  table.field(
      "details", [](auto& coded) -> auto& { return coded.details; });
}

void declare(Table<Note> auto& table) {
  table.as([](auto& note) { return Coded{note.code.key(), note.details}; });
}

void declare(Table<Finding> auto& table) {
  table.as([](auto& finding) { return Coded{finding.code.key(), finding.details}; });
}

struct Status {
  std::string_view word;
};

void declare(Table<Status> auto& table) {
  table.name("Status");
  table.one_of(&Status::word, [] {
    std::vector<std::string_view> all;
    for (const ReasonInfo& reason : reasons) {
      if (std::count(all.begin(), all.end(), reason.status) == 0) all.push_back(reason.status);
    }
    return all;
  });
}

void declare(Table<Entries> auto& table) {
  table.name(
      "Output",
      "A matrix, column after column; if it is complex, real and imaginary parts alternate.");
  table.field("rows", &Entries::rows);
  table.field("columns", &Entries::columns);
  table.field("complex", &Entries::complex);
  table.field("entries", [](auto& entries) { return typed_array(entries.interleaved()); });
}

void declare(Table<Result> auto& table) {
  table.name("CoreRun", "The result of a solve, before its codes are put into words.");
  table.field("status", [](auto& run) { return Status{run.status()}; });
  table.field(
      "reason", [](auto& run) { return info_of(run.reason).key; },
      "A stable key that both catalogues explain.");
  table.field(
      "x", [](auto& run) { return typed_array(run.x.interleaved()); },
      "Always finite; columns one after another; if `complex`, real and imaginary parts "
      "alternate.");
  table.field("complex", [](auto& run) { return run.x.complex(); });
  table.field("iterations", &Result::iterations);
  table.field("products", [](auto& run) { return run.cost.products; });
  table.field(
      "innerProducts", [](auto& run) { return run.cost.inner_products; },
      "Of vectors as long as the problem's, norms included.");
  table.field(
      "vectors", [](auto& run) { return run.cost.vectors; },
      "The most such vectors that the method held at one time.");
  table.field("vectorBytes", &Result::vector_bytes, "The memory that those vectors take.");
  table.field("preconditionerBytes", &Result::preconditioner_bytes,
              "What M holds between its uses. A method that multiplies by A^H holds as much again "
              "for M^H.");
  table.field("productBound", &Result::product_bound,
              "The products that it needs at most in exact arithmetic, where it has such a bound.");
  table.field(
      "slowestColumn", &Result::slowest_column,
      "Of right-hand sides that were solved one at a time, the one that took most iterations.");
  table.field("outputs", &Result::outputs,
              "What the method computes beside x: `Q`, `W` and `H` of a process, `y` of BiCG's "
              "dual system.");
  table.field("trueResidual", &Result::true_residual,
              "norm(b - A x) / norm(b), recomputed; the worst column of a block.");
  table.field(
      "residuals", [](auto& run) { return std::span(run.history.residuals); },
      "The method's own relative residual: the start, then one an iteration.");
  table.field(
      "productCounts", [](auto& run) { return std::span(run.history.products); },
      "The products used up to each entry of `residuals`.");
  table.field(
      "trueResiduals", [](auto& run) { return std::span(run.history.true_residuals); },
      "The true residual at each entry of `residuals`. Empty without `diagnostics`.");
  table.field(
      "errors", [](auto& run) { return std::span(run.history.errors); },
      "norm(x - x*) / norm(x*) likewise. Empty also where the solution is not known, or not "
      "unique.");
  table.field("options", &Result::options, "The method's options as they were used.");
  table.field("warnings", &Result::notes);
  table.field("findings", &Result::findings, "What is known of the cause, if it did not converge.");
}

void declare(Table<Description> auto& table) {
  table.name("Description");
  table.field("rows", &Description::rows);
  table.field("columns", &Description::columns);
  table.field("nonzeros", &Description::nonzeros, "Stored zeros are not counted.");
  table.field("rhsColumns", &Description::rhs_columns);
  table.field("complex", &Description::complex);
  table.field("symmetric", &Description::symmetric,
              "Equal to its transpose; `hermitian`, to its conjugate transpose.");
  table.field("hermitian", &Description::hermitian);
  table.field("mirroredUpToRounding", &Description::mirrored_up_to_rounding,
              "It is symmetric or Hermitian, but only up to rounding.");
  table.field("solutionKnown", &Description::solution_known);
  table.field("frobeniusNorm", &Description::frobenius_norm);
  table.field("rhsNorm", &Description::rhs_norm);
}

void declare(Table<Progress> auto& table) {
  table.name("Progress");
  table.field("iterations", &Progress::iterations);
  table.field("products", &Progress::products);
  table.field("residual", &Progress::residual);
}

} // namespace krylov::wasm
