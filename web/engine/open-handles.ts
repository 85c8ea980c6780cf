import { type Outcome, unwrap } from "./core.ts";
import { refusal } from "./error.ts";

/** Objects of the core that outlive the call that opened them, by the id of that call. */
export class OpenHandles<Handle extends { delete(): void }> {
  private readonly handles = new Map<number, Handle>();

  add(id: number, handle: Handle): void {
    this.handles.set(id, handle);
  }

  find(id: number | undefined): Handle | undefined {
    return id === undefined ? undefined : this.handles.get(id);
  }

  use<Value>(id: number, action: (handle: Handle) => Outcome<Value>): Value {
    const handle = this.handles.get(id);
    if (!handle) throw refusal("engine-failed");
    const outcome = action(handle);
    // It may have stopped in the middle of an iteration, and would go on with wrong numbers.
    if ("error" in outcome && outcome.error.code === "out-of-memory") this.close(id);
    return unwrap(outcome);
  }

  close(id: number): void {
    this.handles.get(id)?.delete();
    this.handles.delete(id);
  }
}
