import type { CoreRun } from "../engine/core-types.ts";

/** The status, but a process that did what it was asked has not hit a limit in a reader's eyes. */
export function outcomeOf({ status, reason }: CoreRun): string {
  return reason === "steps-done" || reason === "invariant-subspace" ? "finished" : status;
}
