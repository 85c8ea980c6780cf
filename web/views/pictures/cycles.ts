/** The residuals of IDR(s), in their cycles of s + 1 steps. */

import { nothing, svg, type TemplateResult } from "lit";
import type { RunContext } from "../common/context.ts";
import { methodCaption } from "../common/math.ts";
import { drawingArea, framed, height, logAxis, symbol, width } from "./drawing.ts";

const left = 42;
const top = 24;
const mostSlots = 36;
const mostDotRows = 8;

export function cyclesPicture(context: RunContext): TemplateResult {
  const { t, frame, run, method } = context;
  const residuals = frame.trail.filter(({ name, line }) => name === "r" && line !== "restart");
  const now = residuals.at(-1)?.iteration;
  if (now === undefined) return framed(t.text("notYet"), "");

  const s = Number(run.options.s);
  const cycle = s + 1;
  const slots = cycle > mostSlots ? mostSlots : cycle * Math.max(Math.floor(24 / cycle), 1);
  // Whole cycles are shown, the current one last, unless a single cycle is too long for that.
  const first = Math.max(
    (cycle > slots ? now + 1 : (Math.floor(now / cycle) + 1) * cycle) - slots,
    0,
  );
  const slot = (width - left) / slots;
  const x = (iteration: number): number => left + (iteration - first) * slot;
  const dotRows =
    s <= mostDotRows &&
    method.variables.some(({ name, role }) => name === "f" && role === "tracked")
      ? s
      : 0;
  const dotHeight = Math.min(12, 64 / s);
  const floor = height - 10 - dotRows * dotHeight;
  const shown = residuals.filter(({ iteration }) => iteration >= first);
  const axis = logAxis(
    shown.map(({ norm }) => norm),
    left,
    top,
    floor - 6,
  );

  // The residual after n products lies in G_j with j = floor(n / (s + 1)).
  const spaces = new Set(Array.from({ length: slots }, (_, i) => Math.floor((first + i) / cycle)));
  const bands = [...spaces].map((j) => {
    const [from, to] = [Math.max(x(j * cycle), left), Math.min(x((j + 1) * cycle), width)];
    return svg`<rect class="band ${j % 2 ? "odd" : ""}" x=${from} y="0" width=${to - from} height=${height} />
      ${symbol([(from + to) / 2, 10], "G", j % Number(run.options.restart ?? Number.POSITIVE_INFINITY), "space")}`;
  });
  const bars = shown.map(({ iteration, norm }) => {
    const solid = iteration > 0 && iteration % cycle === 0;
    return svg`<rect class="step ${solid ? "solid" : ""}" x=${x(iteration + 0.2)} y=${axis.y(norm)}
      width=${0.6 * slot} height=${floor - axis.y(norm)}><title>${t.numbers.decimal(norm)}</title></rect>`;
  });
  const dotY = (i: number): number => floor + 4 + (i + 0.5) * dotHeight;
  const dots = frame.trail
    .filter(({ name, iteration }) => name === "f" && iteration >= first && dotRows > 0)
    .filter(({ line, iteration }) => line !== "first-project" || iteration === 0)
    .flatMap(({ iteration, values }) =>
      values.map(
        (value, i) =>
          svg`<circle class="component ${value === 0 ? "hollow" : ""}" cx=${x(iteration + 0.5)} cy=${dotY(i)} r="2.6" />`,
      ),
    );
  const rowNames = [...new Set([0, dotRows - 1])].map((i) =>
    dotRows ? symbol([left - 14, dotY(i) - 2], "p", i + 1) : nothing,
  );
  return framed(
    drawingArea(svg`${bands}${axis.rules}${bars}${dots}${rowNames}`),
    methodCaption(context),
  );
}
