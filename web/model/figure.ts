/** How a lab looks as a figure: a few panels, and the controls that its point needs. */

import { refusal } from "../engine/error.ts";
import { fieldsOf, isRecord, refuseExtra } from "../engine/fields.ts";
import { isPath, sameSetting, settingAt, withSetting } from "../engine/paths.ts";
import type { Coded, Experiment, Setting } from "../engine/types.ts";
import { analysisViews, type Measure, measures } from "./state.ts";

export const runPanels = ["picture", "chart", "results", "eigenvalues", ...analysisViews] as const;
export type Panel = (typeof runPanels)[number] | Measure;

export interface Control {
  /** A path in the experiment, or "iteration". */
  set: string;
  values: readonly Setting[];
  /** Why it is not offered. */
  refused?: Coded | undefined;
}

export interface FigureSpec {
  panels: Panel[];
  controls: Control[];
  /** Whether it cannot be unfolded into the whole lab. */
  locked: boolean;
  /** For a measure of a sweep, one figure from the literature for each value. */
  published: Partial<Record<Measure, (number | null)[]>>;
}

const mostValues = 200;

function listFrom(value: unknown, name: string): unknown[] {
  if (Array.isArray(value) && value.length <= mostValues) return value;
  throw refusal("value-count", { name, most: mostValues });
}

function controlFrom(value: unknown): Control {
  const { set, values = [], ...extra } = fieldsOf(value, "controls");
  refuseExtra(extra, "controls");
  if (set === "iteration") return { set, values: [] };
  if (!isPath(set)) throw refusal("bad-path", { name: "controls.set", path: String(set) });
  const list = listFrom(values, "controls.values") as Setting[];
  if (list.length === 0)
    throw refusal("value-count", { name: "controls.values", most: mostValues });
  return { set, values: list };
}

function oneOf<Name extends string>(known: readonly Name[], value: unknown, name: string): Name {
  const found = known.find((each) => each === value);
  if (found) return found;
  throw refusal("unknown-panel", { name, value: String(value), known: known.join(", ") });
}

export function figureFrom(value: unknown): FigureSpec {
  const {
    panels = [],
    controls = [],
    published = {},
    locked,
    ...extra
  } = fieldsOf(value ?? {}, "figure");
  refuseExtra(extra, "figure");
  const figures = Object.entries(fieldsOf(published, "published")).map(([measure, list]) => [
    oneOf(measures, measure, "published"),
    listFrom(list, "published").map((entry) => (typeof entry === "number" ? entry : null)),
  ]);
  return {
    panels: listFrom(panels, "panels").map((panel) =>
      oneOf([...runPanels, ...measures], panel, "panels"),
    ),
    controls: listFrom(controls, "controls").map(controlFrom),
    published: Object.fromEntries(figures),
    locked: locked === true,
  };
}

/** Which of its values a control has in an experiment, or -1. */
export function placeOf({ set, values }: Control, experiment: unknown): number {
  if (!isRecord(experiment)) return -1;
  const current = settingAt(experiment as unknown as Experiment, set);
  return values.findIndex((value) => sameSetting(value, current));
}

/** The original with the controls as they stand in `changed`, and none of its other changes. */
export function withControlsOf(
  original: Experiment,
  changed: unknown,
  controls: readonly Control[],
): Experiment {
  return controls.reduce((experiment, control) => {
    const value = control.values[placeOf(control, changed)];
    return value === undefined ? experiment : withSetting(experiment, control.set, value);
  }, original);
}

/** Every way to set the controls, each as its settings by path. */
export function combinationsOf(controls: readonly Control[]): Record<string, Setting>[] {
  return controls
    .filter(({ values }) => values.length > 0)
    .reduce<Record<string, Setting>[]>(
      (all, { set, values }) =>
        all.flatMap((settings) => values.map((value) => ({ ...settings, [set]: value }))),
      [{}],
    );
}
