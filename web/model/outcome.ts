import type { CoreRun } from "../engine/core-types.ts";

/**
 * The status as a reader is shown it. A process that did what it was asked has not hit a limit, and
 * a method that could have gone on has not broken down.
 */
export function outcomeOf({ status, reason, findings }: CoreRun): string {
  if (findings.some(({ code }) => code === "stopped-by-choice")) return "stopped";
  return reason === "steps-done" || reason === "invariant-subspace" ? "finished" : status;
}
