/** One number or word about an experiment, as a lesson quotes it or asks for it. */

import type { Engine } from "./client.ts";
import { isRecord } from "./fields.ts";
import { methodsOf, singleRun } from "./paths.ts";
import { onlyRequest } from "./request.ts";
import { overSeeds } from "./sweep.ts";
import type { Experiment } from "./types.ts";
import type { ViewName } from "./view-types.ts";

export interface MeasureRequest {
  experiment: Experiment;
  /** docs/lessons.md lists them. */
  measure: string;
  /** Which of the methods, from 0. */
  method?: number | undefined;
  seeds?: number | undefined;
  /** For a view of the analysis; by default, the end. */
  iteration?: number | undefined;
}

export type MeasuredValue = number | string;

/** Past the end of any run. */
export const pastAnyRun = 2e9;

/** A list takes an index, counted from its end if negative, or "length", "max" or "min". */
function stepInto(value: unknown, key: string): unknown {
  if (!Array.isArray(value) && !(value instanceof Float64Array)) {
    return isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  }
  if (key === "length") return value.length;
  if (key === "max" || key === "min") {
    return (value as number[]).reduce((a, b) => Math[key](a, b), value[0] ?? Number.NaN);
  }
  return /^-?\d+$/.test(key) ? value.at(Number(key)) : undefined;
}

async function viewOf(engine: Engine, question: MeasureRequest, view: string): Promise<unknown> {
  const request = onlyRequest(singleRun(question.experiment, question.method ?? 0));
  const analysis = await engine.openAnalysis(request, 0);
  try {
    return await analysis.view(view as ViewName, { iteration: question.iteration ?? pastAnyRun });
  } finally {
    analysis.close();
  }
}

/** The method that converges with the fewest products. */
async function fastest(engine: Engine, experiment: Experiment): Promise<number | undefined> {
  let best: { method: number; products: number } | undefined;
  for (const method of methodsOf(experiment).keys()) {
    const { status, products } = await engine.solve(onlyRequest(singleRun(experiment, method)));
    if (status === "converged" && (!best || products < best.products)) best = { method, products };
  }
  return best?.method;
}

/** Undefined if the measure leads to no finite number and no word. */
export async function evaluateMeasure(
  engine: Engine,
  question: MeasureRequest,
): Promise<MeasuredValue | undefined> {
  const { experiment, measure, method = 0, seeds = 1 } = question;
  const [head = "", ...rest] = measure.split(".");
  const single = singleRun(experiment, method);
  let value: unknown;
  if (head === "fastest") value = await fastest(engine, experiment);
  else if (head === "problem") value = await engine.describe(onlyRequest(single).problem);
  else if (head === "view") value = await viewOf(engine, question, rest.shift() ?? "");
  else if (head === "trueResiduals" || head === "errors") {
    value = (await engine.solve(onlyRequest(single), { diagnostics: true }))[head];
  } else {
    const { run, converged, trueResidual } = await overSeeds(engine, single, seeds);
    value = stepInto({ ...run, converged, trueResidual }, head);
  }
  const found = rest.reduce(stepInto, value);
  return typeof found === "string" || Number.isFinite(found) ? (found as MeasuredValue) : undefined;
}
