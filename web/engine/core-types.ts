/** What passes to and from the C++ core. The other side is wasm/from_js.cpp and wasm/to_js.cpp. */

import type { Coded, OptionValue, Run, Status } from "./types.ts";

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

export type CoreMatrix = Uint8Array | Table;
export type CoreProblem = CoreChoice | { matrix: CoreMatrix; rhs: CoreMatrix | undefined };

export interface CoreRequest {
  problem: CoreProblem;
  method: CoreChoice;
  preconditioner: CoreChoice | undefined;
  x0: Float64Array | undefined;
  stopping: OptionValues;
}

export interface CoreRun extends Omit<Run, "message" | "warnings"> {
  warnings: Coded[];
}

export interface OptionSpec {
  name: string;
  kind: "integer" | "real" | "word" | "list";
  default: OptionValue | null;
  least: number;
  most: number;
  words: string[];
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
  role: "value" | "counter" | "tracked";
}

export interface MethodEntry extends Entry {
  needs: { symmetric: boolean; definite: boolean; transpose: boolean };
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
  errors: string[];
  warnings: string[];
}

export type Point = [number, number];
export type Polyline = Point[];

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
  unknowns: number;
  nonzeros: number;
  matrix: number[][] | null;
  side: "none" | "left" | "right" | "inside";
  grid: Grid | null;
  landscape: Landscape | null;
}

export interface MatrixWindow {
  firstRow: number;
  firstColumn: number;
  rows: number;
  columns: number;
  entries: (number | null)[];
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
  values: number[];
  window: MatrixWindow | null;
}

export interface Mark {
  name: string;
  line: string;
  iteration: number;
  norm: number;
  values: number[];
}

export interface Field {
  width: number;
  height: number;
  least: number;
  most: number;
  values: Float64Array;
}

export interface Frame {
  position: number;
  line: string;
  iteration: number;
  variables: VariableView[];
  trail: Mark[];
  iterateFields: Field[];
  residualFields: Field[];
  levelCurve: Polyline[];
}
