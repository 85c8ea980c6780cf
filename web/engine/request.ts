/** Checks the shape of an experiment and turns it into requests. The core checks the meaning. */

import type {
  CoreChoice,
  CoreMatrix,
  CoreProblem,
  CoreRequest,
  OptionValues,
} from "./core-types.ts";
import { KrylovError, refusal } from "./error.ts";
import type { Details, OptionValue } from "./types.ts";

export const experimentVersion = 1;
const mostMethods = 8;

type Fields = Record<string, unknown>;

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The fields that are set: null and undefined both mean "left out". */
export function fieldsOf(value: unknown, name: string): Fields {
  if (value === undefined) throw refusal("missing-field", { name });
  if (!isRecord(value)) throw refusal("not-an-object", { name });
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field != null));
}

export function refuseExtra(extra: Fields, owner: string): void {
  const [name] = Object.keys(extra);
  if (name !== undefined) throw refusal("unknown-field", { name, owner });
}

function numbersFrom(value: unknown, name: string): Float64Array {
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
  const list: unknown[] = isList ? Array.from(value as ArrayLike<unknown>) : [undefined];
  if (!list.every((entry) => typeof entry === "number")) throw refusal("not-a-list", { name });
  return Float64Array.from(list);
}

function optionsFrom(fields: Fields): OptionValues {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([name, value]) => {
      if (["number", "string", "boolean"].includes(typeof value))
        return [name, value as OptionValue];
      if (Array.isArray(value) || ArrayBuffer.isView(value))
        return [name, Array.from(numbersFrom(value, name))];
      throw refusal("bad-option", { name });
    }),
  );
}

export function choiceFrom(value: unknown, owner: string): CoreChoice {
  const { name, ...options } = fieldsOf(value, owner);
  if (typeof name !== "string") throw refusal("missing-field", { name: `${owner}.name` });
  return { name, options: optionsFrom(options) };
}

function tableFrom(rows: unknown[], name: string): CoreMatrix {
  const numbers = Array.from(rows, (row) => numbersFrom(row, name));
  const columns = numbers[0]?.length ?? 0;
  for (const [index, { length }] of numbers.entries()) {
    if (length === columns) continue;
    throw refusal("ragged-rows", { name, row: index + 1, expected: columns, found: length });
  }
  const entries = new Float64Array(rows.length * columns);
  for (const [index, row] of numbers.entries()) entries.set(row, index * columns);
  return { rows: rows.length, columns, entries };
}

function matrixFrom(value: unknown, name: string): CoreMatrix {
  if (typeof value === "string") return new TextEncoder().encode(value);
  // By tag, because `instanceof` fails for values made in another frame.
  const tag = Object.prototype.toString.call(value);
  if (tag === "[object ArrayBuffer]") return new Uint8Array(value as ArrayBuffer);
  if (tag === "[object Uint8Array]") return value as Uint8Array;
  if (Array.isArray(value) && Array.isArray(value[0])) return tableFrom(value, name);
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) throw refusal("not-a-matrix", { name });
  const entries = numbersFrom(value, name);
  return { rows: entries.length, columns: 1, entries };
}

export function problemFrom(value: unknown): CoreProblem {
  const { matrix, rhs, ...rest } = fieldsOf(value, "problem");
  if (matrix !== undefined) refuseExtra(rest, "problem");
  return {
    ...(matrix === undefined
      ? choiceFrom(rest, "problem")
      : { matrix: matrixFrom(matrix, "matrix") }),
    rhs: rhs === undefined ? undefined : matrixFrom(rhs, "rhs"),
  };
}

function methodsFrom(method: unknown, methods: unknown): CoreChoice[] {
  if (methods === undefined) return [choiceFrom(method, "method")];
  const fits = Array.isArray(methods) && methods.length >= 1 && methods.length <= mostMethods;
  if (!fits || method !== undefined) throw refusal("method-count", { most: mostMethods });
  return Array.from(methods, (each) => choiceFrom(each, "methods"));
}

/** One request for each method of the experiment. */
export function requestsFrom(experiment: unknown): CoreRequest[] {
  const { version = experimentVersion, ...fields } = fieldsOf(experiment, "experiment");
  if (typeof version !== "number") {
    throw new KrylovError({ code: "not-a-number", details: { name: "version" } });
  }
  if (version !== experimentVersion) {
    throw refusal("newer-version", { found: version, known: experimentVersion });
  }
  const { problem, method, methods, preconditioner, x0, ...others } = fields;
  const { tolerance, maxIterations, maxProducts, precision, sweep, ...extra } = others;
  if (sweep !== undefined) throw refusal("has-sweep");
  refuseExtra(extra, "experiment");
  const shared = {
    problem: problemFrom(problem),
    preconditioner:
      preconditioner === undefined ? undefined : choiceFrom(preconditioner, "preconditioner"),
    x0: x0 === undefined ? undefined : numbersFrom(x0, "x0"),
    stopping: optionsFrom({ tolerance, maxIterations, maxProducts, precision }),
  };
  return methodsFrom(method, methods).map((choice) => ({ ...shared, method: choice }));
}

/** The request of an experiment that has one method. */
export function onlyRequest(experiment: unknown): CoreRequest {
  const [request, ...others] = requestsFrom(experiment);
  if (!request || others.length > 0) throw refusal("one-method-only");
  return request;
}

/** A count that a caller gives beside an experiment. */
export function indexFrom(value: unknown, name: string, most: number, least = 0): number {
  const refuse = (code: string, details: Details = {}): KrylovError =>
    new KrylovError({ code, details: { name, ...details } });
  if (typeof value !== "number" || !Number.isFinite(value)) throw refuse("not-a-number");
  if (!Number.isInteger(value)) throw refuse("not-an-integer", { value });
  if (value < least || value > most) throw refuse("out-of-range", { value, least, most });
  return value;
}
