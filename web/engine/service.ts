import { type Core, type Inquiry, type Job, type Stepper, unwrap } from "./core.ts";
import { refusal, toCoded } from "./error.ts";
import type { Call, FromService, ToService } from "./protocol.ts";

/** Short enough for a page to stay smooth when the service has to share its thread. */
const sliceMilliseconds = 10;
const progressMilliseconds = 80;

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
        return unwrap(core.describe(call.problem));
      case "solve": {
        const solver = unwrap(core.openSolver(call.request, call.diagnostics));
        try {
          await this.complete(id, solver);
          return unwrap(solver.result());
        } finally {
          solver.delete();
        }
      }
      case "open": {
        const stepper = unwrap(core.openStepper(call.request, call.column));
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
        if (!this.wanted.has(id)) throw refusal("cancelled");
        const drawsPage = typeof document !== "undefined";
        this.inquiries.set(id, unwrap(core.openInquiry(call.request, call.column, drawsPage)));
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

  private async complete(id: number, job: Job): Promise<void> {
    let reported = Number.NEGATIVE_INFINITY;
    while (this.wanted.has(id)) {
      const progress = unwrap(job.advance(sliceMilliseconds));
      if (progress === null) return;
      if (performance.now() - reported >= progressMilliseconds) {
        reported = performance.now();
        this.post({ id, progress });
      }
      await breathe();
    }
    throw refusal("cancelled");
  }
}
