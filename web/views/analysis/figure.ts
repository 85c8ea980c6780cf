/** Pieces that the views of the analysis share. */

import { html, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Condition, Point, Scalar } from "../../engine/view-types.ts";
import type { Translator } from "../../i18n/translator.ts";
import { shade } from "../charts/raster.ts";

export const pointOf = (z: Scalar): Point => (typeof z === "number" ? [z, 0] : z);

/** Figures side by side, above the sentences that explain them. Empty sentences are left out. */
export function figures(parts: unknown[], sentences: unknown[]): TemplateResult {
  return html`<div class="figures">${parts}</div>
    <p class="caption">${sentences.filter(Boolean).map((sentence) => html`${sentence} `)}</p>`;
}

export function conditionText(t: Translator, { value, kind }: Condition): string {
  const key = (
    {
      exact: "conditionExact",
      estimate: "conditionEstimate",
      "at-least": "conditionAtLeast",
    } as const
  )[kind];
  // Near the reciprocal of the machine epsilon, the least singular value has few correct digits.
  const digits = kind === "exact" && value < 1e11 ? 4 : kind === "exact" && value > 1e13 ? 1 : 2;
  return t.text(key, { value: t.numbers.decimal(value, digits) });
}

/** The colours of values from `from` to `to` on the raster's ramp, between their two labels. */
export function colourKey(
  from: number,
  to: number,
  labels: [string, string],
  dark: boolean,
): TemplateResult {
  const stops = [from, (from + to) / 2, to].map((value) => `rgb(${shade(value, dark).join(" ")})`);
  return html`<span class="colour-key">${labels[0]}<span style=${styleMap({ background: `linear-gradient(to right, ${stops.join()})` })}></span>${labels[1]}</span>`;
}

/** A long series keeps every few points, and its last. */
export function byIteration(values: ArrayLike<number>, first = 0): Point[] {
  const every = Math.ceil(values.length / 1000);
  return Array.from(values, (value, k): Point => [first + k, value]).filter(
    (_, k) => k % every === 0 || k === values.length - 1,
  );
}

/** The powers of ten around the positive values. */
export function decadesAround(values: Iterable<number>): { from: number; to: number } {
  let [least, most] = [Number.POSITIVE_INFINITY, 0];
  for (const value of values) {
    if (value > 0) [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  if (most === 0) return { from: 0.1, to: 1 };
  const top = Math.ceil(Math.log10(most));
  return {
    from: 10 ** Math.max(Math.min(Math.floor(Math.log10(least)), top - 1), top - 20),
    to: 10 ** top,
  };
}
