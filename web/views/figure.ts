/** A lab folded down to the panels that one point of a lesson needs. */

import { html, nothing, type TemplateResult } from "lit";
import type { Panel } from "../element/figure.ts";
import { analysisViews } from "../element/state.ts";
import { openView } from "./analysis/panel.ts";
import { chartView } from "./chart-panel.ts";
import { knobsView } from "./knobs.ts";
import { outcomeOf } from "./outcome.ts";
import { pictureView } from "./picture-panel.ts";
import { headerView, resultsTable, warningsView } from "./runs.ts";
import { type Inputs, namesOf, type Scene } from "./scene.ts";

/** For a reader who has not met them yet. */
function withoutRitzValues({ ask }: Scene): Scene["ask"] {
  return (view) => {
    const answer = ask(view);
    return { ...answer, value: answer.value && { ...answer.value, ritz: null, harmonic: null } };
  };
}

function panelView(scene: Scene, panel: Panel): unknown {
  if (panel === "picture") return pictureView(scene);
  if (panel === "chart") return chartView(scene);
  if (panel === "eigenvalues")
    return panelView({ ...scene, ask: withoutRitzValues(scene) }, "spectrum");
  const view = analysisViews.find((name) => name === panel);
  return view
    ? html`<section class="figure-view" role="group" aria-label=${scene.t.name("views", view)}>
        <div class="bar"><p class="heading">${scene.t.name("views", view)}</p></div>
        ${openView(scene, view)}
      </section>`
    : nothing;
}

/** Why each run that went wrong did. Reaching a limit needs no sentence. */
function failuresView(scene: Scene): unknown {
  const names = namesOf(scene);
  return scene.runs.map((run, i) =>
    ["converged", "finished", "limit"].includes(outcomeOf(run))
      ? nothing
      : html`<p class="failure"><b>${names[i]}.</b> ${scene.t.reason(run.reason)}</p>`,
  );
}

export function figureView(scene: Scene, inputs: Inputs): TemplateResult {
  const { t, actions } = scene;
  const { panels, locked } = inputs.figure;
  const followsOneRun = panels.some((panel) => panel !== "chart" && panel !== "results");
  return html`${headerView(scene, followsOneRun)} ${knobsView(inputs, scene)} ${warningsView(scene)}
    <div aria-busy=${inputs.playback.reloading}>
      <div class="figure-panels">${panels.map((panel) => panelView(scene, panel))}</div>
      ${panels.includes("results") ? html`<div class="figure-results">${resultsTable(scene)} ${failuresView(scene)}</div>` : nothing}
    </div>
    ${locked ? nothing : html`<div class="unfold"><button type="button" class="expand" @click=${() => actions.expand()}>${t.text("expand")}</button></div>`}`;
}
