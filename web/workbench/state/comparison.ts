/** Runs the methods of a workbench side by side, each in a worker. */

import { openChannel } from "../../engine/channel.ts";
import { Engine } from "../../engine/client.ts";
import { toCoded } from "../../engine/error.ts";
import { singleRun } from "../../engine/paths.ts";
import type { TimedRun } from "../../engine/protocol.ts";
import { onlyRequest } from "../../engine/request.ts";
import type { Coded, Progress } from "../../engine/types.ts";
import { signatureOf } from "./system.ts";
import type { WorkbenchState } from "./workbench-state.ts";

export type Job =
  | { state: "waiting" }
  | { state: "running"; progress?: Progress }
  | { state: "failed"; error: Coded }
  | ({ state: "done" } & TimedRun);

/** Each worker holds its own copy of the system, so a large one gets fewer. */
const [mostWorkers, workersIfLarge] = [4, 2];
const largeNonzeros = 2e6;

/** All that decides a run's result. */
function runSignature(workbench: WorkbenchState, run: number): string {
  const { view: _view, method, ...rest } = singleRun(workbench, run);
  return signatureOf({ ...rest, method: { ...method, label: undefined } });
}

export class Comparison {
  private readonly engines = Array.from({ length: mostWorkers }, () => new Engine(openChannel));
  private jobs = new Map<string, Job>();
  private current: AbortController | undefined;

  constructor(private readonly changed: () => void) {}

  get running(): boolean {
    return this.current !== undefined;
  }

  /** Whether a worker died in the last comparison. The engine starts another when it needs one. */
  get replacedWorker(): boolean {
    return [...this.jobs.values()].some(
      (job) => job.state === "failed" && job.error.code === "engine-failed",
    );
  }

  /** Undefined for a run that has been changed since, so that no result outlives its settings. */
  jobsOf(workbench: WorkbenchState): (Job | undefined)[] {
    return workbench.methods.map((_, run) => this.jobs.get(runSignature(workbench, run)));
  }

  /** Runs what has no result yet; if all have one, runs them again. */
  async start(workbench: WorkbenchState, nonzeros: number): Promise<void> {
    this.cancel();
    const current = new AbortController();
    const done = this.jobsOf(workbench).map((job) => (job?.state === "done" ? job : undefined));
    const jobs = new Map<string, Job>(
      done.map((job, run) => [
        runSignature(workbench, run),
        (!done.every(Boolean) && job) || { state: "waiting" },
      ]),
    );
    Object.assign(this, { current, jobs });
    this.changed();
    const large = nonzeros > largeNonzeros;
    const count = large ? workersIfLarge : Math.max(2, navigator.hardwareConcurrency ?? 2);
    const work = async (engine: Engine): Promise<void> => {
      for (const run of workbench.methods.keys()) {
        if (jobs.get(runSignature(workbench, run))?.state === "waiting")
          await this.runOne(engine, workbench, run, jobs, current.signal);
      }
    };
    await Promise.all(this.engines.slice(0, count).map(work));
    if (this.current !== current) return;
    const heavy = [...jobs.values()].some(
      (job) => job.state === "done" && job.run.vectorBytes > 3e7,
    );
    if (large || heavy) this.freeMemory();
    this.current = undefined;
    this.changed();
  }

  cancel(): void {
    if (!this.current) return;
    this.current.abort();
    this.current = undefined;
    this.freeMemory();
    for (const [signature, { state }] of this.jobs) {
      if (state === "waiting" || state === "running")
        this.jobs.set(signature, { state: "failed", error: { code: "cancelled", details: {} } });
    }
    this.changed();
  }

  /** A worker's memory never shrinks. */
  private freeMemory(): void {
    for (const engine of this.engines) engine.stop();
  }

  private async runOne(
    engine: Engine,
    workbench: WorkbenchState,
    run: number,
    jobs: Map<string, Job>,
    signal: AbortSignal,
  ): Promise<void> {
    const signature = runSignature(workbench, run);
    const show = (job: Job): void => {
      if (signal.aborted) return;
      jobs.set(signature, job);
      this.changed();
    };
    show({ state: "running" });
    try {
      const request = {
        ...onlyRequest(singleRun(workbench, run)),
        key: signatureOf(workbench.problem),
      };
      const onProgress = (progress: Progress): void => show({ state: "running", progress });
      show({ state: "done", ...(await engine.solveTimed(request, { signal, onProgress })) });
    } catch (thrown) {
      show({ state: "failed", error: toCoded(thrown) });
    }
  }
}
