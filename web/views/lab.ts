/** The layout of a lab. */

import registry from "generated:registry";
import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { styleMap } from "lit/directives/style-map.js";
import { analysisView } from "./analysis/panel.ts";
import { chartView } from "./chart-panel.ts";
import { controlsView, keysView } from "./controls.ts";
import { figureView } from "./figure.ts";
import { knobsView } from "./knobs.ts";
import { explanationView, listingView } from "./listing.ts";
import { pictureView } from "./picture-panel.ts";
import { headerView, notesView, resultsView } from "./runs.ts";
import { type Inputs, runStyles, type Scene } from "./scene.ts";
import { settingsView } from "./settings.ts";
import { statusView } from "./status.ts";
import { sweepView } from "./sweep.ts";
import { variablesView } from "./variables.ts";

function wholeView(scene: Scene, inputs: Inputs): TemplateResult {
  const { t, method, actions } = scene;
  const { playback, player } = inputs;
  // A process leaves x alone, so it has no convergence to show.
  const solves = method.kind !== "process";
  const back = html`<button type="button" class="collapse" @click=${actions.collapse}>${t.text("collapse")}</button>`;
  return html`${headerView(scene, true, inputs.isFigure ? back : nothing)} ${knobsView(inputs)}
    ${controlsView(scene, playback.position, player)} ${notesView(scene)}
    <div class="panels ${solves ? "" : "no-chart"}">
      ${explanationView(scene, player.playing)} ${listingView(scene)} ${variablesView(scene)}
      ${pictureView(scene)} ${solves ? chartView(scene) : nothing}
    </div>
    ${analysisView(scene)}
    <div class="drawers">${resultsView(scene)} ${settingsView(scene)} ${keysView(scene)}</div>`;
}

function sceneOf(
  { t, dark, state, actions, playback, analysis }: Inputs,
  compact: boolean,
): Scene | undefined {
  const { loaded, frame } = playback;
  const method = registry.methods.find(({ name }) => name === loaded?.request.method.name);
  if (!loaded || !frame || !method) return undefined;
  const ask: Scene["ask"] = (view) => analysis?.ask(view, loaded, frame) ?? { pending: true };
  return { ...loaded, t, dark, method, frame, compact, state, actions, ask };
}

export function labView(inputs: Inputs): TemplateResult {
  const { t, dark, state, actions, survey, figure, asleep } = inputs;

  const compact = Boolean(survey || (state.compact && (asleep || figure.panels.length > 0)));
  const scene = sceneOf(inputs, compact);
  const content = survey?.swept
    ? sweepView(survey.swept, inputs)
    : scene && (compact ? figureView : wholeView)(scene, inputs);
  const failed = (survey ?? inputs.playback).error;
  return html`<div class=${classMap({ lab: true, compact, empty: !content && !failed })} lang=${t.language}
    style=${styleMap({ "--method": scene && runStyles(scene)[scene.selected]?.colour })}
    data-theme=${dark ? "dark" : "light"} data-position=${scene?.frame.position ?? nothing}
    tabindex="-1" @keydown=${actions.press}>
    ${content ?? nothing} ${statusView(inputs)}
  </div>`;
}

const shown = new WeakMap<Element, Element>();

/** Scrolls each panel, and never the page, to what the current line has touched. */
export function keepInView(root: ParentNode): void {
  for (const panel of root.querySelectorAll(".scrolls")) {
    const targets = [...panel.querySelectorAll("[aria-current], .variable.changed")];
    // The reader may have scrolled away; leave them there until another line lights up.
    if (!targets[0] || shown.get(panel) === targets[0]) continue;
    shown.set(panel, targets[0]);
    for (const target of targets.reverse()) {
      const outer = panel.getBoundingClientRect();
      const inner = target.getBoundingClientRect();
      const margin = 26;
      panel.scrollTop +=
        Math.min(inner.top - margin - outer.top, 0) ||
        Math.max(inner.bottom + margin - outer.bottom, 0);
    }
  }
}
