/**
 * What the core takes, as wasm/from_js.cpp reads it, and the generated types of what it gives.
 * A `LongInput` has become its array by the time the core sees it.
 */

import type { LongInput } from "./long-input.ts";
import type { OptionValue } from "./run-types.ts";

export type * from "./frame-types.ts";
export type * from "./registry-types.ts";
export type { CoreRun } from "./run-types.ts";

export type OptionValues = Record<string, OptionValue>;

export interface CoreChoice {
  name: string;
  options: OptionValues;
}

/** A dense matrix, row by row. */
export interface Table {
  rows: number;
  columns: number;
  entries: Float64Array | LongInput;
}

export interface CoreFile {
  bytes: Uint8Array | LongInput;
  readAs: string[];
}

export type CoreMatrix = CoreFile | Table;
export type CoreColumns = CoreMatrix | CoreChoice;
export type CoreProblem = (CoreChoice | { matrix: CoreMatrix }) & {
  rhs: CoreColumns | undefined;
  negate?: boolean;
  scaleRows?: boolean;
};

export interface CoreRequest {
  problem: CoreProblem;
  method: CoreChoice;
  preconditioner: CoreChoice | undefined;
  x0: Float64Array | LongInput | CoreColumns | undefined;
  stopping: OptionValues;
  /** For the page alone. */
  label?: string;
}

export interface CoreExercise {
  system: CoreChoice;
  method: CoreChoice;
  preconditioner: CoreChoice | undefined;
  steps: { line: string; variable: string; from: string[]; given: boolean }[];
}
