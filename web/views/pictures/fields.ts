/** The iterate and the residual, laid out on the problem's grid. */

import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Field } from "../../engine/core-types.ts";
import { mathText } from "../math.ts";
import type { Scene } from "../scene.ts";
import { sparkline } from "../sparkline.ts";
import { framed } from "./drawing.ts";

type Colour = [number, number, number];

/** Blue through grey to red, told apart under every common kind of colour blindness. */
const ramps: Record<"light" | "dark", { negative: Colour; zero: Colour; positive: Colour }> = {
  light: { negative: [24, 84, 160], zero: [244, 243, 240], positive: [176, 40, 30] },
  dark: { negative: [110, 180, 255], zero: [38, 41, 48], positive: [255, 120, 96] },
};

function paint(
  canvas: HTMLCanvasElement,
  { width, height, least, most, values }: Field,
  dark: boolean,
): void {
  Object.assign(canvas, { width, height });
  const { negative, zero, positive } = ramps[dark ? "dark" : "light"];
  const largest = Math.max(-least, most) || 1;
  const image = new ImageData(width, height);
  for (const [i, value] of values.entries()) {
    const full = value < 0 ? negative : positive;
    const colour = zero.map(
      (from, c) => from + ((full[c] ?? 0) - from) * Math.abs(value / largest),
    );
    const row = height - 1 - Math.floor(i / width); // y runs upwards
    image.data.set([...colour, 255], 4 * (row * width + (i % width)));
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

function fieldView({ t, dark }: Scene, field: Field): TemplateResult {
  const range = t.text("range", {
    least: t.numbers.decimal(field.least, 2),
    most: t.numbers.decimal(field.most, 2),
  });
  const plot =
    field.height === 1
      ? sparkline(field.values)
      : html`<canvas aria-hidden="true" ${ref((canvas) => canvas && paint(canvas as HTMLCanvasElement, field, dark))}></canvas>`;
  return html`<div class="field">${plot}<p>${range}</p></div>`;
}

function captionOf({ t, outline: { grid } }: Scene): string {
  if (!grid || grid.dimensions === 1) return t.text("entries");
  const layer = t.text("middleLayer", { layer: Math.floor(grid.side / 2) + 1, side: grid.side });
  return [
    t.text("signs"),
    grid.dimensions === 3 ? layer : "",
    grid.components > 1 ? t.text("components") : "",
  ].join(" ");
}

export function fieldsPicture(scene: Scene): TemplateResult {
  const { iterateFields, residualFields } = scene.frame;
  const side = (name: "iterate" | "residual", fields: Field[]): TemplateResult =>
    html`<div class="quantity" data-field=${name}>
      <p>${mathText(scene, name)}</p>
      <div class="components">${fields.map((field) => fieldView(scene, field))}</div>
    </div>`;
  const both = html`<div class="quantities ${iterateFields.length > 1 ? "stacked" : ""}">
    ${side("iterate", iterateFields)} ${side("residual", residualFields)}
  </div>`;
  return framed(both, captionOf(scene));
}
