/** From histories to the points of a logarithmic chart. */

import type { CoreRun } from "../../engine/core-types.ts";
import type { Axis, CurveKind } from "../../model/state.ts";

export interface ChartPoint {
  x: number;
  y: number;
  iteration: number;
  /** As the core gave it. A zero has no logarithm, so its `y` is the floor of the chart. */
  value: number;
}

/** The exponents of ten between which the chart runs, and the step between its labels. */
export interface Decades {
  bottom: number;
  top: number;
  step: number;
  /** Whether the floor stands for zero, one step below every other value. */
  hasZero: boolean;
}

export function decadesOf(histories: readonly (readonly number[])[]): Decades {
  let [least, most, hasZero] = [1, 1, false];
  for (const value of histories.flat()) {
    hasZero ||= value === 0;
    if (value > 0) [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  // A little slack, so that a residual of 1 + 1e-16 does not add a decade.
  const top = Math.min(Math.floor(Math.log10(most) + 1 - 1e-9), 300);
  const low = Math.min(Math.max(Math.floor(Math.log10(least)), -200), top - 1);
  const step = Math.ceil((top - low) / 5);
  return { bottom: hasZero ? low - step : low, top, step, hasZero };
}

const mostPoints = 2000;

/** A long history is thinned to the highest and lowest point of each stretch, keeping its peaks. */
export function pointsOf(
  run: CoreRun,
  kind: CurveKind,
  axis: Axis,
  { bottom }: Decades,
): ChartPoint[] {
  const values = run[kind];
  const stretch = Math.ceil(values.length / mostPoints);
  const kept = new Set<number>([0]);
  for (let start = 0; start < values.length; start += stretch) {
    const part = values.slice(start, start + stretch);
    kept.add(start + part.indexOf(Math.min(...part))).add(start + part.indexOf(Math.max(...part)));
  }
  return [...kept.add(values.length - 1)]
    .sort((a, b) => a - b)
    .map((iteration) => {
      const value = values[iteration] ?? 0;
      return {
        x: abscissa(run, axis, iteration),
        y: Math.max(value, 10 ** bottom),
        iteration,
        value,
      };
    });
}

export function abscissa(run: CoreRun, axis: Axis, iteration: number): number {
  return axis === "products" ? (run.productCounts[iteration] ?? 0) : iteration;
}
