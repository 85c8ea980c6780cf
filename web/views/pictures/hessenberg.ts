/** The Hessenberg matrix as Arnoldi fills it, beside its rotated copy and right-hand side. */

import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { MatrixWindow } from "../../engine/core-types.ts";
import { formula, mathText, typesetMethod } from "../math.ts";
import { type Scene, variableIn } from "../scene.ts";
import { framed } from "./drawing.ts";

const mostPrintedColumns = 4;
/** A shade is clear at this many decades below the largest entry. */
const shadedDecades = 4;

function gridView(
  scene: Scene,
  name: string,
  rows: number,
  columns: number,
  printed: boolean,
): TemplateResult {
  const { t, frame } = scene;
  const window: Partial<MatrixWindow> = variableIn(frame, name)?.window ?? {};
  const { entries = [], changed = [], columns: filled = 0 } = window;
  const largest = Math.max(...entries.map((entry) => Math.abs(entry ?? 0)));
  const cells = Array.from({ length: rows * columns }, (_, cell) => {
    const column = cell % columns;
    const place = column < filled ? Math.floor(cell / columns) * filled + column : -1;
    const value = entries[place] ?? null;
    if (value === null) return html`<span></span>`;
    const shade =
      value === 0 ? 0 : Math.max(1 + Math.log10(Math.abs(value) / largest) / shadedDecades, 0.06);
    const strength = `${Math.round(shade * (printed ? 26 : 90))}%`;
    // Three digits would not fit with a power of ten.
    const text = t.numbers.value(value, Math.abs(value) < 0.01 ? 1 : 3);
    return html`<span class="entry ${changed.includes(place) ? "changed" : ""}" title=${t.numbers.value(value)}
      style=${styleMap({ "--strength": strength })}>${printed ? text : nothing}</span>`;
  });
  return html`<div class="block" data-matrix=${name} style=${styleMap({ "--rows": rows, "--columns": columns })}>
    <p>${formula(typesetMethod(scene).symbols[name])}</p>
    <div class="cells">${cells}</div>
  </div>`;
}

export function hessenbergPicture(scene: Scene): TemplateResult {
  const { t, frame, outline } = scene;
  const H = variableIn(frame, "H");
  const columns = Math.max(H?.window?.columns ?? 0, Math.min(mostPrintedColumns, outline.unknowns));
  const printed = columns <= mostPrintedColumns;
  const grids = html`<div class="blocks ${printed ? "printed" : ""}">
    ${gridView(scene, "H", columns + 1, columns, printed)}
    ${gridView(scene, "R", columns + 1, columns, printed)} ${gridView(scene, "g", columns + 1, 1, printed)}
  </div>`;
  const cropped = H && H.columns > columns ? t.text("window", { rows: columns + 1, columns }) : "";
  return framed(
    grids,
    html`${mathText(scene, "hessenberg")} ${printed ? "" : t.text("shades")} ${cropped}`,
  );
}
