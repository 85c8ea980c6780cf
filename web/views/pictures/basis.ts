/** The newest vectors of a basis, one above another. */

import { html, type TemplateResult } from "lit";
import { formula, typesetMethod } from "../math.ts";
import { type Scene, variableIn } from "../scene.ts";
import { sparkline } from "../sparkline.ts";
import { framed } from "./drawing.ts";

export function basisPicture(scene: Scene): TemplateResult {
  const { t, frame } = scene;
  const marks = frame.trail;
  const name = marks[0]?.name;
  if (name === undefined) return framed(t.text("notYet"), "");
  const newest = variableIn(frame, name)?.subscripts[0] ?? 0;
  const rows = marks.map(
    ({ values }, i) =>
      html`<p class="variable">${formula(typesetMethod(scene).symbols[name])}<sub>${newest - marks.length + 1 + i}</sub></p>${sparkline(values)}`,
  );
  return framed(html`<div class="basis">${rows}</div>`, t.text("basisCaption"));
}
