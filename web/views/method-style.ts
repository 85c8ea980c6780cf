/** A method's colour and dash, which follow from its place in the registry. */

import registry from "generated:registry";
import { html, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";

/** Seven colours and six dashes: no pair repeats before the 43rd method. */
const colourCount = 7;
const dashes = [[], [9, 4], [2, 3], [9, 3, 2, 3], [5, 5], [13, 3, 2, 3, 2, 3]];

export interface MethodStyle {
  /** A CSS colour, from styles/tokens.css. */
  colour: string;
  dash: number[];
}

export function styleOf(name: string): MethodStyle {
  const place = registry.methods.findIndex((method) => method.name === name);
  return {
    colour: `var(--method-${place % colourCount})`,
    dash: dashes[place % dashes.length] ?? [],
  };
}

export function swatch(name: string): TemplateResult {
  const { colour, dash } = styleOf(name);
  return html`<svg class="swatch" viewBox="0 0 28 8" aria-hidden="true" style=${styleMap({ color: colour })}>
    <path d="M0 4H28" stroke-dasharray=${dash.join(" ") || "none"} />
  </svg>`;
}
