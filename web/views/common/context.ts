/** What the views are drawn from, and what they can ask for. */

import type { Frame, MethodEntry, VariableView } from "../../engine/core-types.ts";
import { sameSetting } from "../../engine/paths.ts";
import type { Experiment, Setting } from "../../engine/types.ts";
import type { ViewName } from "../../engine/view-types.ts";
import { runNames } from "../../i18n/settings.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { AnalysisController, ViewResult } from "../../model/analysis-controller.ts";
import type { CppViewer } from "../../model/cpp-viewer.ts";
import type { FigureSpec } from "../../model/figure.ts";
import type { LoadedExperiment, Playback } from "../../model/playback.ts";
import type { Player, Speed } from "../../model/player.ts";
import type { LabState } from "../../model/state.ts";
import type { SweepController } from "../../model/sweep-controller.ts";
import type { Move } from "../../model/timeline.ts";
import { type MethodStyle, stylesOf } from "./method-style.ts";

export interface LabActions {
  command(command: Move | "play"): void;
  press(event: KeyboardEvent): void;
  seek(position: number): void;
  seekIteration(iteration: number): void;
  setSpeed(speed: Speed): void;
  /** Changes what is shown of the same run. */
  show(
    choices: Pick<
      LabState,
      "axis" | "curves" | "picture" | "analysis" | "identities" | "listing" | "measure"
    >,
  ): void;
  /** Runs again, with another experiment or method. An undefined experiment is the original. */
  rerun(changes: Pick<LabState, "experiment" | "method">): void;
  /** Runs again with one control changed. */
  setControl(path: string, value: Setting): void;
  /** From a figure to the whole lab, on the same experiment or on one run of its sweep. */
  expand(experiment?: Experiment): void;
  collapse(): void;
  cancel(): void;
}

/** All that a lab is drawn from, whether or not anything has run yet. */
export interface LabContext extends Pick<RunContext, "t" | "dark" | "state" | "actions" | "cpp"> {
  playback: Playback;
  player: Player;
  analysis: AnalysisController | undefined;
  /** Only while the experiment is a sweep. */
  sweepController: SweepController | undefined;
  figure: FigureSpec;
  /** Whether it has a figure to fold down to. */
  isFigure: boolean;
  /** The experiment as the reader has asked for it, which may not have run yet. */
  draft: unknown;
  deferred: boolean;
}

export interface RunContext extends LoadedExperiment {
  t: Translator;
  dark: boolean;
  method: MethodEntry;
  frame: Frame;
  /** Drawn as a figure, not as the whole lab. */
  compact: boolean;
  state: LabState;
  actions: LabActions;
  cpp: CppViewer;
  /** A view of the analysis at this frame. Only what is asked for is computed. */
  ask<Name extends ViewName>(view: Name): ViewResult<Name>;
}

export function variableIn(frame: Frame, name: string): VariableView | undefined {
  return frame.variables.find((variable) => variable.name === name);
}

export function namesOf({ t, requests, runs }: RunContext): string[] {
  const mixed = requests.some(
    ({ preconditioner }) => !sameSetting(preconditioner, requests[0]?.preconditioner),
  );
  const named = requests.map(({ method, preconditioner, label }, i) => ({
    name: method.name,
    options: runs[i]?.options ?? {},
    preconditioner: mixed ? preconditioner : undefined,
    label,
  }));
  return runNames(t, named);
}

export function runStyles({ requests }: RunContext): MethodStyle[] {
  return stylesOf(requests.map(({ method }) => method.name));
}
