/** Check my numbers. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { selectView } from "../../views/form-fields.ts";
import type { Verdict } from "../check-numbers.ts";
import { type Desk, textOf } from "./desk.ts";

function verdictView({ t, bench, finished }: Desk, verdict: Verdict): TemplateResult {
  const { entries, parting, perhapsRounding, scale, missingFirst, halfSteps } = verdict;
  const checked = finished.find(({ index }) => index === bench.view.numbers?.run);
  const [theirEnd, ourEnd] = [entries.at(-1)?.iteration ?? 0, checked?.run.iterations ?? 0];
  const atOnce = parting === entries[0];
  const sentences = parting
    ? [
        t.bench("partAt", {
          iteration: parting.iteration,
          theirs: t.numbers.short(parting.theirs, 6),
          ours: t.numbers.short(parting.ours, 6),
        }),
        t.bench(atOnce ? "partAtOnce" : perhapsRounding ? "partByRounding" : "partBySlip"),
      ]
    : [
        t.bench("agree", { iteration: Math.min(theirEnd, ourEnd) }),
        theirEnd !== ourEnd && t.bench("otherLength", { theirs: theirEnd, ours: ourEnd }),
      ];
  const harmless = atOnce
    ? []
    : [t.bench(scale), missingFirst && t.bench("missingFirst"), halfSteps && t.bench("halfSteps")];
  return html`<div class="finding" data-finding=${parting ? (perhapsRounding ? "rounding" : "parts") : "agrees"}>
    <p><b>${sentences[0]}</b> ${sentences[1] || nothing}</p>
    <p>${harmless.filter(Boolean).join(" ")} ${t.bench("overlaid")}</p>
  </div>`;
}

export function numbersView(desk: Desk): TemplateResult {
  const { t, bench, rows, ownNumbers, verdict, inspector, actions } = desk;
  const { run = 0, text = "" } = bench.view.numbers ?? {};
  const runs = rows.map(({ name }, i): [string, string] => [String(i), name]);
  const outcome = ownNumbers.error
    ? html`<p class="refusal">${t.error(ownNumbers.error)}</p>`
    : verdict
      ? verdictView(desk, verdict)
      : ownNumbers.numbers.length > 0 && html`<p class="hint">${t.bench("compareFirst")}</p>`;
  return html`<p class="hint">${t.bench("numbersHelp")}</p>
    <div class="halves">
      <div>
        <fieldset>${selectView(t.bench("checkAgainst"), "against", String(run), runs, (picked) => actions.look({ numbers: { text, run: Number(picked) } }))}</fieldset>
        <textarea name="numbers" rows="5" spellcheck="false" aria-label=${t.bench("yourNumbers")} .value=${live(text)}
          @input=${(event: Event) => actions.look({ numbers: { run, text: textOf(event) } })}></textarea>
      </div>
      <div role="status">${outcome || nothing} ${verdict && (inspector.facts?.description.rhsColumns ?? 1) > 1 ? html`<p class="hint">${t.bench("worstColumn")}</p>` : nothing}</div>
    </div>`;
}
