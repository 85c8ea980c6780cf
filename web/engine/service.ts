import { type Core, type Inquiry, type Job, type Stepper, unwrap } from "./core.ts";
import type { CoreRequest } from "./core-types.ts";
import { refusal, toCoded } from "./error.ts";
import type { Call, FromService, Keyed, TimedRun, ToService } from "./protocol.ts";
import { SourceCache } from "./source-cache.ts";
import { unpacked, unpackedProblem } from "./unpack.ts";

/** Short enough for a page to stay smooth when the service has to share its thread. */
const sliceMilliseconds = 10;
const progressMilliseconds = 80;
const readingMilliseconds = 2;
const mostRunsInReading = 200;

/** Lets waiting messages in. Not a timer, which browsers slow down when it repeats. */
function breathe(): Promise<void> {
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
  private readonly wanted = new Set<number>();
  private readonly steppers = new Map<number, Stepper>();
  private readonly inquiries = new Map<number, Inquiry>();

  private readonly sources = new SourceCache();

  constructor(
    private readonly core: Promise<Core>,
    private readonly post: (message: FromService) => void,
  ) {}

  async receive(message: ToService): Promise<void> {
    const { id } = message;
    if (message.op === "drop") {
      this.wanted.delete(id);
      for (const open of [this.steppers, this.inquiries]) {
        open.get(id)?.delete();
        open.delete(id);
      }
      return;
    }
    this.wanted.add(id);
    try {
      this.post({ id, value: await this.answer(id, message, await this.core) });
    } catch (error) {
      this.post({ id, error: toCoded(error) });
    } finally {
      this.wanted.delete(id);
    }
  }

  private async answer(id: number, call: Call, core: Core): Promise<unknown> {
    switch (call.op) {
      case "describe":
        return unwrap(core.describe(await unpackedProblem(call.problem)));
      case "inspect":
      case "system":
        return this.sources.with(core, call.system, (source, x0) =>
          unwrap<unknown>(source[call.op](x0)),
        );
      case "race":
        return this.race(id, core, call.request);
      case "list":
        return unwrap(core.readList(call.file));
      case "solve": {
        const solver = unwrap(core.openSolver(await unpacked(call.request), call.diagnostics));
        try {
          await this.complete(id, solver);
          return unwrap(solver.result());
        } finally {
          solver.delete();
        }
      }
      case "time":
        return this.time(id, core, await unpacked(call.request));
      case "worksheet":
        return unwrap(core.drawWorksheet(call.exercise, call.seed));
      case "mark":
        return unwrap(core.markWorksheet(call.exercise, call.seed, call.answers));
      case "open": {
        const stepper = unwrap(core.openStepper(await unpacked(call.request), call.column));
        try {
          await this.complete(id, stepper);
          const outline = unwrap(stepper.outline());
          this.steppers.set(id, stepper);
          return outline;
        } catch (error) {
          stepper.delete();
          throw error;
        }
      }
      case "frame": {
        const stepper = this.steppers.get(call.stepper);
        if (!stepper) throw refusal("engine-failed");
        return unwrap(stepper.frame(call.position));
      }
      case "inquire": {
        const request = await unpacked(call.request);
        if (!this.wanted.has(id)) throw refusal("cancelled");
        const drawsPage = typeof document !== "undefined";
        this.inquiries.set(id, unwrap(core.openInquiry(request, call.column, drawsPage)));
        return null;
      }
      case "view": {
        const { moment } = call;
        const inquiry = this.inquiries.get(call.inquiry);
        if (!inquiry) throw refusal("engine-failed");
        return unwrap(
          "position" in moment
            ? inquiry.view(call.name, moment.position, false)
            : inquiry.view(call.name, moment.iteration, true),
        );
      }
    }
  }

  private async race(id: number, core: Core, request: CoreRequest & Keyed): Promise<TimedRun> {
    const { solver, setUp } = await this.sources.with(core, request, (opened, x0) => {
      const start = performance.now();
      const solver = unwrap(core.openSolver({ ...request, problem: { opened }, x0 }, false));
      return { solver, setUp: performance.now() - start };
    });
    try {
      const milliseconds = setUp + (await this.complete(id, solver));
      return { run: unwrap(solver.result()), milliseconds };
    } finally {
      solver.delete();
    }
  }

  /** The best of three readings. Browsers blur their clocks, so a short run is repeated in each. */
  private async time(id: number, core: Core, request: CoreRequest): Promise<number> {
    let best = Number.POSITIVE_INFINITY;
    for (let reading = 0; reading < 3; reading++) {
      let [spent, runs] = [0, 0];
      for (; spent < readingMilliseconds && runs < mostRunsInReading; runs++) {
        const solver = unwrap(core.openSolver(request, false));
        try {
          spent += await this.complete(id, solver);
        } finally {
          solver.delete();
        }
      }
      best = Math.min(best, spent / runs);
    }
    return best;
  }

  /** Gives the milliseconds spent in the core, which leaves out the turns of other calls. */
  private async complete(id: number, job: Job): Promise<number> {
    let spent = 0;
    let reported = Number.NEGATIVE_INFINITY;
    while (this.wanted.has(id)) {
      const start = performance.now();
      const progress = unwrap(job.advance(sliceMilliseconds));
      spent += performance.now() - start;
      if (progress === null) return spent;
      if (performance.now() - reported >= progressMilliseconds) {
        reported = performance.now();
        this.post({ id, progress });
      }
      await breathe();
    }
    throw refusal("cancelled");
  }
}
