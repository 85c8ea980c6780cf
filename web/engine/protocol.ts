/** The messages between the client and the service, wherever the service runs. */

import type { Outcome } from "./core.ts";
import type { CoreProblem, CoreRequest, CoreRun, Frame, Outline } from "./core-types.ts";
import type { Description, Progress } from "./types.ts";

export type Call =
  | { op: "describe"; problem: CoreProblem }
  | { op: "solve"; request: CoreRequest; diagnostics: boolean }
  /** The id of this call names the stepper from then on. */
  | { op: "open"; request: CoreRequest }
  | { op: "frame"; stepper: number; position: number };

export interface Answers {
  describe: Description;
  solve: CoreRun;
  open: Outline;
  frame: Frame;
}

/** "drop" cancels the call `id`, or closes the stepper that it opened. */
export type ToService = { id: number } & (Call | { op: "drop" });

export type FromService = { id: number } & (Outcome<unknown> | { progress: Progress });
