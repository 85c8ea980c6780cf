/** The system of a workbench as the engine takes it, and what the engine says of it. */

import { openChannel } from "../../engine/channel.ts";
import { Engine } from "../../engine/client.ts";
import { toCoded } from "../../engine/error.ts";
import { startFrom } from "../../engine/inputs.ts";
import type { Inspection } from "../../engine/inspection-types.ts";
import type { CacheableSystem } from "../../engine/protocol.ts";
import { problemFrom } from "../../engine/request.ts";
import type { Coded } from "../../engine/types.ts";
import { replaced, sizeOf } from "./link.ts";
import { inputOf, isBlank, type WorkbenchState } from "./workbench-state.ts";

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

/** The same text for the same value. A long input goes by its identity, which is far quicker. */
export function signatureOf(value: unknown): string {
  const short = replaced(value, (input) => {
    if ((sizeOf(input) ?? 0) < 2000 && !input.bytes) return undefined;
    if (!numbers.has(input)) numbers.set(input, ++lastNumber);
    return numbers.get(input);
  });
  return JSON.stringify(short);
}

export const systemSignature = ({ problem, x0 }: WorkbenchState): string =>
  signatureOf([problem, x0]);

export function keyedSystem({ problem, x0 }: WorkbenchState): CacheableSystem {
  return { key: signatureOf(problem), problem: problemFrom(problem), x0: x0 && startFrom(x0) };
}

/** Long enough not to read half a typed number. */
const typingPause = 200;

export class Inspector {
  readonly engine = new Engine(openChannel);
  /** Of the present system; while `working`, of the one before. */
  facts: Inspection | undefined;
  error: Coded | undefined;
  working = false;
  private signature = "";
  private timer: ReturnType<typeof setTimeout> | undefined;
  private current: AbortController | undefined;

  constructor(private readonly changed: () => void) {}

  follow(workbench: WorkbenchState, typing = false): void {
    const signature = systemSignature(workbench);
    if (signature === this.signature && this.error?.code !== "engine-failed") return;
    this.signature = signature;
    clearTimeout(this.timer);
    this.current?.abort();
    this.working = !(["matrix", "rhs", "x0"] as const).some((name) =>
      isBlank(inputOf(workbench, name)),
    );
    if (this.working)
      this.timer = setTimeout(() => this.inspect(workbench), typing ? typingPause : 0);
    else this.facts = this.error = undefined;
  }

  private async inspect(workbench: WorkbenchState): Promise<void> {
    let outcome: Pick<Inspector, "facts" | "error">;
    const current = new AbortController();
    this.current = current;
    try {
      outcome = {
        facts: await this.engine.inspect(keyedSystem(workbench), current),
        error: undefined,
      };
    } catch (error) {
      outcome = { facts: undefined, error: toCoded(error) };
    }
    if (current.signal.aborted) return;
    Object.assign(this, outcome, { working: false });
    this.changed();
  }
}
