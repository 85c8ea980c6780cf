/** The layout of a lab. */

import registry from "generated:registry";
import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Analysis } from "../element/analysis.ts";
import type { Playback } from "../element/playback.ts";
import type { Player } from "../element/player.ts";
import { analysisView } from "./analysis/panel.ts";
import { chartView } from "./chart-panel.ts";
import { controlsView, keysView } from "./controls.ts";
import { explanationView, listingView } from "./listing.ts";
import { styleOf } from "./method-style.ts";
import { pictureView } from "./picture-panel.ts";
import { headerView, notesView, resultsView } from "./runs.ts";
import type { Scene } from "./scene.ts";
import { settingsView } from "./settings.ts";
import { variablesView } from "./variables.ts";

type Inputs = Pick<Scene, "t" | "dark" | "state" | "actions"> & {
  playback: Playback;
  player: Player;
  analysis: Analysis | undefined;
};

function statusView({ t, playback, state, actions }: Inputs): TemplateResult | typeof nothing {
  const { busy, error, loaded } = playback;
  if (busy) {
    const { iterations, residual } = busy.progress;
    const details = {
      method: t.method(busy.method),
      iterations,
      residual: t.numbers.decimal(residual, 2),
    };
    return html`<p class="status busy">
      <progress aria-label=${t.text("starting")}></progress>
      <span>${t.text("progress", details)}</span>
      <button type="button" @click=${actions.cancel}>${t.text("cancel")}</button>
    </p>`;
  }
  if (error) {
    const passing = error.code === "cancelled" || error.code === "engine-failed";
    return html`<p class="status" role="alert">
      <span>${t.error(error)} ${loaded ? t.text("keptLast") : nothing}</span>
      ${passing ? html`<button type="button" @click=${() => actions.rerun({})}>${t.text("retry")}</button>` : nothing}
      ${
        state.experiment
          ? html`<button type="button" @click=${() => actions.rerun({ experiment: undefined })}>${t.text("restore")}</button>`
          : nothing
      }
    </p>`;
  }
  return loaded ? nothing : html`<p class="status busy">${t.text("starting")}</p>`;
}

function sceneView(scene: Scene, { playback, player }: Inputs): TemplateResult {
  const { method } = scene;
  // A process leaves x alone, so it has no convergence to show.
  const solves = method.kind !== "process";
  return html`${headerView(scene)} ${controlsView(scene, playback.position, player)} ${notesView(scene)}
    <div style=${styleMap({ "--method": styleOf(method.name).colour })}>
      <div class="panels ${solves ? "" : "no-chart"}">
        ${explanationView(scene, player.playing)} ${listingView(scene)} ${variablesView(scene)}
        ${pictureView(scene)} ${solves ? chartView(scene) : nothing}
      </div>
      ${analysisView(scene)}
    </div>
    <div class="drawers">${resultsView(scene)} ${settingsView(scene)} ${keysView(scene)}</div>`;
}

export function labView(inputs: Inputs): TemplateResult {
  const { t, dark, state, actions, playback, analysis } = inputs;
  const { loaded, frame } = playback;
  const method = registry.methods.find(({ name }) => name === loaded?.request.method.name);
  const ask: Scene["ask"] = (view) =>
    (loaded && frame && analysis?.ask(view, loaded, frame)) || { pending: true };
  const scene = loaded &&
    frame &&
    method && { ...loaded, t, dark, method, frame, state, actions, ask };
  return html`<div class="lab" lang=${t.language} data-theme=${dark ? "dark" : "light"}
    data-position=${frame?.position ?? nothing} tabindex="-1" @keydown=${actions.press}>
    ${scene ? sceneView(scene, inputs) : nothing} ${statusView(inputs)}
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
