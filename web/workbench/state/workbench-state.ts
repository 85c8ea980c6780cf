/** What is on the workbench: an experiment, with what is being looked at as its `view`. */

import { fromBase64 } from "../../engine/base64.ts";
import { refusal } from "../../engine/error.ts";
import { type Fields, fieldsOf, isRecord, refuseExtra } from "../../engine/fields.ts";
import { bytesIn, isWordList } from "../../engine/inputs.ts";
import { methodsOf } from "../../engine/paths.ts";
import { experimentVersion, mostMethods } from "../../engine/request.ts";
import type {
  Choice,
  Experiment,
  FileInput,
  MethodChoice,
  NamedProblem,
  SystemChanges,
} from "../../engine/types.ts";
import { type Axis, axes, type LabState, stateFrom } from "../../model/state.ts";

export const mostGridSize = 10;

export interface View {
  /** Whether the methods have been run, and so are run again on opening. */
  compared?: boolean | undefined;
  axis?: Axis | undefined;
  /** The part of the horizontal axis that is shown. */
  zoom?: [from: number, to: number] | undefined;
  /** The run that is being stepped through. */
  open?: { run: number; state: LabState } | undefined;
  /** The student's own residual norms, and the run that they are checked against. */
  numbers?: { run: number; text: string } | undefined;
}

export type Columns = FileInput | Choice;

export interface WorkbenchState extends Experiment {
  problem: (NamedProblem | { matrix: FileInput }) & { rhs?: Columns | undefined } & SystemChanges;
  methods: readonly MethodChoice[];
  x0?: Columns | undefined;
  view: View;
}

export const matrixInputKinds = ["builtIn", "grid", "text", "file"] as const;
export type MatrixInputKind = (typeof matrixInputKinds)[number];
export type InputName = "matrix" | "rhs" | "x0";

export const defaultWorkbench: WorkbenchState = {
  version: 1,
  problem: { name: "convection2d" },
  methods: [{ name: "gmres" }, { name: "bicgstab" }, { name: "idrs", s: 4 }],
  view: { compared: true },
};

export function matrixOf({ problem }: WorkbenchState): FileInput | undefined {
  return "matrix" in problem ? (problem.matrix as FileInput) : undefined;
}

export function matrixInputKindOf(workbench: WorkbenchState): MatrixInputKind {
  const matrix = matrixOf(workbench);
  if (!matrix) return "builtIn";
  return matrix.cells ? "grid" : matrix.file === undefined ? "text" : "file";
}

export function inputOf(workbench: WorkbenchState, name: InputName): Columns | undefined {
  return name === "matrix"
    ? matrixOf(workbench)
    : name === "rhs"
      ? workbench.problem.rhs
      : workbench.x0;
}

export function withInput(
  workbench: WorkbenchState,
  name: InputName,
  input: Columns | undefined,
): WorkbenchState {
  const { problem } = workbench;
  if (name === "x0") return { ...workbench, x0: input };
  if (name === "rhs") return { ...workbench, problem: { ...problem, rhs: input } };
  const { rhs, negate, scaleRows } = problem;
  return { ...workbench, problem: { matrix: input as FileInput, rhs, negate, scaleRows } };
}

export const isGenerated = (input: Columns | undefined): input is Choice =>
  input !== undefined && "name" in input;

/** Nothing has been typed or chosen there yet. */
export function isBlank(input: Columns | undefined): boolean {
  return (
    input !== undefined &&
    !isGenerated(input) &&
    !input.file &&
    input.text !== undefined &&
    !/\S/.test(input.text)
  );
}

function contentFrom({ text, bytes, base64, cells }: Fields): FileInput | undefined {
  if (typeof text === "string") return { text };
  if (Array.isArray(cells) && cells.every(isWordList)) {
    const small =
      cells.length > 0 && [cells, ...cells].every(({ length }) => length <= mostGridSize);
    return small ? { cells } : { text: cells.map((row) => row.join("\t")).join("\n") };
  }
  try {
    const content = typeof base64 === "string" ? fromBase64(base64) : bytesIn(bytes);
    return content && { bytes: content, file: "" };
  } catch {
    return undefined;
  }
}

