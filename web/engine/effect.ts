/** Whether a setting can change a run at all. A sweep or a control over one that cannot is refused. */

import type { Engine } from "./client.ts";
import { refusal, toCoded } from "./error.ts";
import { methodsOf, sameSetting, singleRun, withSetting } from "./paths.ts";
import { onlyRequest } from "./request.ts";
import type { Experiment, Setting, SolveOptions } from "./types.ts";

/** Whatever chooses between ways to compute shows within so many iterations. */
const probeIterations = 6;
/** After so many comparisons without a difference, the search is given up and nothing is refused. */
const mostComparisons = 400;

/** A run, and the number of seeds that take the place of its own. */
export interface Trial {
  experiment: Experiment;
  seeds: number;
}

const shortened = (experiment: Experiment): Experiment => ({
  ...experiment,
  tolerance: 0,
  maxIterations: probeIterations,
  maxProducts: undefined,
});

/** What a run does at first, and the numbers that it takes in and may act on later. */
async function behaviourOf(
  engine: Engine,
  { experiment, seeds }: Trial,
  options: SolveOptions,
): Promise<unknown> {
  const own = seeds > 1 ? withSetting(experiment, "method.seed", null) : experiment;
  const request = onlyRequest(shortened(own));
  const { options: used, warnings, ...run } = await engine.solve(request, options);
  // A run that ends before it begins shows nothing of its settings.
  if (run.iterations === 0) return Symbol();
  const warned = (code: string, name?: string): boolean =>
    warnings.some((each) => each.code === code && (!name || each.details.name === name));
  const numbers = Object.entries(used).filter(
    ([name, value]) =>
      typeof value === "number" && name !== "seed" && !warned("option-unused", name),
  );
  const { side: _side, ...ofM } = request.preconditioner?.options ?? {};
  const M = warned("preconditioner-unused") ? undefined : request.preconditioner?.name;
  const { tolerance, maxIterations, maxProducts, relativeTo } = experiment;
  return {
    run,
    method: [request.method.name, Object.fromEntries(numbers)],
    preconditioner: M && [M, ofM],
    limits: { tolerance, maxIterations, maxProducts, relativeTo },
  };
}

/** Two runs may give the same digits by luck, and still differ in their lines or their system. */
async function structureOf(
  engine: Engine,
  { experiment }: Trial,
  options: SolveOptions,
): Promise<unknown> {
  const request = onlyRequest(shortened(experiment));
  const open = await engine.open(request, 0, options);
  open.close();
  return [open.outline.listing, open.outline.side, await engine.describe(request.problem, options)];
}

/** Whether some run of `other` differs from the same run of `one`. */
async function differ(
  engine: Engine,
  one: readonly Trial[],
  other: readonly Trial[],
  options: SolveOptions,
): Promise<boolean> {
  for (const [i, a] of one.entries()) {
    const b = other[i];
    if (!b) return true;
    if (sameSetting(a, b)) continue;
    for (const aspectOf of [behaviourOf, structureOf]) {
      if (!sameSetting(await aspectOf(engine, a, options), await aspectOf(engine, b, options)))
        return true;
    }
  }
  return false;
}

/** The runs of an experiment, with those of its sweep if it has one. */
function trialsOf({ sweep, ...experiment }: Experiment): Trial[] {
  const all = sweep?.values.map((value) => withSetting(experiment, sweep.over, value));
  return (all ?? [experiment]).flatMap((each) =>
    methodsOf(each).map((_, i) => ({ experiment: singleRun(each, i), seeds: sweep?.seeds ?? 1 })),
  );
}

/**
 * Throws "no-effect" if all the values give the same runs in each of the `experiments`. `name` is
 * the field that holds the path. A value that the core refuses is left for its own run to report.
 */
export async function requireEffect(
  engine: Engine,
  experiments: Iterable<Experiment>,
  {
    name,
    path,
    values,
    seeds,
  }: { name: string; path: string; values: readonly Setting[]; seeds?: number },
  { signal }: SolveOptions = {},
): Promise<void> {
  const [first = null, ...rest] = values;
  const others = rest.filter((value) => !sameSetting(value, first));
  if (others.length === 0) return;
  let comparisons = 0;
  try {
    for (const experiment of experiments) {
      const trialsWith = (value: Setting): Trial[] =>
        trialsOf(withSetting(experiment, path, value)).map((trial) => ({
          ...trial,
          seeds: seeds ?? trial.seeds,
        }));
      for (const value of others) {
        if (++comparisons > mostComparisons) return;
        if (await differ(engine, trialsWith(first), trialsWith(value), { signal })) return;
      }
    }
  } catch (error) {
    if (toCoded(error).code === "cancelled") throw error;
    return;
  }
  throw refusal("no-effect", { name, path });
}
