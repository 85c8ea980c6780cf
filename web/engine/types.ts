/** The public types of the API. */

export type OptionValue = number | string | boolean | readonly number[];

/** A problem, method or preconditioner picked by name, with its options beside the name. */
export interface Choice {
  readonly name: string;
  readonly [option: string]: OptionValue | null | undefined;
}

/** A method, which may have a name to be shown by and a preconditioner of its own. */
export interface MethodChoice {
  readonly name: string;
  readonly label?: string;
  readonly preconditioner?: Choice | null;
  readonly [option: string]: OptionValue | Choice | null | undefined;
}

/** One of `text`, `bytes`, `base64` and `cells`, with what a bare string cannot say. */
export interface FileInput {
  readonly text?: string;
  readonly bytes?: ArrayBuffer | Uint8Array;
  readonly base64?: string;
  /** Rows of numbers as they were typed. An empty cell is zero. */
  readonly cells?: readonly (readonly string[])[];
  /** Its name, which is only ever shown. */
  readonly file?: string;
  /** Choices for text that can be read in two ways. The error "ambiguous" names them. */
  readonly readAs?: readonly string[];
}

/** The text or bytes of a file in any supported format, a list of rows, or one column of numbers. */
export type MatrixInput =
  | string
  | ArrayBuffer
  | Uint8Array
  | FileInput
  | Float64Array
  | readonly number[]
  | readonly (readonly number[])[];

/** Given, or by name: "ones", "zeros", "random" (with `seed` and `columns`), or "image" for A times ones. */
export type ColumnsInput = MatrixInput | Choice;

export interface OwnProblem {
  readonly matrix: MatrixInput;
  /** Without it, b is what came in the matrix's file, or else A times the vector of ones. */
  readonly rhs?: ColumnsInput;
}

/** A built-in problem, which may be given other right-hand sides. */
export interface NamedProblem {
  readonly name: string;
  readonly rhs?: ColumnsInput;
  readonly [option: string]: OptionValue | ColumnsInput | null | undefined;
}

export type Problem = NamedProblem | OwnProblem;

/** What a path in an experiment can be set to. Null leaves it out. */
export type Setting = OptionValue | MethodChoice | Problem | null;

/** Repeats an experiment with one setting changed. */
export interface Sweep {
  /** A path such as "problem.size", "method.s", "preconditioner" or "tolerance". */
  readonly over: string;
  readonly values: readonly Setting[];
  /** Methods that take a seed are run with each from 1 to this. */
  readonly seeds?: number;
}

/** One plain value that says what to run. Give either `method` or `methods`. */
export interface Experiment {
  readonly version?: 1;
  readonly problem: Problem;
  readonly method?: MethodChoice;
  readonly methods?: readonly MethodChoice[];
  readonly preconditioner?: Choice;
  /** In a plain list, columns come one after another. For a complex system, real and imaginary parts may alternate. */
  readonly x0?: ColumnsInput;
  /** Relative to the norm of b. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
  readonly maxProducts?: number;
  /** Of the method's arithmetic. The true residual is always measured in double precision. */
  readonly precision?: "double" | "single";
  /** For `sweep()` and the element; the other functions refuse it. */
  readonly sweep?: Sweep;
  /** What the workbench was showing. It changes no result. */
  readonly view?: unknown;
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

/** A matrix, column after column; if it is complex, real and imaginary parts alternate. */
export interface Output {
  readonly rows: number;
  readonly columns: number;
  readonly complex: boolean;
  readonly entries: Float64Array;
}

export interface Run {
  readonly status: Status;
  /** A stable key that both catalogues explain. */
  readonly reason: string;
  /** The reason, in words. */
  readonly message: string;
  /** Always finite; columns one after another; if `complex`, real and imaginary parts alternate. */
  readonly x: Float64Array;
  readonly complex: boolean;
  readonly iterations: number;
  readonly products: number;
  /** Of vectors as long as the problem's, norms included. */
  readonly innerProducts: number;
  /** The most such vectors that the method held at one time. */
  readonly vectors: number;
  readonly vectorBytes: number;
  /** The products that it needs at most in exact arithmetic, where it has such a bound. */
  readonly productBound: number | null;
  /** Of right-hand sides that were solved one at a time, the one that took most iterations. */
  readonly slowestColumn: number;
  /** What the method computes beside x: `Q`, `W` and `H` of a process, `y` of BiCG's dual system. */
  readonly outputs: Readonly<Record<string, Output>>;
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

export interface SweepPoint {
  readonly value: Setting;
  /** The median run by products, where any failure counts as more, and what repeats it. */
  readonly run: Run;
  readonly experiment: Experiment;
  /** How many seeds were tried, and how many of them converged. */
  readonly runs: number;
  readonly converged: number;
  /** The median over the seeds. */
  readonly trueResidual: number;
  /** Of the median run on this machine, without its set-up. Null unless `timed`. */
  readonly milliseconds: number | null;
}

export interface SweepSeries {
  /** False for a method that the swept option does not reach: all its points are one run. */
  readonly varies: boolean;
  readonly points: SweepPoint[];
}

export interface SweepProgress {
  readonly done: number;
  readonly total: number;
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

export interface SweepOptions extends CallOptions {
  readonly onProgress?: (progress: SweepProgress) => void;
  readonly timed?: boolean;
}

export interface AnalyseOptions extends CallOptions {
  /** The view just after this iteration; by default, at the end of the run. */
  readonly iteration?: number;
  /** From 0, where right-hand sides are solved one at a time. */
  readonly column?: number;
}
