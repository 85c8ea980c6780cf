/** What the scripts for Python and for MATLAB share. */

import type { CoreRun } from "../../engine/core-types.ts";
import type { System } from "../../engine/inspection-types.ts";
import type { Choice } from "../../engine/types.ts";

export interface ScriptRun {
  name: string;
  method: string;
  preconditioner: Choice | undefined;
  run: CoreRun;
}

export interface Script {
  system: System;
  tolerance: number;
  /** The tolerance is relative to the first residual, and not to b. */
  relativeToStart?: boolean;
  runs: ScriptRun[];
}

const mostInScript = 20_000;

/** A larger system is read from the Matrix Market files beside the script. */
export function fitsInScript(nonzeros: number, entriesOfB: number): boolean {
  return nonzeros + entriesOfB <= mostInScript;
}

export function isInline({ matrix, rhs }: System): boolean {
  return fitsInScript(matrix.indices.length, rhs.rows * rhs.columns);
}

/** Lines of at most about 90 characters. */
export function numberLines(numbers: ArrayLike<number>): string[] {
  return (
    Array.from(numbers)
      .join(", ")
      .match(/\S.{0,85}(?:,|$)/g) ?? []
  );
}

/** Whether the method is the plain one that other libraries have too. */
export function isStandard({ method, run: { options } }: ScriptRun): boolean {
  if (method === "bicg") return options.shadow === "r0" && options.dual === undefined;
  return ["cg", "minres", "bicgstab", "gmres"].includes(method);
}

export function sideOf({
  method,
  preconditioner,
}: ScriptRun): "none" | "inside" | "left" | "right" {
  if (!preconditioner) return "none";
  if (method === "cg" || method === "minres") return "inside";
  return preconditioner.side === "left" ? "left" : "right";
}

/** The lab's own limit if it ended the run; otherwise enough to allow for other rounding. */
export function limitsOf(
  { run }: ScriptRun,
  unknowns: number,
): { iterations: number; restart: number; cycles: number } {
  const iterations = Math.max(run.status === "limit" ? run.iterations : 2 * run.iterations + 20, 1);
  const restart = Math.min(Number(run.options.restart ?? iterations), unknowns);
  return { iterations, restart, cycles: run.options.restart ? Math.ceil(iterations / restart) : 1 };
}

export const relaxationOf = ({ omega }: Choice): number => (typeof omega === "number" ? omega : 1);
