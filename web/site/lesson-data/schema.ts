/** The shape of a lesson's data file. docs/lessons.md describes it; the engine checks the meaning. */

import { z } from "zod";
import type { Experiment, Setting } from "../../engine/types.ts";
import { costs } from "../../model/exercise-spec.ts";

const fields = z.record(z.string(), z.unknown());
const experiment = fields.transform((value) => value as unknown as Experiment);
const id = z.string().regex(/^[a-z][a-z0-9-]*$/, "an id has small letters, digits and hyphens");
const index = z.int().min(0);
const controls = z.array(fields).max(2);
const panels = z.array(z.string()).min(1);

/** An experiment of its own, or that of a figure, with some settings changed. */
const reference = {
  figure: z.string().optional(),
  experiment: experiment.optional(),
  with: fields.transform((value) => value as Record<string, Setting>).optional(),
};
const question = {
  ...reference,
  measure: z.string(),
  method: index.optional(),
  iteration: index.optional(),
};
const written = { digits: z.int().min(1).max(15).optional(), fraction: z.boolean().optional() };
const shown = { panels: panels.default(["chart", "results"]), state: fields.default({}) };

const figure = z.strictObject({
  experiment,
  state: fields.optional(),
  panels: panels.optional(),
  controls: controls.optional(),
  published: fields.optional(),
});

const fact = z.strictObject({
  ...question,
  ...written,
  measure: z.string().optional(),
  seeds: z.int().min(1).max(101).optional(),
  formula: z.string().optional(),
});

const step = z.strictObject({
  line: z.string(),
  variable: z.string(),
  from: z.array(z.string()).default([]),
  given: z.boolean().default(false),
});

const exercise = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("choice") }),
  z.strictObject({
    kind: z.literal("hand"),
    system: fields,
    method: fields,
    preconditioner: fields.optional(),
    steps: z.array(step).refine((steps) => steps.some(({ given }) => !given), "no step is asked"),
  }),
  z.strictObject({
    kind: z.literal("predict"),
    ...question,
    ...shown,
    outcomes: z
      .array(z.union([z.number(), z.string(), z.tuple([z.number(), z.number()])]))
      .optional(),
    within: z.number().min(0).optional(),
    factor: z.number().gt(1).optional(),
  }),
  z.strictObject({
    kind: z.literal("goal"),
    ...reference,
    ...shown,
    controls: controls.min(1),
    converge: z.boolean().default(true),
    atMost: z.partialRecord(z.enum(costs), z.number()).default({}),
  }),
]);

const factName = z.string().regex(/^[a-z][a-zA-Z0-9]*$/, "a fact's name has letters and digits");

const current = z.strictObject({
  version: z.literal(2),
  figures: z.record(id, figure).default({}),
  facts: z.record(factName, fact).default({}),
  claims: z.record(z.string(), z.string()).default({}),
  exercises: z.record(id, exercise).default({}),
});

/** It had only figures, took any id and ignored other fields. */
const first = z.object({
  version: z.literal(1),
  figures: z.record(z.string(), z.object({ experiment, state: z.unknown().optional() })).nullish(),
});

export type Figure = Omit<z.output<typeof figure>, "state"> & { state?: unknown };
export type FactData = z.output<typeof fact>;
export type ExerciseData = z.output<typeof exercise>;
export type ExperimentReference = Pick<FactData, keyof typeof reference>;

export interface LessonData extends Omit<z.output<typeof current>, "version" | "figures"> {
  version: 1 | 2;
  figures: Record<string, Figure>;
}

export function lessonDataFrom(json: string): LessonData {
  const parsed = z
    .discriminatedUnion("version", [first, current], '"version" must be 1 or 2')
    .safeParse(JSON.parse(json));
  if (!parsed.success) {
    const faults = parsed.error.issues.map((issue) => {
      const { message } = (issue.code === "invalid_key" && issue.issues[0]) || issue;
      return [issue.path.join("."), message].filter(Boolean).join(": ");
    });
    throw new Error(faults.join("\n"));
  }
  const { data } = parsed;
  return { facts: {}, claims: {}, exercises: {}, ...data, figures: data.figures ?? {} };
}
