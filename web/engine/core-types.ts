/** What passes to and from the C++ core. The other side is wasm/from_js.cpp and wasm/to_js.cpp. */

import type { Coded, OptionValue, Run, Status } from "./types.ts";
import type { Field, Point, Polyline, Scalar, ViewName } from "./view-types.ts";

export type OptionValues = Record<string, OptionValue>;

export interface CoreChoice {
  name: string;
  options: OptionValues;
}

/** A dense matrix, row by row. */
export interface Table {
  rows: number;
  columns: number;
  entries: Float64Array;
}

export interface CoreFile {
  bytes: Uint8Array;
  readAs: string[];
}

export type CoreMatrix = CoreFile | Table;
export type CoreColumns = CoreMatrix | CoreChoice;
export type CoreProblem = (CoreChoice | { matrix: CoreMatrix }) & { rhs: CoreColumns | undefined };

export interface CoreRequest {
  problem: CoreProblem;
  method: CoreChoice;
  preconditioner: CoreChoice | undefined;
  x0: Float64Array | CoreColumns | undefined;
  stopping: OptionValues;
  /** For the page alone. */
  label?: string;
}

export interface CoreRun extends Omit<Run, "message" | "warnings"> {
  warnings: Coded[];
}

export interface OptionSpec {
  name: string;
  kind: "integer" | "real" | "word" | "list" | "flag" | "vector";
  default: OptionValue | null;
  least: number;
  most: number;
  words: string[];
  unused: boolean;
}

export interface Entry {
  name: string;
  options: OptionSpec[];
}

export interface Line {
  id: string;
  depth: number;
  tex: string;
  when: string;
}

export interface Variable {
  name: string;
  tex: string;
  role: "value" | "counter" | "tracked" | "drawn";
}

export interface Identity {
  id: string;
  relation: "zero" | "equal" | "at-most";
  left: string;
  right: string;
}

export interface MethodEntry extends Entry {
  like: string;
  kind: "solver" | "block" | "step" | "process";
  needs: { symmetric: boolean; definite: boolean; transpose: boolean; square: boolean };
  identities: Identity[];
  pairings: { id: string; tex: string }[];
  picture: string;
  variables: Variable[];
  listing: Line[];
}

export interface Registry {
  methods: MethodEntry[];
  problems: Entry[];
  preconditioners: Entry[];
  stopping: OptionSpec[];
  reasons: { key: string; status: Status }[];
  advice: string[];
  readings: string[];
  errors: string[];
  warnings: string[];
}

export interface Landscape {
  centre: Point;
  reach: number;
  levels: Polyline[];
}

export interface Grid {
  side: number;
  dimensions: number;
  components: number;
}

/** What stays the same over all the frames of a run. */
export interface Outline {
  length: number;
  stops: number[];
  listing: number[];
  equations: number;
  unknowns: number;
  rhsColumns: number;
  complex: boolean;
  views: Exclude<ViewName, "identities">[];
  nonzeros: number;
  matrix: Scalar[][] | null;
  side: "none" | "left" | "right" | "inside";
  grid: Grid | null;
  landscape: Landscape | null;
  /** x0, where there is a landscape and x0 was given. */
  start: number[];
}

export interface MatrixWindow {
  firstRow: number;
  firstColumn: number;
  rows: number;
  columns: number;
  entries: (Scalar | null)[];
  changed: number[];
}

export interface VariableView {
  name: string;
  subscripts: number[];
  kind: "scalar" | "vector" | "matrix";
  changed: boolean;
  rows: number;
  columns: number;
  norm: number;
  values: Scalar[];
  window: MatrixWindow | null;
}

export interface Mark {
  name: string;
  line: string;
  iteration: number;
  norm: number;
  values: number[];
}

export interface Frame {
  position: number;
  line: string;
  iteration: number;
  cost: { products: number; innerProducts: number; vectors: number };
  variables: VariableView[];
  trail: Mark[];
  iterateFields: Field[];
  residualFields: Field[];
  levelCurve: Polyline[];
}
