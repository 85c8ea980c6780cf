/** A stopping test that the method's own residual passes and the true residual does not. */

import type { CoreRun, Frame, Outline } from "../engine/core-types.ts";

export interface Unconfirmed {
  /** Whether another iteration, or the rest of this one, follows. */
  goesOn: boolean;
  cause: "gapByLeft" | "gapByVaryingM" | "gapByAsymmetry" | "gapByRounding";
}

/** Rounding alone is blamed only if the two residuals are equal in exact arithmetic. */
function causeOfGap(side: Outline["side"], warnings: CoreRun["warnings"]): Unconfirmed["cause"] {
  const warned = (...codes: string[]): boolean => warnings.some(({ code }) => codes.includes(code));
  if (side === "left") return "gapByLeft";
  if (warned("needs-fixed-preconditioner")) return "gapByVaryingM";
  return warned("needs-symmetric", "needs-hermitian") ? "gapByAsymmetry" : "gapByRounding";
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
  return { goesOn: frame.position !== stops.at(-1), cause: causeOfGap(side, warnings) };
}
