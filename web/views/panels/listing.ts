import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { outcomeOf } from "../../model/outcome.ts";
import type { RunContext } from "../common/context.ts";
import { formula, rich, typesetMethod } from "../common/math.ts";
import { whereText } from "./controls.ts";
import { identitiesView } from "./identities.ts";
import { changesView } from "./variables.ts";

/** The place of the current line among the lines shown. */
function currentLine({ method, outline, frame }: RunContext): number {
  return outline.listing.findIndex((index) => method.listing[index]?.id === frame.line);
}

export function listingView(context: RunContext): TemplateResult {
  const { t, method, outline } = context;
  const { listing } = typesetMethod(context);
  const current = currentLine(context);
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
    ${identitiesView(context)}
  </section>`;
}

/** One sentence on the line that has just run; on the last line, also how the run ended. */
export function explanationView(context: RunContext, playing: boolean): TemplateResult {
  const { t, outline, frame, run } = context;
  const current = currentLine(context);
  const line = typesetMethod(context).listing[outline.listing[current] ?? -1];
  const ended = frame.position === outline.length - 1;
  return html`<div class="explanation" aria-live=${playing ? "off" : "polite"} aria-atomic="true">
    <p><b>${t.text("lineNumber", { line: current + 1 })}</b> ${rich(line?.sentence)}</p>
    <p class="unseen">${whereText(context)}. ${changesView(context)}</p>
    ${
      ended
        ? html`<p class="outcome" data-status=${outcomeOf(run)}>
            <b>${t.name("statuses", outcomeOf(run))}</b> ${t.reason(run.reason)}
          </p>`
        : nothing
    }
  </div>`;
}
