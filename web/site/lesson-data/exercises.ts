/** From the data of an exercise to what the page needs, once the core has shown that it can be done. */

import { createHash } from "node:crypto";
import { choiceFrom } from "../../engine/fields.ts";
import { withSettings } from "../../engine/paths.ts";
import { onlyRequest } from "../../engine/request.ts";
import type { Experiment } from "../../engine/types.ts";
import { checkControls } from "../../model/control-check.ts";
import {
  coreSeed,
  type ExerciseSpec,
  type HandSpec,
  outcomeIndex,
  shortfalls,
} from "../../model/exercise-spec.ts";
import { combinationsOf } from "../../model/figure.ts";
import { stateFrom } from "../../model/state.ts";
import { answerTo } from "./facts.ts";
import { checkFigure } from "./figures.ts";
import { experimentOf, type LessonRunner } from "./lesson-runner.ts";
import type { ExerciseData, LessonData } from "./schema.ts";

export interface Exercise {
  spec: ExerciseSpec;
  /** For a prediction with choices: how many there must be, and which one the run bears out. */
  choices?: { count: number; right: number };
}

type Data<Kind> = Extract<ExerciseData, { kind: Kind }>;

/** Enough to catch an exercise whose pleasant systems are so rare that some seed would find none. */
const seedsTried = 20;
const mostCombinations = 400;

async function hand(id: string, data: Data<"hand">, { engine }: LessonRunner): Promise<Exercise> {
  const exercise = {
    system: choiceFrom(data.system, "system"),
    method: choiceFrom(data.method, "method"),
    preconditioner: data.preconditioner && choiceFrom(data.preconditioner, "preconditioner"),
    steps: data.steps,
  };
  const offset = createHash("sha256").update(id).digest().readUInt32BE();
  const spec: HandSpec = { kind: "hand", exercise, offset };
  for (let seed = 1; seed <= seedsTried; seed++)
    await engine.worksheet(exercise, coreSeed(spec, seed));
  return { spec };
}

async function predict(
  data: Data<"predict">,
  experiment: Experiment,
  runner: LessonRunner,
): Promise<Exercise> {
  const { kind, measure, method, iteration, outcomes, within, factor } = data;
  const { panels } = checkFigure(experiment, { panels: data.panels }, runner.core);
  const state = stateFrom({ iteration, ...data.state });
  const spec = {
    kind,
    experiment,
    measure,
    method,
    iteration,
    outcomes,
    within,
    factor,
    panels,
    state,
  };
  const value = await answerTo(spec, runner);
  if (!outcomes) {
    if (typeof value !== "number")
      throw new Error(`the run gives the word "${value}", so it needs "outcomes"`);
    return { spec };
  }
  const right = outcomeIndex(outcomes, value);
  if (right < 0) throw new Error(`the run gives ${value}, which is none of its "outcomes"`);
  return { spec, choices: { count: outcomes.length, right } };
}

async function goal(
  data: Data<"goal">,
  experiment: Experiment,
  { core, engine }: LessonRunner,
): Promise<Exercise> {
  const { kind, converge, atMost } = data;
  const given = { panels: data.panels, controls: data.controls };
  const { panels, controls } = checkFigure(experiment, given, core);
  await checkControls(engine, experiment, controls);
  const reaches = async (tried: Experiment): Promise<boolean> =>
    shortfalls(data, await engine.solve(onlyRequest(tried))).length === 0;
  const combinations = combinationsOf(controls);
  if (combinations.length > mostCombinations)
    throw new Error(`its controls have more than ${mostCombinations} combinations`);
  if (await reaches(experiment)) throw new Error("the goal is reached before anything is changed");
  const solutions = [];
  for (const settings of combinations) {
    if (await reaches(withSettings(experiment, settings))) solutions.push(settings);
  }
  if (solutions.length === 0) throw new Error("no position of the controls reaches the goal");
  const state = stateFrom(data.state);
  return { spec: { kind, experiment, controls, converge, atMost, panels, state, solutions } };
}

export async function prepareExercise(
  id: string,
  data: ExerciseData,
  lesson: LessonData,
  runner: LessonRunner,
): Promise<Exercise> {
  if (data.kind === "choice") return { spec: data };
  if (data.kind === "hand") return hand(id, data, runner);
  const experiment = experimentOf(data, lesson);
  return data.kind === "goal" ? goal(data, experiment, runner) : predict(data, experiment, runner);
}
