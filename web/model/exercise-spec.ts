/** The exercises of a lesson as the build hands them to the page, and what counts as right. */

import type { CoreExercise, CoreRun } from "../engine/core-types.ts";
import type { MeasuredValue, MeasureRequest } from "../engine/measures.ts";
import type { Experiment, Setting } from "../engine/types.ts";
import type { Control, Panel } from "./figure.ts";
import type { LabState } from "./state.ts";

export interface HandSpec {
  kind: "hand";
  exercise: CoreExercise;
  /** Added to the seed, or two exercises would draw one system and give each other away. */
  offset: number;
}

export interface ChoiceSpec {
  kind: "choice";
}

/** A value, or a range with both its ends. */
export type Outcome = MeasuredValue | [from: number, to: number];

interface WithFigure {
  panels: Panel[];
  state: LabState;
}

export interface PredictSpec extends MeasureRequest, WithFigure {
  kind: "predict";
  /** One for each choice. Without them the reader types a number. */
  outcomes?: Outcome[] | undefined;
  /** How far off that number may be: by this fraction of the value, or by this factor. */
  within?: number | undefined;
  factor?: number | undefined;
}

export const costs = [
  "products",
  "iterations",
  "innerProducts",
  "vectors",
  "trueResidual",
] as const;
export type Cost = (typeof costs)[number];

export interface Goal {
  converge: boolean;
  atMost: Partial<Record<Cost, number>>;
}

export interface GoalSpec extends Goal, WithFigure {
  kind: "goal";
  experiment: Experiment;
  controls: Control[];
  /** Every way to set the controls that reaches the goal, as the build found them. */
  solutions: Record<string, Setting>[];
}

export type ExerciseSpec = HandSpec | ChoiceSpec | PredictSpec | GoalSpec;

export const coreSeed = ({ offset }: HandSpec, seed: number): number => (offset + seed) >>> 0;

export function outcomeIndex(outcomes: readonly Outcome[], value: MeasuredValue): number {
  return outcomes.findIndex((outcome) =>
    Array.isArray(outcome)
      ? typeof value === "number" && outcome[0] <= value && value <= outcome[1]
      : outcome === value,
  );
}

export function isNear({ within = 0, factor }: PredictSpec, guess: number, value: number): boolean {
  if (factor !== undefined && value !== 0)
    return guess / value <= factor && guess / value >= 1 / factor;
  return Math.abs(guess - value) <= (within + 1e-9) * Math.abs(value);
}

export function shortfalls({ converge, atMost }: Goal, run: CoreRun): (Cost | "status")[] {
  return [
    ...(converge && run.status !== "converged" ? ["status" as const] : []),
    ...costs.filter((cost) => run[cost] > (atMost[cost] ?? Number.POSITIVE_INFINITY)),
  ];
}
