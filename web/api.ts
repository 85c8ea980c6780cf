/** The JavaScript API, for browsers and Node. */

import type { CoreRequest } from "./engine/core-types.ts";
import { KrylovError, refusal, toCoded } from "./engine/error.ts";
import { problemFrom, requestsFrom } from "./engine/request.ts";
import { engine } from "./engine/shared-engine.ts";
import type {
  CallOptions,
  Description,
  Experiment,
  Problem,
  Run,
  SolveOptions,
} from "./engine/types.ts";
import { translatorFor } from "./i18n/languages.ts";

export type * from "./engine/types.ts";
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

async function run(request: CoreRequest, options: SolveOptions): Promise<Run> {
  const result = await engine.solve(request, options);
  const t = translatorFor(options.language);
  return {
    ...result,
    message: t.reason(result.reason),
    warnings: result.warnings.map((warning) => ({ ...warning, message: t.warning(warning) })),
  };
}

/** Runs the one method of an experiment. Bad input rejects with a `KrylovError`. */
export function solve(experiment: Experiment, options: SolveOptions = {}): Promise<Run> {
  return withMessages(options, () => {
    const [request, ...others] = requestsFrom(experiment);
    if (!request || others.length > 0) throw refusal("one-method-only");
    return run(request, options);
  });
}

/** Runs each of the `methods` of an experiment in turn. */
export function compare(experiment: Experiment, options: SolveOptions = {}): Promise<Run[]> {
  return withMessages(options, async () => {
    const runs: Run[] = [];
    for (const request of requestsFrom(experiment)) runs.push(await run(request, options));
    return runs;
  });
}

export function describe(problem: Problem, options: CallOptions = {}): Promise<Description> {
  return withMessages(options, () => engine.describe(problemFrom(problem), options));
}
