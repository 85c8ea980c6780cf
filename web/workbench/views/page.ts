/** The layout of the workbench. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { KrylovLab } from "../../element/krylov-lab.ts";
import { singleRun } from "../../engine/paths.ts";
import { signatureOf } from "../system.ts";
import { card, type Desk } from "./desk.ts";
import { inputsView } from "./inputs.ts";
import { methodsView } from "./methods.ts";
import { numbersView } from "./numbers.ts";
import { readingView } from "./reading.ts";
import { resultsView } from "./results.ts";
import { exportsView, shareView } from "./take-away.ts";

function stepperView({ t, dark, bench, actions }: Desk): unknown {
  const { open } = bench.view;
  if (!open) return nothing;
  const { view: _view, ...experiment } = singleRun(bench, open.run);
  const follow = ({ target }: Event): void =>
    actions.look({ open: { ...open, state: (target as KrylovLab).state } });
  // The lab owns its state from then on, and only reports it back.
  const lab = html`<krylov-lab lang=${t.language} theme=${dark ? "dark" : "light"} @krylov-change=${follow}
    .experiment=${guard([], () => experiment)} .state=${guard([], () => open.state)}></krylov-lab>`;
  return html`<section class="stepper" aria-label=${t.bench("step")}>
    <p class="row"><button type="button" @click=${() => actions.look({ open: undefined })}>${t.bench("closeStepper")}</button></p>
    ${keyed(signatureOf(experiment), lab)}
  </section>`;
}

export function pageView(desk: Desk): TemplateResult {
  const { t, mishap, actions } = desk;
  return html`${card("system", t.bench("system"), html`<div class="halves">${inputsView(desk)} ${readingView(desk)}</div>`)}
    ${card("methods", t.bench("methods"), methodsView(desk))}
    ${card("outcomes", t.text("results"), resultsView(desk))}
    ${stepperView(desk)}
    ${card("check", t.bench("check"), numbersView(desk))}
    <div class="halves">${card("take-away", t.bench("takeAway"), exportsView(desk))} ${card("share", t.bench("share"), shareView(desk))}</div>
    ${
      mishap
        ? html`<p class="status" role="alert"><span>${t.error(mishap)}</span><button type="button" @click=${() => actions.attempt(() => {})}>${t.bench("dismiss")}</button></p>`
        : nothing
    }`;
}
