/** The layout of the workbench. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { KrylovLab } from "../../element/krylov-lab.ts";
import { singleRun } from "../../engine/paths.ts";
import type { WorkbenchContext } from "../state/context.ts";
import { signatureOf } from "../state/system.ts";
import { exportsView, shareView } from "./export-and-share.ts";
import { inputsView } from "./inputs.ts";
import { methodsView } from "./methods.ts";
import { numbersView } from "./numbers.ts";
import { resultsView } from "./results.ts";
import { systemSummaryView } from "./system-summary.ts";
import { card } from "./widgets.ts";

function stepperView({ t, dark, workbench, actions }: WorkbenchContext): unknown {
  const { open } = workbench.view;
  if (!open) return nothing;
  const { view: _view, ...experiment } = singleRun(workbench, open.run);
  const follow = ({ target }: Event): void =>
    actions.setView({ open: { ...open, state: (target as KrylovLab).state } });
  // The lab owns its state from then on, and only reports it back.
  const lab = html`<krylov-lab lang=${t.language} theme=${dark ? "dark" : "light"} @krylov-change=${follow}
    .experiment=${guard([], () => experiment)} .state=${guard([], () => open.state)}></krylov-lab>`;
  return html`<section class="stepper" aria-label=${t.workbench("step")}>
    <p class="row"><button type="button" @click=${() => actions.setView({ open: undefined })}>${t.workbench("closeStepper")}</button></p>
    ${keyed(signatureOf(experiment), lab)}
  </section>`;
}

export function pageView(context: WorkbenchContext): TemplateResult {
  const { t, actionError, actions } = context;
  return html`${card("system", t.workbench("system"), html`<div class="halves">${inputsView(context)} ${systemSummaryView(context)}</div>`)}
    ${card("methods", t.workbench("methods"), methodsView(context))}
    ${card("outcomes", t.text("results"), resultsView(context))}
    ${stepperView(context)}
    ${card("check", t.workbench("check"), numbersView(context))}
    <div class="halves">${card("export", t.workbench("takeAway"), exportsView(context))} ${card("share", t.workbench("share"), shareView(context))}</div>
    ${
      actionError
        ? html`<p class="status" role="alert"><span>${t.error(actionError)}</span><button type="button" @click=${() => actions.attempt(() => {})}>${t.workbench("dismiss")}</button></p>`
        : nothing
    }`;
}
