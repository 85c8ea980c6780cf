/** The JavaScript API, for browsers and Node. */

import type { CoreRequest, CoreRun } from "./engine/core-types.ts";
import { KrylovError, toCoded } from "./engine/error.ts";
import type { Inspection } from "./engine/inspection-types.ts";
import { pastAnyRun } from "./engine/measures.ts";
import { findRemedies } from "./engine/remedies.ts";
import { indexFrom, onlyRequest, problemFrom, requestsFrom } from "./engine/request.ts";
import { analysisEngine, engine } from "./engine/shared-engine.ts";
import { runSweep } from "./engine/sweep.ts";
import type {
  AnalyseOptions,
  CallOptions,
  Description,
  Experiment,
  Problem,
  Remedy,
  Run,
  SolveOptions,
  SweepOptions,
  SweepSeries,
} from "./engine/types.ts";
import type { ViewName, Views } from "./engine/view-types.ts";
import { translatorFor } from "./i18n/languages.ts";

export type * from "./engine/inspection-types.ts";
export type * from "./engine/released-names.ts";
export type * from "./engine/types.ts";
export type * from "./engine/view-types.ts";
export { KrylovError };

async function withMessages<Value>(
  options: CallOptions,
  action: () => Promise<Value>,
): Promise<Value> {
  try {
    return await action();
  } catch (error) {
    const coded = toCoded(error);
    throw new KrylovError(coded, translatorFor(options.language).error(coded));
  }
}

function inWords(result: CoreRun, options: CallOptions): Run {
  const t = translatorFor(options.language);
  return {
    ...result,
    message: t.verdict(result),
    warnings: result.warnings.map((warning) => ({ ...warning, message: t.warning(warning) })),
  };
}

async function run(request: CoreRequest, options: SolveOptions): Promise<Run> {
  return inWords(await engine.solve(request, options), options);
}

/** Runs the one method of an experiment. Bad input rejects with a `KrylovError`. */
export function solve(experiment: Experiment, options: SolveOptions = {}): Promise<Run> {
  return withMessages(options, () => run(onlyRequest(experiment), options));
}

/** Runs each of the `methods` of an experiment in turn. */
export function compare(experiment: Experiment, options: SolveOptions = {}): Promise<Run[]> {
  return withMessages(options, async () => {
    const runs: Run[] = [];
    for (const request of requestsFrom(experiment)) runs.push(await run(request, options));
    return runs;
  });
}

/** Runs the `sweep` of an experiment: a series for each method, with a point for each value. */
export function sweep(experiment: Experiment, options: SweepOptions = {}): Promise<SweepSeries[]> {
  return withMessages(options, async () =>
    (await runSweep(engine, experiment, options)).map(({ varies, points }) => ({
      varies,
      points: points.map((point) => ({ ...point, run: inWords(point.run, options) })),
    })),
  );
}

/** Runs the one method of an experiment, and gives the changes that help if it fails. */
export function remedies(experiment: Experiment, options: CallOptions = {}): Promise<Remedy[]> {
  return withMessages(options, async () => {
    const outcome = await engine.solve(onlyRequest(experiment), options).catch((error: unknown) => {
      const refused = toCoded(error);
      if (refused.details.finding === undefined) throw error;
      return refused;
    });
    const t = translatorFor(options.language);
    const found = await findRemedies(engine, { experiment, method: 0, outcome }, options.signal);
    return found.map((remedy) => ({ ...remedy, message: t.advice(remedy) }));
  });
}

export function describe(problem: Problem, options: CallOptions = {}): Promise<Description> {
  return withMessages(options, () => engine.describe(problemFrom(problem), options));
}

/** How a problem was read, its definiteness, and which methods suit it. */
export function inspect(problem: Problem, options: CallOptions = {}): Promise<Inspection> {
  return withMessages(options, () =>
    engine.inspect({ problem: problemFrom(problem), x0: undefined }, options),
  );
}

/** One view of the analysis of an experiment's one method. */
export function analyse<Name extends ViewName>(
  experiment: Experiment,
  view: Name,
  options: AnalyseOptions = {},
): Promise<Views[Name]> {
  return withMessages(options, async () => {
    const iteration = indexFrom(options.iteration ?? pastAnyRun, "iteration", pastAnyRun);
    const column = indexFrom(options.column ?? 0, "column", pastAnyRun);
    const analysis = await analysisEngine.openAnalysis(onlyRequest(experiment), column, options);
    try {
      return await analysis.view(String(view) as Name, { iteration });
    } finally {
      analysis.close();
    }
  });
}
