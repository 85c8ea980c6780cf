/** Checks the shape of an experiment and turns it into requests. The core checks the meaning. */

import type { CoreProblem, CoreRequest } from "./core-types.ts";
import { KrylovError, refusal } from "./error.ts";
import { choiceFrom, fieldsOf, optionsFrom, refuseExtra } from "./fields.ts";
import { columnsFrom, matrixFrom, startFrom } from "./inputs.ts";
import type { Details } from "./types.ts";

export const experimentVersion = 1;
export const mostMethods = 8;

function flagFrom(value: unknown, name: string): boolean {
  if (value === undefined || typeof value === "boolean") return value ?? false;
  throw new KrylovError({ code: "not-a-flag", details: { name } });
}

export function problemFrom(value: unknown): CoreProblem {
  const { matrix, rhs, negate, scaleRows, ...rest } = fieldsOf(value, "problem");
  if (matrix !== undefined) refuseExtra(rest, "problem");
  return {
    ...(matrix === undefined
      ? choiceFrom(rest, "problem")
      : { matrix: matrixFrom(matrix, "matrix") }),
    rhs: rhs === undefined ? undefined : columnsFrom(rhs, "rhs"),
    ...(flagFrom(negate, "negate") && { negate: true }),
    ...(flagFrom(scaleRows, "scaleRows") && { scaleRows: true }),
  };
}

type MethodRequest = Pick<CoreRequest, "method"> &
  Partial<Pick<CoreRequest, "preconditioner" | "label">>;

/** A method may have a label, and a preconditioner of its own. */
function methodFrom(value: unknown, owner: string): MethodRequest {
  const { preconditioner, label, ...method } = fieldsOf(value, owner);
  if (label !== undefined && typeof label !== "string")
    throw refusal("not-words", { name: "label" });
  return {
    method: choiceFrom(method, owner),
    ...(preconditioner !== undefined && {
      preconditioner: choiceFrom(preconditioner, "preconditioner"),
    }),
    ...(label && { label }),
  };
}

function methodsFrom(method: unknown, methods: unknown): MethodRequest[] {
  if (methods === undefined) return [methodFrom(method, "method")];
  const fits = Array.isArray(methods) && methods.length >= 1 && methods.length <= mostMethods;
  if (!fits || method !== undefined) throw refusal("method-count", { most: mostMethods });
  return Array.from(methods, (each) => methodFrom(each, "methods"));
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
  const {
    tolerance,
    maxIterations,
    maxProducts,
    precision,
    relativeTo,
    sweep,
    view: _view,
    ...extra
  } = others;
  if (sweep !== undefined) throw refusal("has-sweep");
  refuseExtra(extra, "experiment");
  const shared = {
    problem: problemFrom(problem),
    preconditioner:
      preconditioner === undefined ? undefined : choiceFrom(preconditioner, "preconditioner"),
    x0: x0 === undefined ? undefined : startFrom(x0),
    stopping: optionsFrom({ tolerance, maxIterations, maxProducts, precision, relativeTo }),
  };
  return methodsFrom(method, methods).map((own) => ({ ...shared, ...own }));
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
