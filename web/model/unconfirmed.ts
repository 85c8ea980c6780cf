/** A stopping test that the method's own residual passes and the true residual does not. */

import type { CoreRun, Frame, Outline } from "../engine/core-types.ts";

export interface Unconfirmed {
  /** Whether another iteration, or the rest of this one, follows. */
  goesOn: boolean;
  cause: "gapByLeft" | "gapByVaryingM" | "gapByRounding";
}

export function unconfirmedAt(
  frame: Pick<Frame, "line" | "position" | "variables">,
  { side, stops }: Pick<Outline, "side" | "stops">,
  { warnings }: Pick<CoreRun, "warnings">,
): Unconfirmed | undefined {
  const [estimate, actual, tolerance] = ["estimate", "true", "tolerance"].map((name) =>
    frame.variables.find((variable) => variable.name === name),
  );
  const isTest = frame.line === "test" || frame.line === "half-test";
  if (!isTest || !actual?.changed || !tolerance) return undefined;
  // A test within an iteration reports no estimate, and a true residual only if its own has passed.
  const passed = !estimate?.changed || estimate.norm <= tolerance.norm;
  if (!passed || actual.norm <= tolerance.norm) return undefined;
  const varies = warnings.some(({ code }) => code === "needs-fixed-preconditioner");
  return {
    goesOn: frame.position !== stops.at(-1),
    cause: side === "left" ? "gapByLeft" : varies ? "gapByVaryingM" : "gapByRounding",
  };
}
