/** Computations to do by hand, as core/include/krylov/practice/worksheet.hpp declares them. */

import type { CoreChoice } from "./core-types.ts";

export interface CoreExercise {
  system: CoreChoice;
  method: CoreChoice;
  preconditioner: CoreChoice | undefined;
  steps: { line: string; variable: string; from: string[]; given: boolean }[];
}

/** The value of one variable, or the inner product of two. */
export interface Term {
  variables: { name: string; subscripts: number[] }[];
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
