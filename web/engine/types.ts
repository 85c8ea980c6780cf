/** The public types of the API. */

import type { Coded, CoreRun, OptionValue, Progress } from "./run-types.ts";

export type {
  Coded,
  Description,
  Details,
  OptionValue,
  Output,
  Progress,
  Status,
} from "./run-types.ts";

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

/** Given, or by name: "ones", "zeros", "random" (with `seed` and `columns`), "image" for A times ones, or "consistent" for A times a random vector. */
export type ColumnsInput = MatrixInput | Choice;

/** Changes to the whole system, which keep its solution. */
export interface SystemChanges {
  /** Solves -A x = -b. */
  readonly negate?: boolean;
  /** Divides each equation by its largest coefficient. */
  readonly scaleRows?: boolean;
}

export interface OwnProblem extends SystemChanges {
  readonly matrix: MatrixInput;
  /** Without it, b is what came in the matrix's file, or else A times the vector of ones. */
  readonly rhs?: ColumnsInput;
}

/** A built-in problem, which may be given other right-hand sides. */
export interface NamedProblem extends SystemChanges {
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
  readonly tolerance?: number;
  /** What the tolerance and all residuals are relative to: the norm of b, or of b - A x0. */
  readonly relativeTo?: "b" | "r0";
  readonly maxIterations?: number;
  readonly maxProducts?: number;
  /** Of the method's arithmetic. The true residual is always measured in double precision. */
  readonly precision?: "double" | "single";
  /** For `sweep()` and the element; the other functions refuse it. */
  readonly sweep?: Sweep;
  /** What the workbench was showing. It changes no result. */
  readonly view?: unknown;
}

export interface Warning extends Coded {
  readonly message: string;
}

export interface Run extends CoreRun {
  /** The reason and the findings, in words. */
  readonly message: string;
  readonly warnings: Warning[];
}

export type RemedyKind =
  | "consistent-rhs"
  | "negate"
  | "scale-rows"
  | "scale-rows-and-method"
  | "more-iterations"
  | "restart"
  | "double-precision"
  | "larger-tolerance"
  | "other-preconditioner"
  | "no-preconditioner"
  | "least-squares"
  | "no-restarts"
  | "method"
  | "go-on";

export interface Remedy {
  readonly kind: RemedyKind;
  readonly details: Coded["details"];
  /** What to do, and what came of trying it, in words. */
  readonly message: string;
  /** The experiment with the remedy applied. */
  readonly experiment: Experiment;
  /** How many it took when it was tried. Null if it was too long to try to the end. */
  readonly iterations: number | null;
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
