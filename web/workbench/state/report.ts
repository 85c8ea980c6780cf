/** The finished runs of a workbench, as its chart, its table and its exports show them. */

import registry from "generated:registry";
import type { Entry } from "../../engine/core-types.ts";
import { isRecord } from "../../engine/fields.ts";
import type { TimedRun } from "../../engine/protocol.ts";
import type { OptionValue } from "../../engine/types.ts";
import type { Point } from "../../engine/view-types.ts";
import { type Named, runNames } from "../../i18n/settings.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Axis } from "../../model/state.ts";
import { abscissa } from "../../views/charts/chart-data.ts";
import { type MethodStyle, stylesOf } from "../../views/common/method-style.ts";
import type { Verdict } from "./check-numbers.ts";
import type { Job } from "./comparison.ts";
import type { WorkbenchState } from "./workbench-state.ts";

export interface Row {
  name: string;
  style: MethodStyle;
  job: Job | undefined;
}

export interface Finished extends TimedRun {
  /** Its place among the methods. */
  index: number;
  name: string;
  style: MethodStyle;
}

export interface ChartSeries extends MethodStyle {
  name: string;
  points: Point[];
  /** The student's own numbers are marks, and not a line. */
  marks: boolean;
}

export interface ComparisonChart {
  traces: ChartSeries[];
  x: { from: number; to: number; title: string };
  y: { from: number; to: number; title: string };
  /** Where the longest run ends. */
  end: number;
}

/** With the defaults filled in, so that a name is the same before and after its run. */
function withDefaults(
  entries: Entry[],
  choice: Record<string, unknown>,
): Pick<Named, "name" | "options"> {
  const specs = entries.find(({ name }) => name === choice.name)?.options ?? [];
  const options = specs
    .map(({ name, default: fallback }) => [name, choice[name] ?? fallback])
    .filter(([, value]) => value !== null);
  return {
    name: String(choice.name),
    options: Object.fromEntries(options) as Record<string, OptionValue>,
  };
}

export function rowsOf(
  t: Translator,
  { methods }: WorkbenchState,
  jobs: (Job | undefined)[],
): Row[] {
  const named = methods.map((method) => ({
    ...withDefaults(registry.methods, method),
    label: method.label,
    preconditioner: isRecord(method.preconditioner)
      ? withDefaults(registry.preconditioners, method.preconditioner)
      : undefined,
  }));
  const styles = stylesOf(methods.map(({ name }) => name));
  return runNames(t, named).map((name, i) => ({
    name,
    style: styles[i] as MethodStyle,
    job: jobs[i],
  }));
}

export function finishedOf(rows: Row[]): Finished[] {
  return rows.flatMap(({ name, style, job }, index) =>
    job?.state === "done" ? [{ ...job, index, name, style }] : [],
  );
}

const mostPoints = 1500;

/** Those in view and one beyond each end; of many, the highest and lowest of each stretch. */
function inView(points: Point[], from: number, to: number): Point[] {
  const seen = points.filter(
    (_, i) => (points[i + 1]?.[0] ?? from) >= from && (points[i - 1]?.[0] ?? to) <= to,
  );
  const stretch = Math.ceil(seen.length / mostPoints);
  if (stretch <= 1) return seen;
  const kept = new Set([0, seen.length - 1]);
  for (let start = 0; start < seen.length; start += stretch) {
    const heights = seen.slice(start, start + stretch).map(([, y]) => y);
    kept
      .add(start + heights.indexOf(Math.min(...heights)))
      .add(start + heights.indexOf(Math.max(...heights)));
  }
  return [...kept].sort((a, b) => a - b).map((i) => seen[i] as Point);
}

function ownTrace(t: Translator, { run }: Finished, { entries }: Verdict, axis: Axis): ChartSeries {
  const last = run.residuals.length - 1;
  // Past the end of the lab's run, iterations are taken to cost the same as before.
  const rate = abscissa(run, axis, last) / Math.max(last, 1);
  const points = entries.map(
    ({ iteration, relative }): Point => [
      iteration <= last ? abscissa(run, axis, iteration) : iteration * rate,
      relative,
    ],
  );
  return { name: t.workbench("yourNumbers"), colour: "var(--ink)", dash: [], points, marks: true };
}

export function chartOf(
  t: Translator,
  { view }: WorkbenchState,
  finished: Finished[],
  verdict: Verdict | undefined,
): ComparisonChart {
  const axis = view.axis ?? "products";
  const checked = finished.find(({ index }) => index === view.numbers?.run);
  const whole = [
    ...finished.map(
      ({ name, style, run }): ChartSeries => ({
        name,
        ...style,
        marks: false,
        points: run.residuals.map((value, k) => [abscissa(run, axis, k), value]),
      }),
    ),
    ...(checked && verdict ? [ownTrace(t, checked, verdict, axis)] : []),
  ];
  const end = Math.max(1, ...whole.map(({ points }) => points.at(-1)?.[0] ?? 0));
  const [from, to] = view.zoom ?? [0, end];
  const traces = whole.map((trace) => ({ ...trace, points: inView(trace.points, from, to) }));
  const heights = traces.flatMap(({ points }) =>
    points.filter(([x, y]) => x >= from && x <= to && y > 0).map(([, y]) => Math.log10(y)),
  );
  const top = heights.length > 0 ? Math.min(Math.ceil(Math.max(...heights) - 1e-9), 300) : 0;
  // A zero has no logarithm, and is drawn on the floor.
  const hasZero = traces.some(({ points }) => points.some(([x, y]) => y === 0 && x <= to));
  const bottom = Math.max(
    Math.min(Math.floor(Math.min(...heights)), top - 1, hasZero ? -17 : 300),
    -300,
  );
  return {
    traces: traces.map((trace) => ({
      ...trace,
      points: trace.points.map(([x, y]) => [x, y > 0 ? y : 10 ** bottom]),
    })),
    x: { from, to, title: t.text(axis) },
    y: { from: 10 ** bottom, to: 10 ** top, title: t.workbench("relativeResidual") },
    end,
  };
}
