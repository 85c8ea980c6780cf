/** The newest vectors of a basis, one above another. */

import { html, type TemplateResult } from "lit";
import { sparkline } from "../charts/sparkline.ts";
import { type RunContext, variableIn } from "../common/context.ts";
import { formula, typesetMethod } from "../common/math.ts";
import { framed } from "./drawing.ts";

export function basisPicture(context: RunContext): TemplateResult {
  const { t, frame } = context;
  const marks = frame.trail;
  const name = marks[0]?.name;
  if (name === undefined) return framed(t.text("notYet"), "");
  const newest = variableIn(frame, name)?.subscripts[0] ?? 0;
  const rows = marks.map(
    ({ values }, i) =>
      html`<p class="variable">${formula(typesetMethod(context).symbols[name])}<sub>${newest - marks.length + 1 + i}</sub></p>${sparkline(values)}`,
  );
  return framed(html`<div class="basis">${rows}</div>`, t.text("basisCaption"));
}
