import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { whereText } from "./controls.ts";
import { identitiesView } from "./identities.ts";
import { formula, rich, typesetMethod } from "./math.ts";
import { outcomeOf } from "./outcome.ts";
import type { Scene } from "./scene.ts";
import { changesView } from "./variables.ts";

/** The place of the current line among the lines shown. */
function currentLine({ method, outline, frame }: Scene): number {
  return outline.listing.findIndex((index) => method.listing[index]?.id === frame.line);
}

export function listingView(scene: Scene): TemplateResult {
  const { t, method, outline } = scene;
  const { listing } = typesetMethod(scene);
  const current = currentLine(scene);
  return html`<section class="panel listing" role="group" aria-label=${t.text("listing")}>
    <div class="bar"><p class="heading">${t.text("listing")}</p></div>
    <ol class="scrolls" tabindex="0" aria-label=${t.text("listing")}>
      ${outline.listing.map((index, place) => {
        const { id = "", depth = 0 } = method.listing[index] ?? {};
        return html`<li data-line=${id} aria-current=${place === current ? "step" : nothing}>
          <span class="number" aria-hidden="true">${place + 1}</span>
          <span class="statement" style=${styleMap({ "--depth": depth })}>${formula(listing[index]?.formula)}</span>
        </li>`;
      })}
    </ol>
    ${identitiesView(scene)}
  </section>`;
}

/** One sentence on the line that has just run; on the last line, also how the run ended. */
export function explanationView(scene: Scene, playing: boolean): TemplateResult {
  const { t, outline, frame, run } = scene;
  const current = currentLine(scene);
  const line = typesetMethod(scene).listing[outline.listing[current] ?? -1];
  const ended = frame.position === outline.length - 1;
  return html`<div class="explanation" aria-live=${playing ? "off" : "polite"} aria-atomic="true">
    <p><b>${t.text("lineNumber", { line: current + 1 })}</b> ${rich(line?.sentence)}</p>
    <p class="unseen">${whereText(scene)}. ${changesView(scene)}</p>
    ${
      ended
        ? html`<p class="outcome" data-status=${outcomeOf(run)}>
            <b>${t.name("statuses", outcomeOf(run))}</b> ${t.reason(run.reason)}
          </p>`
        : nothing
    }
  </div>`;
}
