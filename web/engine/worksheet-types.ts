// Generated from the tables in wasm/results. Change those, then run ./lab types
// biome-ignore-all format: generated

/** Computations to do by hand, and their marking. */

export interface NamedVariable {
  name: string;
  subscripts: number[];
}

/** The value of one variable, or the inner product of two. */
export interface Term {
  variables: NamedVariable[];
  rows: number[][];
}

export interface Quantity {
  result: Term;
  from: Term[];
  /** An index into the method's listing. */
  line: number;
  given: boolean;
}

export interface Worksheet {
  matrix: number[][];
  rhs: number[][];
  x0: number[][];
  listing: number[];
  quantities: Quantity[];
}

export interface Mistake {
  quantity: number;
  /** Column after column. */
  entry: number;
  kind: "missing" | "sign" | "rough" | "wrong";
}
