/** Runs the methods of a workbench side by side, each in a worker. */

import { openChannel } from "../engine/channel.ts";
import { Engine } from "../engine/client.ts";
import { toCoded } from "../engine/error.ts";
import { singleRun } from "../engine/paths.ts";
import type { TimedRun } from "../engine/protocol.ts";
import { onlyRequest } from "../engine/request.ts";
import type { Coded, Progress } from "../engine/types.ts";
import type { Bench } from "./bench.ts";
import { signatureOf } from "./system.ts";

export type Lane =
  | { state: "waiting" }
  | { state: "running"; progress?: Progress }
  | { state: "failed"; error: Coded }
  | ({ state: "done" } & TimedRun);

/** Each worker holds its own copy of the system, so a large one gets fewer. */
const [mostWorkers, workersIfLarge] = [4, 2];
const largeNonzeros = 2e6;

/** All that decides a run's result. */
function runSignature(bench: Bench, run: number): string {
  const { view: _view, method, ...rest } = singleRun(bench, run);
  return signatureOf({ ...rest, method: { ...method, label: undefined } });
}

export class Race {
  /** Whether a worker died in the last comparison. */
  replacedWorker = false;
  private readonly engines = Array.from({ length: mostWorkers }, () => new Engine(openChannel));
  private lanes = new Map<string, Lane>();
  private current: AbortController | undefined;

  constructor(private readonly changed: () => void) {}

  get running(): boolean {
    return this.current !== undefined;
  }

  /** Undefined for a run that has been changed since, so that no result outlives its settings. */
  lanesOf(bench: Bench): (Lane | undefined)[] {
    return bench.methods.map((_, run) => this.lanes.get(runSignature(bench, run)));
  }

  /** Runs what has no result yet; if all have one, runs them again. */
  async start(bench: Bench, nonzeros: number): Promise<void> {
    this.cancel();
    const current = new AbortController();
    const done = this.lanesOf(bench).map((lane) => (lane?.state === "done" ? lane : undefined));
    const lanes = new Map<string, Lane>(
      done.map((lane, run) => [
        runSignature(bench, run),
        (!done.every(Boolean) && lane) || { state: "waiting" },
      ]),
    );
    Object.assign(this, { current, lanes, replacedWorker: false });
    this.changed();
    const large = nonzeros > largeNonzeros;
    const count = large ? workersIfLarge : Math.max(2, navigator.hardwareConcurrency ?? 2);
    const work = async (engine: Engine): Promise<void> => {
      for (const run of bench.methods.keys()) {
        if (lanes.get(runSignature(bench, run))?.state === "waiting")
          await this.runOne(engine, bench, run, lanes, current.signal);
      }
    };
    await Promise.all(this.engines.slice(0, count).map(work));
    if (this.current !== current) return;
    // A worker's memory never shrinks.
    const heavy = [...lanes.values()].some(
      (lane) => lane.state === "done" && lane.run.vectorBytes > 3e7,
    );
    if (large || heavy) for (const engine of this.engines) engine.stop();
    this.current = undefined;
    this.changed();
  }

  cancel(): void {
    if (!this.current) return;
    this.current.abort();
    this.current = undefined;
    for (const engine of this.engines) engine.stop();
    for (const [signature, { state }] of this.lanes) {
      if (state === "waiting" || state === "running")
        this.lanes.set(signature, { state: "failed", error: { code: "cancelled", details: {} } });
    }
    this.changed();
  }

  private async runOne(
    engine: Engine,
    bench: Bench,
    run: number,
    lanes: Map<string, Lane>,
    signal: AbortSignal,
  ): Promise<void> {
    const signature = runSignature(bench, run);
    const show = (lane: Lane): void => {
      if (signal.aborted) return;
      lanes.set(signature, lane);
      this.changed();
    };
    show({ state: "running" });
    try {
      const request = { ...onlyRequest(singleRun(bench, run)), key: signatureOf(bench.problem) };
      const onProgress = (progress: Progress): void => show({ state: "running", progress });
      show({ state: "done", ...(await engine.race(request, { signal, onProgress })) });
    } catch (thrown) {
      const error = toCoded(thrown);
      this.replacedWorker ||= error.code === "engine-failed";
      show({ state: "failed", error });
    }
  }
}
