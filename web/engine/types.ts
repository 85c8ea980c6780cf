/** The public types of the API. */

export type OptionValue = number | string | readonly number[];

/** A problem, method or preconditioner picked by name, with its options beside the name. */
export interface Choice {
  readonly name: string;
  readonly [option: string]: OptionValue | null | undefined;
}

/** The text or bytes of a Matrix Market file, a list of rows, or one column of numbers. */
export type MatrixInput =
  | string
  | ArrayBuffer
  | Uint8Array
  | Float64Array
  | readonly number[]
  | readonly (readonly number[])[];

export interface OwnProblem {
  readonly matrix: MatrixInput;
  /** Without it, b is A times the vector of ones. */
  readonly rhs?: MatrixInput;
}

export type Problem = Choice | OwnProblem;

/** One plain value that says what to run. Give either `method` or `methods`. */
export interface Experiment {
  readonly version?: 1;
  readonly problem: Problem;
  readonly method?: Choice;
  readonly methods?: readonly Choice[];
  readonly preconditioner?: Choice;
  readonly x0?: readonly number[] | Float64Array;
  /** Relative to the norm of b. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
  readonly maxProducts?: number;
}

export type Status = "converged" | "limit" | "stagnated" | "breakdown" | "diverged";

export type Details = Readonly<Record<string, number | string>>;

/** A stable code, with the values that a catalogue needs to put it into words. */
export interface Coded {
  readonly code: string;
  readonly details: Details;
}

export interface Warning extends Coded {
  readonly message: string;
}

export interface Run {
  readonly status: Status;
  /** A stable key that both catalogues explain. */
  readonly reason: string;
  /** The reason, in words. */
  readonly message: string;
  /** Always finite; columns one after another. */
  readonly x: Float64Array;
  readonly iterations: number;
  readonly products: number;
  /** The method's own relative residual: the start, then one an iteration. */
  readonly residuals: number[];
  /** The products used up to each entry of `residuals`. */
  readonly productCounts: number[];
  /** norm(b - A x) / norm(b), recomputed; the worst column of a block. */
  readonly trueResidual: number;
  /** The true residual at each entry of `residuals`. Empty without `diagnostics`. */
  readonly trueResiduals: number[];
  /** norm(x - x*) / norm(x*) likewise. Empty also where the solution is not known. */
  readonly errors: number[];
  /** The method's options as they were used. */
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly warnings: Warning[];
}

export interface Description {
  readonly rows: number;
  readonly columns: number;
  /** Stored zeros are not counted. */
  readonly nonzeros: number;
  readonly rhsColumns: number;
  readonly symmetric: boolean;
  readonly solutionKnown: boolean;
  readonly frobeniusNorm: number;
  readonly rhsNorm: number;
}

export interface Progress {
  readonly iterations: number;
  readonly products: number;
  readonly residual: number;
}

export interface CallOptions {
  /** The language of messages: "en" (the default) or "es". */
  readonly language?: string;
  /** Aborting rejects the call with the code "cancelled". */
  readonly signal?: AbortSignal;
}

export interface SolveOptions extends CallOptions {
  readonly onProgress?: (progress: Progress) => void;
  /** Also record `trueResiduals` and `errors`, at one uncounted product an iteration. */
  readonly diagnostics?: boolean;
}
