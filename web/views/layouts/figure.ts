/** A lab folded down to the panels that one point of a lesson needs. */

import { html, nothing, type TemplateResult } from "lit";
import type { Panel } from "../../model/figure.ts";
import { outcomeOf } from "../../model/outcome.ts";
import { analysisViews } from "../../model/state.ts";
import { openView } from "../analysis/panel.ts";
import { type LabContext, namesOf, type RunContext } from "../common/context.ts";
import { remediesView } from "../common/remedies.ts";
import { chartView } from "../panels/chart.ts";
import { figureControlsView } from "../panels/figure-controls.ts";
import { pictureView } from "../panels/picture.ts";
import { headerView, resultsTable, warningsView } from "../panels/runs.ts";

/** For a reader who has not met them yet. */
function withoutRitzValues({ ask }: RunContext): RunContext["ask"] {
  return (view) => {
    const answer = ask(view);
    return { ...answer, value: answer.value && { ...answer.value, ritz: null, harmonic: null } };
  };
}

function panelView(context: RunContext, panel: Panel): unknown {
  if (panel === "picture") return pictureView(context);
  if (panel === "chart") return chartView(context);
  if (panel === "eigenvalues")
    return panelView({ ...context, ask: withoutRitzValues(context) }, "spectrum");
  const view = analysisViews.find((name) => name === panel);
  return view
    ? html`<section class="figure-view" role="group" aria-label=${context.t.name("views", view)}>
        <div class="bar"><p class="heading">${context.t.name("views", view)}</p></div>
        ${openView(context, view)}
      </section>`
    : nothing;
}

/** Why each run that went wrong did. Reaching a limit needs no sentence. */
function failuresView(context: RunContext, locked: boolean): unknown {
  const { t, experiment, actions } = context;
  const names = namesOf(context);
  return context.runs.map((run, i) =>
    ["converged", "finished", "limit"].includes(outcomeOf(run))
      ? nothing
      : html`<p class="failure"><b>${names[i]}.</b> ${t.verdict(run)}</p>
          ${
            locked
              ? nothing
              : remediesView(t, { experiment, method: i, outcome: run }, (cured) => {
                  actions.expand(cured);
                  actions.rerun({ method: i });
                })
          }`,
  );
}

export function figureView(context: RunContext, lab: LabContext): TemplateResult {
  const { t, actions } = context;
  const { panels, locked } = lab.figure;
  const followsOneRun = panels.some((panel) => panel !== "chart" && panel !== "results");
  return html`${headerView(context, followsOneRun)} ${figureControlsView(lab, context)} ${warningsView(context)}
    <div aria-busy=${lab.playback.reloading}>
      <div class="figure-panels">${panels.map((panel) => panelView(context, panel))}</div>
      ${panels.includes("results") ? html`<div class="figure-results">${resultsTable(context)} ${failuresView(context, locked)}</div>` : nothing}
    </div>
    ${locked ? nothing : html`<div class="unfold"><button type="button" class="expand" @click=${() => actions.expand()}>${t.text("expand")}</button></div>`}`;
}
