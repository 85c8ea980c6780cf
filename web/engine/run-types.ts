// Generated from the tables in wasm/results. Change those, then run ./lab types
// biome-ignore-all format: generated

/** A solve: its problem, its progress and its result. */

export type Status = "converged" | "limit" | "stagnated" | "breakdown" | "diverged";

/** A matrix, column after column; if it is complex, real and imaginary parts alternate. */
export interface Output {
  readonly rows: number;
  readonly columns: number;
  readonly complex: boolean;
  readonly entries: Float64Array;
}

export type OptionValue = number | string | readonly number[] | boolean;

export type Details = Readonly<Record<string, number | string>>;

/** A stable code, with the values that a catalogue needs to put it into words. */
export interface Coded {
  readonly code: string;
  readonly details: Details;
}

/** The result of a solve, before its codes are put into words. */
export interface CoreRun {
  readonly status: Status;
  /** A stable key that both catalogues explain. */
  readonly reason: string;
  /** Always finite; columns one after another; if `complex`, real and imaginary parts alternate. */
  readonly x: Float64Array;
  readonly complex: boolean;
  readonly iterations: number;
  readonly products: number;
  /** Of vectors as long as the problem's, norms included. */
  readonly innerProducts: number;
  /** The most such vectors that the method held at one time. */
  readonly vectors: number;
  /** The memory that those vectors take. */
  readonly vectorBytes: number;
  /** What M holds between its uses. A method that multiplies by A^H holds as much again for M^H. */
  readonly preconditionerBytes: number;
  /** The products that it needs at most in exact arithmetic, where it has such a bound. */
  readonly productBound: number | null;
  /** Of right-hand sides that were solved one at a time, the one that took most iterations. */
  readonly slowestColumn: number;
  /** What the method computes beside x: `Q`, `W` and `H` of a process, `y` of BiCG's dual system. */
  readonly outputs: Readonly<Record<string, Output>>;
  /** norm(b - A x) / norm(b), recomputed; the worst column of a block. */
  readonly trueResidual: number;
  /** The method's own relative residual: the start, then one an iteration. */
  readonly residuals: number[];
  /** The products used up to each entry of `residuals`. */
  readonly productCounts: number[];
  /** The true residual at each entry of `residuals`. Empty without `diagnostics`. */
  readonly trueResiduals: number[];
  /** norm(x - x*) / norm(x*) likewise. Empty also where the solution is not known, or not unique. */
  readonly errors: number[];
  /** The method's options as they were used. */
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly warnings: Coded[];
  /** What is known of the cause, if it did not converge. */
  readonly findings: Coded[];
}

export interface Description {
  readonly rows: number;
  readonly columns: number;
  /** Stored zeros are not counted. */
  readonly nonzeros: number;
  readonly rhsColumns: number;
  readonly complex: boolean;
  /** Equal to its transpose; `hermitian`, to its conjugate transpose. */
  readonly symmetric: boolean;
  readonly hermitian: boolean;
  /** It is symmetric or Hermitian, but only up to rounding. */
  readonly mirroredUpToRounding: boolean;
  readonly solutionKnown: boolean;
  readonly frobeniusNorm: number;
  readonly rhsNorm: number;
}

export interface Progress {
  readonly iterations: number;
  readonly products: number;
  readonly residual: number;
}
