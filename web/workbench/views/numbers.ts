/** Check my numbers. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { selectView } from "../../views/common/form-fields.ts";
import type { Verdict } from "../state/check-numbers.ts";
import type { WorkbenchContext } from "../state/context.ts";
import { textOf } from "./widgets.ts";

function verdictView(
  { t, workbench, finished }: WorkbenchContext,
  verdict: Verdict,
): TemplateResult {
  const { entries, firstDifference, perhapsRounding, scale, missingFirst, halfSteps } = verdict;
  const checked = finished.find(({ index }) => index === workbench.view.numbers?.run);
  const [theirEnd, ourEnd] = [entries.at(-1)?.iteration ?? 0, checked?.run.iterations ?? 0];
  const atOnce = firstDifference === entries[0];
  const sentences = firstDifference
    ? [
        t.workbench("partAt", {
          iteration: firstDifference.iteration,
          theirs: t.numbers.short(firstDifference.theirs, 6),
          ours: t.numbers.short(firstDifference.ours, 6),
        }),
        t.workbench(atOnce ? "partAtOnce" : perhapsRounding ? "partByRounding" : "partBySlip"),
      ]
    : [
        t.workbench("agree", { iteration: Math.min(theirEnd, ourEnd) }),
        theirEnd !== ourEnd && t.workbench("otherLength", { theirs: theirEnd, ours: ourEnd }),
      ];
  const harmless = atOnce
    ? []
    : [
        t.workbench(scale),
        missingFirst && t.workbench("missingFirst"),
        halfSteps && t.workbench("halfSteps"),
      ];
  return html`<div class="finding" data-finding=${firstDifference ? (perhapsRounding ? "rounding" : "parts") : "agrees"}>
    <p><b>${sentences[0]}</b> ${sentences[1] || nothing}</p>
    <p>${harmless.filter(Boolean).join(" ")} ${t.workbench("overlaid")}</p>
  </div>`;
}

export function numbersView(context: WorkbenchContext): TemplateResult {
  const { t, workbench, rows, ownNumbers, verdict, inspector, actions } = context;
  const { run = 0, text = "" } = workbench.view.numbers ?? {};
  const runs = rows.map(({ name }, i): [string, string] => [String(i), name]);
  const outcome = ownNumbers.error
    ? html`<p class="refusal">${t.error(ownNumbers.error)}</p>`
    : verdict
      ? verdictView(context, verdict)
      : ownNumbers.numbers.length > 0 && html`<p class="hint">${t.workbench("compareFirst")}</p>`;
  return html`<p class="hint">${t.workbench("numbersHelp")}</p>
    <div class="halves">
      <div>
        <fieldset>${selectView(t.workbench("checkAgainst"), "against", String(run), runs, (picked) => actions.setView({ numbers: { text, run: Number(picked) } }))}</fieldset>
        <textarea name="numbers" rows="5" spellcheck="false" aria-label=${t.workbench("yourNumbers")} .value=${live(text)}
          @input=${(event: Event) => actions.setView({ numbers: { run, text: textOf(event) } })}></textarea>
      </div>
      <div role="status">${outcome || nothing} ${verdict && (inspector.facts?.description.rhsColumns ?? 1) > 1 ? html`<p class="hint">${t.workbench("worstColumn")}</p>` : nothing}</div>
    </div>`;
}
