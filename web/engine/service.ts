import {
  type Core,
  type Job,
  type RunAnalysis,
  type Solver,
  type Stepper,
  unwrap,
} from "./core.ts";
import type { CoreRequest, CoreRun, Outline } from "./core-types.ts";
import { refusal, toCoded } from "./error.ts";
import { OpenHandles } from "./open-handles.ts";
import { ProblemCache } from "./problem-cache.ts";
import type { CacheableSystem, Call, FromService, TimedRun, ToService } from "./protocol.ts";
import { unpacked, unpackedProblem } from "./unpack.ts";

/** Short enough for a page to stay smooth when the service has to share its thread. */
const sliceMilliseconds = 10;
const progressMilliseconds = 80;
const sampleMilliseconds = 2;
const mostRunsInSample = 200;

/** Lets waiting messages in. Not a timer, which browsers slow down when it repeats. */
function yieldToMessages(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") {
      setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Answers calls with the core, in slices, so that it hears a cancellation soon. */
export class Service {
  private readonly activeCalls = new Set<number>();
  private readonly steppers = new OpenHandles<Stepper>();
  private readonly analyses = new OpenHandles<RunAnalysis>();
  private readonly problems = new ProblemCache();

  constructor(
    private readonly core: Promise<Core>,
    private readonly post: (message: FromService) => void,
  ) {}

  async receive(message: ToService): Promise<void> {
    const { id } = message;
    if (message.op === "drop") {
      this.activeCalls.delete(id);
      this.steppers.close(id);
      this.analyses.close(id);
      return;
    }
    this.activeCalls.add(id);
    try {
      this.post({ id, value: await this.answer(id, message, await this.core) });
    } catch (error) {
      this.post({ id, error: toCoded(error) });
    } finally {
      this.activeCalls.delete(id);
    }
  }

  private async answer(id: number, call: Call, core: Core): Promise<unknown> {
    switch (call.op) {
      case "describe":
        return unwrap(core.describe(await unpackedProblem(call.problem)));
      case "inspect":
      case "system":
        return this.problems.with(core, call.system, (loaded, x0) =>
          unwrap<unknown>(loaded[call.op](x0)),
        );
      case "solveTimed":
        return this.solveTimed(id, core, call.request);
      case "list":
        return unwrap(core.readList(call.file));
      case "solve":
        return this.solve(
          id,
          unwrap(core.openSolver(await unpacked(call.request), call.diagnostics)),
        );
      case "time":
        return this.time(id, core, await unpacked(call.request));
      case "worksheet":
        return unwrap(core.drawWorksheet(call.exercise, call.seed));
      case "mark":
        return unwrap(core.markWorksheet(call.exercise, call.seed, call.answers));
      case "open":
        return this.keep(id, unwrap(core.openStepper(await unpacked(call.request), call.column)));
      case "solveAndOpen": {
        const { run, stepper } = await this.solveForStepping(
          id,
          core,
          await unpacked(call.request),
        );
        return { run, outline: await this.keep(id, stepper) };
      }
      case "frame":
        return this.steppers.use(call.stepper, (stepper) => stepper.frame(call.position));
      case "openAnalysis": {
        const request = await unpacked(call.request);
        if (!this.activeCalls.has(id)) throw refusal("cancelled");
        const onPageThread = typeof document !== "undefined";
        const analysis =
          this.steppers.find(call.stepper)?.openAnalysis(call.column, onPageThread) ??
          core.openAnalysis(request, call.column, onPageThread);
        this.analyses.add(id, unwrap(analysis));
        return null;
      }
      case "view": {
        const { moment } = call;
        return this.analyses.use(call.analysis, (analysis) =>
          "position" in moment
            ? analysis.view(call.name, moment.position, false)
            : analysis.view(call.name, moment.iteration, true),
        );
      }
    }
  }

  /** It deletes the solver. */
  private async solve(id: number, solver: Solver): Promise<CoreRun> {
    try {
      await this.runToEnd(id, solver);
      return unwrap(solver.result());
    } finally {
      solver.delete();
    }
  }

  /** The plan has its own copy of b and x0, so it goes before the stepper takes its memory. */
  private async solveForStepping(
    id: number,
    core: Core,
    request: CoreRequest,
  ): Promise<{ run: CoreRun; stepper: Stepper }> {
    const plan = unwrap(core.openPlan(request));
    try {
      const run = await this.solve(id, unwrap(plan.openSolver(true)));
      return { run, stepper: unwrap(plan.openStepper(run.slowestColumn)) };
    } finally {
      plan.delete();
    }
  }

  /** Lays out the stepper's timeline, and keeps it open under `id`. */
  private async keep(id: number, stepper: Stepper): Promise<Outline> {
    try {
      await this.runToEnd(id, stepper);
      const outline = unwrap(stepper.outline());
      this.steppers.add(id, stepper);
      return outline;
    } catch (error) {
      stepper.delete();
      throw error;
    }
  }

  /** Its time includes the set-up, so it shares no plan. */
  private async solveTimed(
    id: number,
    core: Core,
    request: CoreRequest & CacheableSystem,
  ): Promise<TimedRun> {
    const { solver, setUp } = await this.problems.with(core, request, (loaded, x0) => {
      const start = performance.now();
      const solver = unwrap(core.openSolver({ ...request, problem: { loaded }, x0 }, false));
      return { solver, setUp: performance.now() - start };
    });
    try {
      const milliseconds = setUp + (await this.runToEnd(id, solver));
      return { run: unwrap(solver.result()), milliseconds };
    } finally {
      solver.delete();
    }
  }

  /** The best of three samples. Browsers blur their clocks, so a short run is repeated in each. */
  private async time(id: number, core: Core, request: CoreRequest): Promise<number> {
    let best = Number.POSITIVE_INFINITY;
    for (let sample = 0; sample < 3; sample++) {
      let [spent, runs] = [0, 0];
      for (; spent < sampleMilliseconds && runs < mostRunsInSample; runs++) {
        const solver = unwrap(core.openSolver(request, false));
        try {
          spent += await this.runToEnd(id, solver);
        } finally {
          solver.delete();
        }
      }
      best = Math.min(best, spent / runs);
    }
    return best;
  }

  /** Gives the milliseconds spent in the core, which leaves out the turns of other calls. */
  private async runToEnd(id: number, job: Job): Promise<number> {
    let spent = 0;
    let reported = Number.NEGATIVE_INFINITY;
    while (this.activeCalls.has(id)) {
      const start = performance.now();
      const progress = unwrap(job.advance(sliceMilliseconds));
      spent += performance.now() - start;
      if (progress === null) return spent;
      if (performance.now() - reported >= progressMilliseconds) {
        reported = performance.now();
        this.post({ id, progress });
      }
      await yieldToMessages();
    }
    throw refusal("cancelled");
  }
}
