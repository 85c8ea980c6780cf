/** The layout of a lab. */

import registry from "generated:registry";
import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { styleMap } from "lit/directives/style-map.js";
import { analysisView } from "../analysis/panel.ts";
import { type LabContext, type RunContext, runStyles } from "../common/context.ts";
import { remediesView } from "../common/remedies.ts";
import { chartView } from "../panels/chart.ts";
import { controlsView, keysView } from "../panels/controls.ts";
import { revealStatement } from "../panels/cpp.ts";
import { figureControlsView } from "../panels/figure-controls.ts";
import { explanationView, listingView } from "../panels/listing.ts";
import { pictureView } from "../panels/picture.ts";
import { headerView, notesView, resultsView } from "../panels/runs.ts";
import { settingsView } from "../panels/settings.ts";
import { statusView } from "../panels/status.ts";
import { variablesView } from "../panels/variables.ts";
import { figureView } from "./figure.ts";
import { sweepView } from "./sweep.ts";

/** Once the reader has reached the end of a run that failed. */
function cureView(context: RunContext, { figure }: LabContext): unknown {
  const { t, experiment, selected, run, frame, outline, actions } = context;
  if (figure.locked || frame.position < outline.length - 1) return nothing;
  const failure = { experiment, method: selected, outcome: run };
  return remediesView(t, failure, (cured) => actions.rerun({ experiment: cured }));
}

function wholeView(context: RunContext, lab: LabContext): TemplateResult {
  const { t, method, state, actions } = context;
  const { playback, player } = lab;
  // A process leaves x alone, so it has no convergence to show.
  const solves = method.kind !== "process";
  const back = html`<button type="button" class="collapse" @click=${actions.collapse}>${t.text("collapse")}</button>`;
  return html`${headerView(context, true, lab.isFigure ? back : nothing)} ${figureControlsView(lab)}
    ${controlsView(context, playback.position, player)} ${notesView(context)}
    <div class=${classMap({ panels: true, "no-chart": !solves, "with-cpp": state.listing === "cpp" })}>
      ${explanationView(context, player.playing, cureView(context, lab))} ${listingView(context)} ${variablesView(context)}
      ${pictureView(context)} ${solves ? chartView(context) : nothing}
    </div>
    ${analysisView(context)}
    <div class="drawers">${resultsView(context)} ${settingsView(context)} ${keysView(context)}</div>`;
}

function runContextOf(
  { t, dark, state, actions, playback, analysis, cpp }: LabContext,
  compact: boolean,
): RunContext | undefined {
  const { loaded, frame } = playback;
  const method = registry.methods.find(({ name }) => name === loaded?.request.method.name);
  if (!loaded || !frame || !method) return undefined;
  const ask: RunContext["ask"] = (view) => analysis?.ask(view, loaded, frame) ?? { pending: true };
  return { ...loaded, t, dark, method, frame, compact, state, actions, ask, cpp };
}

export function labView(lab: LabContext): TemplateResult {
  const { t, dark, state, actions, sweepController, figure, deferred } = lab;

  const compact = Boolean(
    sweepController || (state.compact && (deferred || figure.panels.length > 0)),
  );
  const context = runContextOf(lab, compact);
  const content = sweepController?.result
    ? sweepView(sweepController.result, lab)
    : context && (compact ? figureView : wholeView)(context, lab);
  const failed = (sweepController ?? lab.playback).error;
  return html`<div class=${classMap({ lab: true, compact, empty: !content && !failed })} lang=${t.language}
    style=${styleMap({ "--method": context && runStyles(context)[context.selected]?.colour })}
    data-theme=${dark ? "dark" : "light"} data-method=${context?.method.name ?? nothing} data-position=${context?.frame.position ?? nothing}
    tabindex="-1" @keydown=${actions.press}>
    ${content ?? nothing} ${statusView(lab)}
  </div>`;
}

const shown = new WeakMap<Element, Element>();
const touched = "[aria-current], .variable.changed";

function reveal(panel: Element): void {
  for (const target of [...panel.querySelectorAll(touched)].reverse()) {
    const outer = panel.getBoundingClientRect();
    const inner = target.getBoundingClientRect();
    const margin = 26;
    panel.scrollTop +=
      Math.min(inner.top - margin - outer.top, 0) ||
      Math.max(inner.bottom + margin - outer.bottom, 0);
  }
}

/** A panel can shrink after it is drawn, as when remedies appear above it. */
const resizing = new ResizeObserver((entries) => {
  for (const { target } of entries) reveal(target);
});

/** Scrolls each panel, and never the page, to what the current line has touched. */
export function keepInView(root: ParentNode): void {
  revealStatement(root);
  for (const panel of root.querySelectorAll(".scrolls")) {
    const first = panel.querySelector(touched);
    // The reader may have scrolled away; leave them there until another line lights up.
    if (!first || shown.get(panel) === first) continue;
    if (!shown.has(panel)) resizing.observe(panel);
    shown.set(panel, first);
    reveal(panel);
  }
}
