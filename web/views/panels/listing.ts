import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { outcomeOf } from "../../model/outcome.ts";
import { unconfirmedAt } from "../../model/unconfirmed.ts";
import type { RunContext } from "../common/context.ts";
import { formula, mathText, rich, typesetMethod } from "../common/math.ts";
import { type Tabs, tabsView } from "../common/tabs.ts";
import { whereText } from "./controls.ts";
import { cppAnnouncement, cppView } from "./cpp.ts";
import { identitiesView } from "./identities.ts";
import { changesView } from "./variables.ts";

/** The place of the current line among the lines shown. */
function currentLine({ method, outline, frame }: RunContext): number {
  return outline.listing.findIndex((index) => method.listing[index]?.id === frame.line);
}

function pseudocodeView(context: RunContext): TemplateResult {
  const { t, method, outline } = context;
  const { listing } = typesetMethod(context);
  const current = currentLine(context);
  return html`<ol class="scrolls" tabindex="0" aria-label=${t.text("listing")}>
    ${outline.listing.map((index, place) => {
      const { id = "", depth = 0 } = method.listing[index] ?? {};
      return html`<li data-line=${id} aria-current=${place === current ? "step" : nothing}>
        <span class="number" aria-hidden="true">${place + 1}</span>
        <span class="statement" style=${styleMap({ "--depth": depth })}>${formula(listing[index]?.formula)}</span>
      </li>`;
    })}
  </ol>`;
}

export function listingView(context: RunContext): TemplateResult {
  const { t, state, actions } = context;
  const selected = state.listing ?? "pseudocode";
  const tabs: Tabs<typeof selected> = {
    id: "listing",
    label: t.text("listingTabs"),
    labels: { pseudocode: t.text("listing"), cpp: t.text("cpp") },
    selected,
    select: (listing) => actions.show({ listing }),
  };
  return html`<section class="panel listing" role="group" aria-label=${t.text("listing")}>
    ${tabsView(tabs, selected === "cpp" ? cppView(context) : pseudocodeView(context))}
    ${identitiesView(context)}
  </section>`;
}

function sentenceView(context: RunContext): TemplateResult {
  const { method, outline, frame, run } = context;
  const gap = method.kind === "process" ? undefined : unconfirmedAt(frame, outline, run);
  if (gap)
    return html`${mathText(context, gap.goesOn ? "goesOn" : "notConfirmed")} ${mathText(context, gap.cause)}`;
  const line = typesetMethod(context).listing[outline.listing[currentLine(context)] ?? -1];
  const { side } = outline;
  return rich((side === "left" || side === "right" ? line?.[side] : undefined) ?? line?.sentence);
}

/** One sentence on the line that has just run; on the last line, also how the run ended. */
export function explanationView(
  context: RunContext,
  playing: boolean,
  remedies: unknown,
): TemplateResult {
  const { t, outline, frame, run, state } = context;
  const current = currentLine(context);
  const ended = frame.position === outline.length - 1;
  return html`<div class="explanation" aria-live=${playing ? "off" : "polite"} aria-atomic="true">
    <p><b>${t.text("lineNumber", { line: current + 1 })}</b> ${sentenceView(context)}</p>
    <p class="unseen">${whereText(context)}. ${changesView(context)} ${state.listing === "cpp" ? cppAnnouncement(context) : nothing}</p>
    ${
      ended
        ? html`<p class="outcome" data-status=${outcomeOf(run)}>
            <b>${t.name("statuses", outcomeOf(run))}</b> ${t.verdict(run)}
          </p>`
        : nothing
    }
    ${remedies}
  </div>`;
}
