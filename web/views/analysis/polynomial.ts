import type { TemplateResult } from "lit";
import type { Field, Polynomial } from "../../engine/view-types.ts";
import { powerOfTen } from "../../i18n/numbers.ts";
import { type PlotSpec, plotView } from "../charts/plot.ts";
import { paint } from "../charts/raster.ts";
import type { RunContext } from "../common/context.ts";
import { mathText } from "../common/math.ts";
import { colourKey, figures, pointOf } from "./figure.ts";

const height = 1.5;
/** Paler than full strength, so that the points stay legible on top. */
const strength = 0.6;

type Parts = Pick<PlotSpec, "x" | "y" | "curves" | "backdrop">;

function graphOf({ t }: RunContext, { from, to, curve, atEigenvalues }: Polynomial): Parts {
  return {
    x: { from: from[0], to: to[0] },
    y: { from: -height, to: height },
    curves: [
      { name: t.text("atEigenvalues"), points: atEigenvalues, colour: "var(--ink)", marker: "dot" },
      { name: t.text("residualPolynomial"), points: curve, colour: "var(--method)" },
    ],
  };
}

const decadesOf = ({ least }: Field): number => Math.max(2, Math.min(Math.ceil(-least), 12));

function mapOf(
  { t, dark }: RunContext,
  { from, to, eigenvalues, roots }: Polynomial,
  plane: Field,
): Parts {
  const values = plane.values.map(
    (value) => strength * Math.max(-1, Math.min(1, value / decadesOf(plane))),
  );
  return {
    x: { from: from[0], to: to[0], title: t.text("realPart") },
    y: { from: from[1], to: to[1], title: t.text("imaginaryPart") },
    curves: [
      {
        name: t.text("eigenvalues"),
        points: eigenvalues.map(pointOf),
        colour: "var(--ink)",
        marker: "dot",
      },
      { name: t.text("roots"), points: roots.map(pointOf), colour: "var(--ink)", marker: "cross" },
    ],
    backdrop: paint(document.createElement("canvas"), { ...plane, values, upwards: true }, dark),
  };
}

export function polynomialView(context: RunContext, view: Polynomial): TemplateResult {
  const { t, dark, outline } = context;
  const { plane, uncertain } = view;
  const beyond = view.atEigenvalues.filter(([, value]) => Math.abs(value) > height).length;
  const parts = plane ? mapOf(context, view, plane) : graphOf(context, view);
  return figures(
    [plotView({ t, label: t.name("views", "polynomial"), ...parts })],
    [
      t.text("degree", { degree: view.roots.length }),
      mathText(context, "polynomial"),
      outline.side !== "none" && mathText(context, "polynomialPreconditioned"),
      view.ofCycle && mathText(context, "polynomialOfCycle"),
      plane && mathText(context, "polynomialPlane"),
      plane &&
        colourKey(
          -strength,
          strength,
          [powerOfTen(-decadesOf(plane)), powerOfTen(decadesOf(plane))],
          dark,
        ),
      beyond > 0 && t.text("outside", { count: beyond }),
      uncertain > 0 && t.text("uncertain", { count: uncertain }),
    ],
  );
}
