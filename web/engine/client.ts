import type {
  CoreExercise,
  CoreFile,
  CoreProblem,
  CoreRequest,
  CoreRun,
  Frame,
  Outline,
} from "./core-types.ts";
import { KrylovError, refusal } from "./error.ts";
import type { Inspection, System } from "./inspection-types.ts";
import type {
  Answers,
  CacheableSystem,
  Call,
  FromService,
  Moment,
  TimedRun,
  ToService,
} from "./protocol.ts";
import type { Description, Output, Progress, SolveOptions } from "./types.ts";
import type { ViewName, Views } from "./view-types.ts";
import type { Mistake, Worksheet } from "./worksheet-types.ts";

export interface Channel {
  readonly inWorker?: boolean;
  send(message: ToService): void;
  close(): void;
}

export interface Listener {
  receive(message: FromService): void;
  crash(): void;
}

/** A run that is open in the engine. It holds memory until it is closed. */
export interface OpenRun {
  readonly outline: Outline;
  frame(position: number): Promise<Frame>;
  close(): void;
}

/** The analysis of a run, likewise. */
export interface OpenAnalysis {
  view<Name extends ViewName>(name: Name, moment: Moment): Promise<Views[Name]>;
  close(): void;
}

export type AnalysisEngine = Pick<Engine, "openAnalysis">;

interface Pending {
  resolve(value: unknown): void;
  reject(error: KrylovError): void;
  onProgress: ((progress: Progress) => void) | undefined;
}

/** The page's side of the engine. It starts the service on first use, and again after a crash. */
export class Engine {
  private channel: Promise<Channel> | undefined;
  private readonly pending = new Map<number, Pending>();
  /** The id of the stepper that each request was last opened in. */
  private readonly steppers = new WeakMap<CoreRequest, number>();
  private lastId = 0;

  constructor(private readonly connect: (listener: Listener) => Promise<Channel>) {}

  describe(problem: CoreProblem, options: SolveOptions = {}): Promise<Description> {
    return this.call(++this.lastId, { op: "describe", problem }, options);
  }

  solve(request: CoreRequest, options: SolveOptions = {}): Promise<CoreRun> {
    const diagnostics = options.diagnostics ?? false;
    return this.call(++this.lastId, { op: "solve", request, diagnostics }, options);
  }

  inspect(system: CacheableSystem, options: SolveOptions = {}): Promise<Inspection> {
    return this.call(++this.lastId, { op: "inspect" as const, system }, options);
  }

  system(system: CacheableSystem, options: SolveOptions = {}): Promise<System> {
    return this.call(++this.lastId, { op: "system" as const, system }, options);
  }

  solveTimed(
    request: CoreRequest & CacheableSystem,
    options: SolveOptions = {},
  ): Promise<TimedRun> {
    return this.call(++this.lastId, { op: "solveTimed", request }, options);
  }

  list(file: CoreFile): Promise<Output> {
    return this.call(++this.lastId, { op: "list", file }, {});
  }

  /** False where workers are blocked or absent. */
  async runsInWorker(): Promise<boolean> {
    return (await this.connected()).inWorker ?? false;
  }

  /** Ends its worker at once, whatever it is doing, and frees its memory. */
  stop(): void {
    this.discard(refusal("cancelled"));
  }

  /** The milliseconds that the iterations of a run take. */
  time(request: CoreRequest, options: SolveOptions = {}): Promise<number> {
    return this.call(++this.lastId, { op: "time", request }, options);
  }

  worksheet(exercise: CoreExercise, seed: number): Promise<Worksheet> {
    return this.call(++this.lastId, { op: "worksheet", exercise, seed }, {});
  }

  mark(exercise: CoreExercise, seed: number, answers: Float64Array): Promise<Mistake | null> {
    return this.call(++this.lastId, { op: "mark", exercise, seed, answers }, {});
  }

  /** `column` picks the run where right-hand sides are solved one at a time. */
  async open(request: CoreRequest, column: number, options: SolveOptions = {}): Promise<OpenRun> {
    const stepper = ++this.lastId;
    const outline = await this.call(stepper, { op: "open", request, column }, options);
    return this.openRun(request, stepper, outline);
  }

  /** `solve` with diagnostics, then `open` on the slowest column, with one set-up for both. */
  async solveAndOpen(
    request: CoreRequest,
    options: SolveOptions = {},
  ): Promise<{ run: CoreRun; open: OpenRun }> {
    const stepper = ++this.lastId;
    const { run, outline } = await this.call(stepper, { op: "solveAndOpen", request }, options);
    return { run, open: this.openRun(request, stepper, outline) };
  }

  /** While the same `request` object is open for stepping, its set-up is not repeated. */
  async openAnalysis(
    request: CoreRequest,
    column: number,
    options: SolveOptions = {},
  ): Promise<OpenAnalysis> {
    const analysis = ++this.lastId;
    const stepper = this.steppers.get(request);
    await this.call(analysis, { op: "openAnalysis", request, column, stepper }, options);
    return {
      view: <Name extends ViewName>(name: Name, moment: Moment) =>
        this.call(++this.lastId, { op: "view", analysis, name, moment }, options) as Promise<
          Views[Name]
        >,
      close: () => this.send({ id: analysis, op: "drop" }),
    };
  }

  private openRun(request: CoreRequest, stepper: number, outline: Outline): OpenRun {
    this.steppers.set(request, stepper);
    return {
      outline,
      frame: (position) => this.call(++this.lastId, { op: "frame", stepper, position }, {}),
      close: () => this.send({ id: stepper, op: "drop" }),
    };
  }

  private async call<Made extends Call>(
    id: number,
    call: Made,
    { signal, onProgress }: SolveOptions,
  ): Promise<Answers[Made["op"]]> {
    if (signal?.aborted) throw refusal("cancelled");
    const cancel = (): void => {
      this.pending.get(id)?.reject(refusal("cancelled"));
      this.send({ id, op: "drop" });
    };
    signal?.addEventListener("abort", cancel);
    try {
      const answer = await new Promise((resolve, reject) => {
        this.pending.set(id, { resolve, reject, onProgress });
        this.send({ id, ...call });
      });
      return answer as Answers[Made["op"]];
    } finally {
      signal?.removeEventListener("abort", cancel);
      this.pending.delete(id);
    }
  }

  private connected(): Promise<Channel> {
    const channel: Promise<Channel> =
      this.channel ??
      this.connect({
        receive: (reply) => this.receive(reply),
        // A worker that has been given up may still be heard from.
        crash: () => this.channel === channel && this.discard(refusal("engine-failed")),
      });
    this.channel = channel;
    return channel;
  }

  private send(message: ToService): void {
    if (!this.channel && message.op === "drop") return;
    const channel = this.connected();
    channel
      .then((open) => open.send(message))
      .catch((cause) => {
        if (this.channel === channel)
          this.discard(refusal("engine-failed", { cause: String(cause) }));
      });
  }

  private receive(reply: FromService): void {
    const pending = this.pending.get(reply.id);
    if ("progress" in reply) pending?.onProgress?.(reply.progress);
    else if ("value" in reply) pending?.resolve(reply.value);
    // After a trap the core's memory cannot be trusted.
    else if (reply.error.code === "engine-failed" && "cause" in reply.error.details) {
      this.discard(new KrylovError(reply.error));
    } else pending?.reject(new KrylovError(reply.error));
  }

  private discard(error: KrylovError): void {
    this.channel?.then((channel) => channel.close()).catch(() => {});
    this.channel = undefined;
    for (const pending of this.pending.values()) pending.reject(error);
  }
}
