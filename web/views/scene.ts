/** What the views are drawn from, and what they can ask for. */

import type { Answer } from "../element/analysis.ts";
import type { Loaded } from "../element/playback.ts";
import type { Speed } from "../element/player.ts";
import type { LabState } from "../element/state.ts";
import type { Move } from "../element/timeline.ts";
import type { CoreRun, Frame, MethodEntry, VariableView } from "../engine/core-types.ts";
import type { ViewName } from "../engine/view-types.ts";
import type { Translator } from "../i18n/translator.ts";

export interface Actions {
  command(command: Move | "play"): void;
  press(event: KeyboardEvent): void;
  seek(position: number): void;
  setSpeed(speed: Speed): void;
  /** Changes what is shown of the same run. */
  show(choices: Pick<LabState, "axis" | "curves" | "picture" | "analysis" | "identities">): void;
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
  /** A view of the analysis at this frame. Only what is asked for is computed. */
  ask<Name extends ViewName>(view: Name): Answer<Name>;
}

/** The status, but a process that did what it was asked has not hit a limit in a reader's eyes. */
export function outcomeOf({ status, reason }: CoreRun): string {
  return reason === "steps-done" || reason === "invariant-subspace" ? "finished" : status;
}

export function variableIn(frame: Frame, name: string): VariableView | undefined {
  return frame.variables.find((variable) => variable.name === name);
}

/** A name for each run. Runs that would share one also get the options that tell them apart. */
export function runNames({ t, requests, runs }: Scene): string[] {
  const plain = runs.map((run, i) => t.method(requests[i]?.method.name ?? "", run.options));
  return runs.map(({ options }, i) => {
    const twins = runs.filter((_, j) => plain[j] === plain[i]);
    const keys = new Set(twins.flatMap((twin) => Object.keys(twin.options)));
    const differences = [...keys]
      .filter(
        (key) =>
          key in options &&
          twins.some((twin) => String(twin.options[key]) !== String(options[key])),
      )
      .flatMap((key) => {
        const value = options[key];
        const name = t.name("shortOptions", key);
        if (typeof value === "boolean") return value ? [name] : [];
        const word = typeof value === "string" ? value : "given";
        return [
          `${name} = ${typeof value === "number" ? t.numbers.editable(value) : t.name("words", word)}`,
        ];
      });
    return [plain[i], ...differences].join(", ");
  });
}
