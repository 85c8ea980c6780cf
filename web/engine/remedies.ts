/** Remedies for a run that failed. Each is tried before it is offered. */

import type { Engine } from "./client.ts";
import type { CoreRun } from "./core-types.ts";
import { KrylovError, refusal } from "./error.ts";
import type { Inspection } from "./inspection-types.ts";
import { methodsOf, singleRun } from "./paths.ts";
import {
  type Candidate,
  candidatesFor,
  codesOf,
  needsRemedy,
  type Outcome,
} from "./remedy-candidates.ts";
import { onlyRequest, problemFrom } from "./request.ts";
import type { Experiment, Remedy } from "./types.ts";

const mostRemedies = 3;
/** A trial is given up after so long. */
const patienceMilliseconds = 2000;
/** A larger matrix is not copied into the engine again for a trial. */
const mostNonzerosToTry = 3e6;

export type FoundRemedy = Omit<Remedy, "message">;

export interface Failure {
  experiment: Experiment;
  /** Which of its methods, from 0. */
  method: number;
  outcome: Outcome;
  /** Of its problem, if they are at hand. */
  facts?: Inspection | undefined;
}

async function tryOut(
  engine: Engine,
  { experiment }: Candidate,
  signal: AbortSignal | undefined,
): Promise<CoreRun | "refused" | "too-long"> {
  const trial = new AbortController();
  const giveUp = (): void => trial.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  // From its first report, so that waiting for a busy engine does not count.
  const onProgress = (): void => {
    timer ??= setTimeout(giveUp, patienceMilliseconds);
  };
  signal?.addEventListener("abort", giveUp);
  try {
    return await engine.solve(onlyRequest(experiment), { signal: trial.signal, onProgress });
  } catch (error) {
    if (!(error instanceof KrylovError)) throw error;
    return trial.signal.aborted ? "too-long" : "refused";
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", giveUp);
  }
}

function cures({ kind }: Candidate, run: CoreRun): boolean {
  if (kind === "least-squares" && run.reason === "least-squares-only") return true;
  return run.status === "converged" && !codesOf(run).has("rows-hide-error");
}

/** Puts a changed run back among the other methods of its experiment. */
export function amongOthers(
  { experiment, method: place }: Failure,
  changed: Experiment,
): Experiment {
  if (!experiment.methods) return changed;
  const { method, preconditioner, view: _view, ...shared } = changed;
  const methods = experiment.methods.map((other, i) =>
    i === place && method
      ? { ...method, label: method.name === other.name ? other.label : undefined, preconditioner }
      : { ...other, preconditioner: other.preconditioner ?? experiment.preconditioner },
  );
  return { ...shared, methods };
}

/** Those that converge when they are tried; and of those that take too long, the indicated ones. */
export async function findRemedies(
  engine: Engine,
  failure: Failure,
  signal?: AbortSignal,
): Promise<FoundRemedy[]> {
  const single = singleRun(failure.experiment, failure.method);
  const [method] = methodsOf(single);
  if (!method || !needsRemedy(failure.outcome)) return [];
  const system = { problem: problemFrom(single.problem), x0: undefined };
  const facts = failure.facts ?? (await engine.inspect(system, { signal }));
  const tooLarge = facts.description.nonzeros > mostNonzerosToTry;

  const remedies: FoundRemedy[] = [];
  for (const candidate of candidatesFor({ ...single, method }, failure.outcome, facts)) {
    const { kind, details, indicated, experiment } = candidate;
    // One of each kind is enough, and its variations are then needless too.
    if (remedies.length === mostRemedies || remedies.some((each) => kind.startsWith(each.kind)))
      continue;
    const run = tooLarge ? "too-long" : await tryOut(engine, candidate, signal);
    if (signal?.aborted) throw refusal("cancelled");
    if (run === "refused" || !(run === "too-long" ? indicated : cures(candidate, run))) continue;
    remedies.push({
      kind,
      details,
      experiment,
      iterations: run === "too-long" ? null : run.iterations,
    });
  }
  return remedies;
}
