/** The changes that might cure a run, given what the core has found. */

import type { CoreRun } from "./core-types.ts";
import type { Inspection } from "./inspection-types.ts";
import type { Coded, Details, Experiment, MethodChoice, RemedyKind } from "./types.ts";

/** A run, or the refusal of its preconditioner. */
export type Outcome = CoreRun | Coded;

export interface Candidate {
  kind: RemedyKind;
  details: Details;
  experiment: Experiment;
  /** A finding points to it, so it is worth offering even if there is no time to try it. */
  indicated: boolean;
}

const isRun = (outcome: Outcome): outcome is CoreRun => "reason" in outcome;

/** Its reason, findings and warnings. */
export function codesOf(outcome: Outcome): Set<string> {
  if (!isRun(outcome)) return new Set([outcome.code, String(outcome.details.finding)]);
  const { reason, findings, warnings } = outcome;
  return new Set([reason, ...[...findings, ...warnings].map(({ code }) => code)]);
}

export function hasFailed(outcome: Outcome): boolean {
  if (!isRun(outcome)) return outcome.details.finding !== undefined;
  return (
    outcome.status !== "converged" && !["steps-done", "invariant-subspace"].includes(outcome.reason)
  );
}

export function needsRemedy(outcome: Outcome): boolean {
  const codes = codesOf(outcome);
  return hasFailed(outcome) || codes.has("rows-add-to-zero") || codes.has("rows-hide-error");
}

/** One method on one system, and what became of it. */
interface Case {
  experiment: Experiment & { method: MethodChoice };
  run: CoreRun | undefined;
  facts: Inspection;
  said(...codes: string[]): boolean;
  offer(
    kind: RemedyKind,
    changes: Partial<Experiment>,
    indicated: boolean,
    details?: Details,
  ): void;
}

function changeTheSystem({ experiment: { problem }, facts, said, offer }: Case): void {
  if (said("rows-add-to-zero"))
    offer("consistent-rhs", { problem: { ...problem, rhs: { name: "consistent" } } }, true);
  if (facts.definiteness?.kind === "negative") {
    const indicated = said("negative-definite");
    offer("negate", { problem: { ...problem, negate: !problem.negate } }, indicated);
  }
  const uneven = said(
    "jacobi-scaling-helps",
    "row-scaling-helps",
    "rows-differ",
    "rows-hide-error",
  );
  if (!uneven || problem.scaleRows) return;
  const scaled = { ...problem, scaleRows: true };
  offer("scale-rows", { problem: scaled }, !facts.description.hermitian);
  // Scaling the rows ends any symmetry.
  const general = { problem: scaled, method: { name: "gmres" } };
  offer("scale-rows-and-method", general, false, { method: "gmres" });
}

function changeTheRun({ experiment, run, said, offer }: Case): void {
  if (!run || said("inconsistent", "no-solution", "least-squares-only")) return;
  const atRounding = said("accuracy-reached", "at-rounding-level");
  const ranOut = said("iteration-limit", "product-limit");
  // Against r0, a new start would be asked for a smaller residual than the old one was.
  const fixedTarget = experiment.relativeTo !== "r0" && !said("relative-to-start");
  if (ranOut && !atRounding) {
    const maxIterations = Math.min(Math.max(10 * run.iterations, 1000), 1e6);
    offer("more-iterations", { maxIterations, maxProducts: undefined }, false, { maxIterations });
  } else if (fixedTarget && run.iterations > 0 && run.trueResidual < 1 && !ranOut) {
    offer("restart", { x0: Array.from(run.x) }, said("residual-peak"));
  }
  if (experiment.precision === "single")
    offer("double-precision", { precision: undefined }, atRounding);
  if (atRounding && run.trueResidual < 1e-3) {
    const tolerance = Number(`1e${Math.ceil(Math.log10(2 * run.trueResidual))}`);
    offer("larger-tolerance", { tolerance }, true, { tolerance });
  }
}

function changeThePreconditioner({ experiment: { preconditioner }, said, offer }: Case): void {
  if (said("dropped-fill"))
    offer("other-preconditioner", { preconditioner: { name: "ssor" } }, true, { name: "ssor" });
  if (!preconditioner && said("jacobi-scaling-helps", "column-scaling-helps"))
    offer("other-preconditioner", { preconditioner: { name: "jacobi" } }, false, {
      name: "jacobi",
    });
  if (preconditioner && !said("preconditioner-unused")) {
    const blamed = said(
      "preconditioner-singular",
      "preconditioner-harms",
      "zero-pivot",
      "preconditioner-varies",
    );
    offer("no-preconditioner", { preconditioner: undefined }, blamed);
  }
}

function changeTheMethod({ experiment: { method }, facts, said, offer }: Case): void {
  const use = (name: string, changes: Partial<Experiment>, indicated: boolean): void => {
    const kind =
      name === "cgnr" && said("inconsistent", "no-solution") ? "least-squares" : "method";
    if (name !== method.name)
      offer(kind, { method: { name }, ...changes }, indicated, { method: name });
  };
  if (said("inconsistent", "no-solution", "least-squares-only")) {
    if (!said("least-squares")) use("cgnr", { preconditioner: undefined }, true);
    return;
  }
  if (method.restart != null && said("restart-stalled", "iteration-limit", "product-limit"))
    offer("no-restarts", { method: { ...method, restart: undefined } }, false);
  const verdictOn = (name: string): string | undefined =>
    facts.advice.find((advice) => advice.method === name)?.verdict;
  const wasUnsuitable = verdictOn(method.name) === "unsuitable";
  for (const { method: name, verdict } of facts.advice) {
    if (verdict === "recommended")
      use(name, {}, wasUnsuitable && !said("negative-pivot", "zero-pivot"));
  }
  if (verdictOn("gmres") === "possible") use("gmres", {}, false);
  if (method.name === "cg" && said("stopped-by-choice"))
    offer("go-on", { method: { ...method, indefinite: true } }, false);
}

/** For an experiment with one method. The likeliest come first. */
export function candidatesFor(
  experiment: Case["experiment"],
  outcome: Outcome,
  facts: Inspection,
): Candidate[] {
  const codes = codesOf(outcome);
  const candidates: Candidate[] = [];
  const given: Case = {
    experiment,
    facts,
    run: isRun(outcome) ? outcome : undefined,
    said: (...some) => some.some((code) => codes.has(code)),
    offer: (kind, changes, indicated, details = {}) =>
      void candidates.push({ kind, details, indicated, experiment: { ...experiment, ...changes } }),
  };
  changeTheSystem(given);
  if (!hasFailed(outcome)) return candidates.filter(({ kind }) => kind !== "negate");
  for (const change of [changeTheRun, changeThePreconditioner, changeTheMethod]) change(given);
  return candidates;
}
