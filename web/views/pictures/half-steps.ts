/** The two half steps of BiCGSTAB. */

import { nothing, svg, type TemplateResult } from "lit";
import type { Frame } from "../../engine/core-types.ts";
import type { Point } from "../../engine/view-types.ts";
import { type RunContext, variableIn } from "../common/context.ts";
import { methodCaption } from "../common/math.ts";
import {
  arrow,
  drawingArea,
  framed,
  height,
  logAxis,
  pointList,
  symbol,
  width,
} from "./drawing.ts";

const trianglesWidth = 220;
const recentHalfSteps = 17;

const angleOf = (cosine: number): number => Math.acos(Math.max(-1, Math.min(1, cosine || 0)));

/**
 * The tips of r, s and the next r, as far as they are known, in units of the first. Each half step
 * is a triangle with three known sides; the two are unfolded about s, so lengths are true for any N.
 */
function tipsOf(frame: Frame, k: number): Point[] {
  const normOf = (name: string, iteration: number): number | undefined =>
    frame.trail.find((mark) => mark.name === name && mark.iteration === iteration)?.norm;
  const [r, s, next] = [normOf("r", k), normOf("s", k + 1), normOf("r", k + 1)];
  if (!r) return [];
  const tips: Point[] = [[1, 0]];
  if (s === undefined) return tips;
  const step = ((variableIn(frame, "alpha")?.norm ?? 0) * (variableIn(frame, "v")?.norm ?? 0)) / r;
  const first = angleOf((1 + (s / r) ** 2 - step ** 2) / ((2 * s) / r));
  tips.push([(s / r) * Math.cos(first), (-s / r) * Math.sin(first)]);
  if (next === undefined || next === s) return tips;
  const second = first + angleOf(next / s); // the right angle is at the new residual
  return [...tips, [(next / r) * Math.cos(second), (-next / r) * Math.sin(second)]];
}

function trianglesView(frame: Frame): unknown {
  const k = variableIn(frame, "v")?.subscripts[0] ?? 0;
  const tips = tipsOf(frame, k);
  const xs = [0, ...tips.map(([x]) => x)];
  const ys = [0, ...tips.map(([, y]) => y)];
  const [left, right, top, bottom] = [
    Math.min(...xs),
    Math.max(...xs),
    Math.min(...ys),
    Math.max(...ys),
  ];
  const scale = Math.min((trianglesWidth - 84) / (right - left), (height - 72) / (bottom - top));
  const place = ([x, y]: Point): Point => [
    trianglesWidth / 2 + (x - (left + right) / 2) * scale,
    height / 2 + (y - (top + bottom) / 2) * scale,
  ];
  const origin = place([0, 0]);
  const placed = tips.map(place);
  const beyond = ([x, y]: Point, distance: number): Point => {
    const length = Math.hypot(x - origin[0], y - origin[1]) || 1;
    return [x + (distance * (x - origin[0])) / length, y + (distance * (y - origin[1])) / length];
  };
  const names = [
    ["r", k],
    ["s", k],
    ["r", k + 1],
  ] as const;
  return placed.map((tip, i) => {
    const [name = "", subscript] = names[i] ?? [];
    const from = placed[i - 1];
    // A tip that nearly meets the one before it has its label further out.
    const crowded = from && Math.hypot(from[0] - tip[0], from[1] - tip[1]) < 18;
    const label = symbol(beyond(tip, crowded ? 28 : 12), name, subscript);
    const residual = svg`${arrow(origin, tip, "r")}${label}`;
    if (!from) return residual;
    const middle: Point = [(from[0] + tip[0]) / 2, (from[1] + tip[1]) / 2];
    const roomy = Math.hypot(from[0] - tip[0], from[1] - tip[1]) > 36;
    return svg`<polygon class="triangle" points=${pointList([origin, from, tip])} />${residual}
      ${arrow(from, tip, "p")}${roomy ? symbol(beyond(middle, 18), i === 1 ? "−αv" : "−ωt", "", "p") : nothing}`;
  });
}

function normsView({ trail }: Frame): unknown {
  const marks = trail.slice(-recentHalfSteps);
  const left = trianglesWidth + 42;
  const axis = logAxis(
    marks.map(({ norm }) => norm),
    left,
    14,
    height - 14,
  );
  const spacing = (width - left - 16) / (Math.max(marks.length, 7) - 1);
  const points = marks.map(({ norm }, i): Point => [left + 8 + i * spacing, axis.y(norm)]);
  return svg`${axis.rules}<polyline class="route thin" points=${pointList(points)} />
    ${points.map(([x, y], i) => svg`<circle class="iterate ${marks[i]?.name === "s" ? "hollow" : ""}" cx=${x} cy=${y} r="3.2" />`)}`;
}

export function halfStepsPicture(context: RunContext): TemplateResult {
  const { t, frame } = context;
  if (frame.trail.length === 0) return framed(t.text("notYet"), "");
  return framed(
    drawingArea(svg`${trianglesView(frame)}${normsView(frame)}`),
    methodCaption(context),
  );
}