/** Every way to give numbers becomes one that the page can show and edit. */
function inputFrom(value: unknown, name: InputName): Columns {
  if (typeof value === "string") return { text: value };
  if (Array.isArray(value)) {
    const rows = value.map((row) => [row].flat().map(String));
    if (name === "matrix") return contentFrom({ cells: rows }) as FileInput;
    return { text: `[${rows.map((row) => `[${row.join(", ")}]`).join(",\n")}]` };
  }
  const fields = fieldsOf(value, name);
  if (name !== "matrix" && typeof fields.name === "string") return fields as Choice;
  const content = contentFrom(fields);
  if (!content) throw refusal("not-a-matrix", { name });
  const { file, readAs } = fields;
  return {
    ...content,
    ...(typeof file === "string" && { file }),
    ...(isWordList(readAs) && { readAs }),
  };
}

function viewFrom(value: unknown, runs: number): View {
  if (!isRecord(value)) return { compared: true };
  const { compared, zoom, open, numbers } = value;
  const isRun = (run: unknown): run is number =>
    Number.isInteger(run) && Number(run) >= 0 && Number(run) < runs;
  const [from, to] = Array.isArray(zoom) ? zoom : [];
  return {
    compared: compared === true,
    axis: axes.find((axis) => axis === value.axis),
    zoom: Number.isFinite(from) && Number.isFinite(to) && from < to ? [from, to] : undefined,
    open:
      isRecord(open) && isRun(open.run)
        ? { run: open.run, state: stateFrom(open.state) }
        : undefined,
    numbers:
      isRecord(numbers) && isRun(numbers.run) && typeof numbers.text === "string"
        ? { run: numbers.run, text: numbers.text }
        : undefined,
  };
}

/**
 * Any experiment from outside, such as a link or a file. Only its shape is checked, because a
 * setting that the engine refuses must still be there to mend.
 */
export function workbenchFrom(value: unknown): WorkbenchState {
  const {
    version = experimentVersion,
    problem,
    method,
    methods,
    preconditioner,
    x0,
    view,
    sweep,
    ...rest
  } = fieldsOf(value, "experiment");
  if (version !== experimentVersion)
    throw refusal("newer-version", { found: String(version), known: experimentVersion });
  if (sweep !== undefined) throw refusal("has-sweep");
  const {
    tolerance: _t,
    maxIterations: _i,
    maxProducts: _p,
    precision: _s,
    relativeTo: _r,
    ...extra
  } = rest;
  refuseExtra(extra, "experiment");
  const { matrix, rhs, negate, scaleRows, ...named } = fieldsOf(problem, "problem");
  const chosen = methodsOf({ method, methods } as Experiment);
  if (chosen.length < 1 || chosen.length > mostMethods)
    throw refusal("method-count", { most: mostMethods });
  return {
    ...(rest as Partial<Experiment>),
    version,
    problem: {
      ...(matrix === undefined
        ? { ...named, name: String(named.name) }
        : { matrix: inputFrom(matrix, "matrix") as FileInput }),
      rhs: rhs === undefined ? undefined : inputFrom(rhs, "rhs"),
      ...(negate === true && { negate }),
      ...(scaleRows === true && { scaleRows }),
    },
    methods: chosen.map((each) => {
      const { name, label, ...options } = fieldsOf(each, "methods");
      return {
        ...(preconditioner ? { preconditioner } : {}),
        ...options,
        name: String(name),
        ...(typeof label === "string" && { label }),
      } as MethodChoice;
    }),
    x0: x0 === undefined ? undefined : inputFrom(x0, "x0"),
    view: viewFrom(view, chosen.length),
  };
}
