/** The views that follow a quantity along the run. */

import type { TemplateResult } from "lit";
import type { Bounds, SingularValues, Spaces } from "../../engine/view-types.ts";
import { type Curve, plotView, type Scale } from "../charts/plot.ts";
import { type RunContext, variableIn } from "../common/context.ts";
import { mathText } from "../common/math.ts";
import { byIteration, conditionText, decadesAround, figures } from "./figure.ts";

function iterationsUpTo({ t }: RunContext, count: number): Scale {
  return { kind: "count", from: 0, to: Math.max(count - 1, 1), title: t.text("iterations") };
}

export function boundsView(
  context: RunContext,
  { condition, errors, descent, chebyshev }: Bounds,
): TemplateResult {
  const { t, frame, outline } = context;
  const curves: Curve[] = [
    { name: t.text("energyError"), points: byIteration(errors), colour: "var(--method)" },
    {
      name: t.text("chebyshevBound"),
      points: byIteration(chebyshev),
      colour: "var(--ink)",
      dash: [7, 4],
    },
    {
      name: t.text("descentBound"),
      points: byIteration(descent),
      colour: "var(--ink)",
      dash: [2, 3],
    },
  ];
  const y: Scale = { kind: "log", ...decadesAround([...errors, 2]), title: t.text("relativeNorm") };
  return figures(
    [
      plotView({
        t,
        label: t.name("views", "bounds"),
        x: iterationsUpTo(context, errors.length),
        y,
        curves,
        cursor: frame.iteration,
      }),
    ],
    [
      mathText(context, "bounds"),
      outline.side !== "none" && mathText(context, "boundsPreconditioned"),
      `κ: ${conditionText(t, condition)}.`,
      condition.kind === "estimate" && t.text("boundsEstimated"),
      condition.kind === "at-least" && t.text("boundsTooLow"),
      errors.length < outline.stops.length && t.text("boundsCut"),
    ],
  );
}

export function spacesView(
  context: RunContext,
  { dimensions, distance, krylovAtLeast }: Spaces,
): TemplateResult {
  const { t, run, outline } = context;
  const [whole = 0] = dimensions;
  const points = byIteration(dimensions);
  const cycles = Math.max(Math.ceil(whole / Number(run.options.s)), dimensions.length - 1, 1);
  return figures(
    [
      plotView({
        t,
        label: t.name("views", "spaces"),
        x: { kind: "count", from: -0.2, to: cycles + 0.2, title: t.text("space") },
        y: {
          kind: "count",
          from: -0.05 * whole,
          to: 1.05 * whole || 1,
          title: t.text("dimension"),
        },
        curves: [
          { points, colour: "var(--method)" },
          { points, colour: "var(--method)", marker: "ring" },
        ],
      }),
    ],
    [
      mathText(context, "spaces"),
      outline.side !== "none" && mathText(context, "polynomialPreconditioned"),
      krylovAtLeast !== null && t.text("krylovHidden", { least: krylovAtLeast }),
      t.text("dimensions", { list: dimensions.join(", ") }),
      t.text("spaceDistance", { distance: t.numbers.decimal(distance, 2) }),
    ],
  );
}

export function singularValuesView(
  context: RunContext,
  { values, blockSizes }: SingularValues,
): TemplateResult {
  const { t, frame, outline } = context;
  const tolerance = variableIn(frame, "tolerance")?.norm ?? 0;
  const x = iterationsUpTo(context, values.length);
  const shared = { t, x, cursor: frame.iteration };
  const curves: Curve[] = [
    ...(values[0] ?? []).map((_, i) => ({
      points: byIteration(values.map((all) => all[i] ?? 0)),
      colour: "var(--method)",
      ...(i === 0 && { name: t.text("singularValues") }),
    })),
    {
      name: t.text("tolerance"),
      points: [
        [0, tolerance],
        [x.to ?? 1, tolerance],
      ],
      colour: "var(--ink)",
      dash: [2, 3],
    },
  ];
  const range = decadesAround([
    tolerance,
    ...values.flat().filter((value) => value >= tolerance / 1e3),
  ]);
  return figures(
    [
      plotView({
        ...shared,
        label: t.text("singularValues"),
        y: { kind: "log", ...range },
        curves,
      }),
      plotView({
        ...shared,
        label: t.text("blockSize"),
        y: { kind: "count", from: 0, to: outline.rhsColumns + 0.5 },
        curves: [
          {
            name: t.text("blockSize"),
            points: [[0, blockSizes[0] ?? 0], ...byIteration(blockSizes, 1)],
            colour: "var(--method)",
            steps: true,
          },
        ],
      }),
    ],
    [mathText(context, "singularValues")],
  );
}
