/** The runs of an experiment as a whole: which one is open, their warnings, their results. */

import { html, nothing, type TemplateResult } from "lit";
import { outcomeOf } from "../../model/outcome.ts";
import { namesOf, type RunContext, runStyles } from "../common/context.ts";
import { mathText } from "../common/math.ts";
import { swatch } from "../common/method-style.ts";

/** Of several methods, one can be picked only where something on screen `followsOneRun`. */
export function headerView(
  context: RunContext,
  followsOneRun: boolean,
  extra: unknown = nothing,
): TemplateResult {
  const { t, request, requests, selected, outline, actions } = context;
  const names = namesOf(context);
  const styles = runStyles(context);
  const facts = [
    "name" in request.problem ? t.name("problems", request.problem.name) : t.text("ownProblem"),
    outline.equations === outline.unknowns
      ? t.text("unknowns", { count: outline.unknowns })
      : t.text("shape", { rows: outline.equations, columns: outline.unknowns }),
    ...(outline.rhsColumns > 1 ? [t.text("rhsColumns", { count: outline.rhsColumns })] : []),
    ...(["negate", "scaleRows"] as const).flatMap((key) =>
      request.problem[key] ? [t.text(key)] : [],
    ),
    ...(request.stopping.precision === "single" ? [t.text("singlePrecision")] : []),
    ...(request.preconditioner ? [t.name("preconditioners", request.preconditioner.name)] : []),
  ];
  const methods =
    requests.length === 1
      ? html`<p class="title">${swatch(styles[0])}${names[0]}</p>`
      : !followsOneRun
        ? nothing
        : html`<div class="choices" role="group" aria-label=${t.text("stepThrough")}>
          ${requests.map(
            (
              _,
              i,
            ) => html`<button type="button" aria-pressed=${i === selected} title=${t.text("stepThrough")}
              @click=${() => i !== selected && actions.rerun({ method: i })}>${swatch(styles[i])}${names[i]}</button>`,
          )}
        </div>`;
  return html`<div class="header">${methods}<p class="facts">${facts.join(" · ")} ${extra}</p></div>`;
}

const noteView = (note: unknown): TemplateResult => html`<p class="note">${note}</p>`;

export function warningsView({ t, run }: RunContext): TemplateResult[] {
  return run.warnings.map((warning) =>
    noteView(
      warning.code === "separate-columns"
        ? `${t.warning(warning)} ${t.text("followsColumn", { column: run.slowestColumn + 1 })}`
        : t.warning(warning),
    ),
  );
}

/** The warnings, and how to read the listing. */
export function notesView(context: RunContext): TemplateResult[] {
  const { side, complex } = context.outline;
  return [
    ...warningsView(context),
    ...(side === "left" || side === "right" ? [noteView(mathText(context, side))] : []),
    ...(complex ? [noteView(mathText(context, "complex"))] : []),
  ];
}

export function resultsView(context: RunContext): TemplateResult {
  return html`<details ?open=${context.runs.length > 1}>
    <summary>${context.t.text("results")}</summary>
    ${resultsTable(context)}
  </details>`;
}

const counts = ["products", "iterations", "innerProducts", "vectors"] as const;

export function resultsTable(context: RunContext): TemplateResult {
  const { t, runs } = context;
  const names = namesOf(context);
  const styles = runStyles(context);
  return html`<div class="results runs" tabindex="0" role="group" aria-label=${t.text("results")}>
      <table>
        <tr>
          ${(["method", "outcome", ...counts, "trueResiduals"] as const).map((key) => html`<th scope="col">${t.text(key)}</th>`)}
        </tr>
        ${runs.map(
          (run, i) => html`<tr>
            <th scope="row">${swatch(styles[i])}${names[i]}</th>
            <td title=${t.verdict(run)}>${t.name("statuses", outcomeOf(run))}</td>
            ${counts.map((key) => html`<td data-label=${t.text(key)}>${t.numbers.count(run[key])}</td>`)}
            <td data-label=${t.text("trueResiduals")}>${t.numbers.decimal(run.trueResidual, 2)}</td>
          </tr>`,
        )}
      </table>
    </div>`;
}
