/** What the views are drawn from, and what they can ask for. */

import type { Loaded } from "../element/playback.ts";
import type { Speed } from "../element/player.ts";
import type { LabState } from "../element/state.ts";
import type { Move } from "../element/timeline.ts";
import type { Frame, MethodEntry, VariableView } from "../engine/core-types.ts";
import type { Translator } from "../i18n/translator.ts";

export interface Actions {
  command(command: Move | "play"): void;
  press(event: KeyboardEvent): void;
  seek(position: number): void;
  setSpeed(speed: Speed): void;
  /** Changes what is shown of the same run. */
  show(choices: Pick<LabState, "axis" | "curves" | "picture">): void;
  /** Runs again, with another experiment or method. An undefined experiment is the original. */
  rerun(changes: Pick<LabState, "experiment" | "method">): void;
  cancel(): void;
}

export interface Scene extends Loaded {
  t: Translator;
  dark: boolean;
  method: MethodEntry;
  frame: Frame;
  state: LabState;
  actions: Actions;
}

export function variableIn(frame: Frame, name: string): VariableView | undefined {
  return frame.variables.find((variable) => variable.name === name);
}

/** A name for each run. Runs that would share one also get the options that tell them apart. */
export function runNames({ t, requests, runs }: Scene): string[] {
  const plain = runs.map((run, i) => t.method(requests[i]?.method.name ?? "", run.options));
  return runs.map(({ options }, i) => {
    const twins = runs.filter((_, j) => plain[j] === plain[i]);
    const differences = Object.entries(options)
      .filter(([key, value]) => twins.some((twin) => String(twin.options[key]) !== String(value)))
      .map(([key, value]) => {
        const shown =
          typeof value === "number" ? t.numbers.editable(value) : t.name("words", String(value));
        return `${t.name("shortOptions", key)} = ${shown}`;
      });
    return [plain[i], ...differences].join(", ");
  });
}
