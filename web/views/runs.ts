/** The runs of an experiment as a whole: which one is open, their warnings, their results. */

import { html, type TemplateResult } from "lit";
import { mathText } from "./math.ts";
import { swatch } from "./method-style.ts";
import { outcomeOf, runNames, type Scene } from "./scene.ts";

export function headerView(scene: Scene): TemplateResult {
  const { t, request, requests, selected, outline, actions } = scene;
  const names = runNames(scene);
  const facts = [
    "name" in request.problem ? t.name("problems", request.problem.name) : t.text("ownProblem"),
    outline.equations === outline.unknowns
      ? t.text("unknowns", { count: outline.unknowns })
      : t.text("shape", { rows: outline.equations, columns: outline.unknowns }),
    ...(outline.rhsColumns > 1 ? [t.text("rhsColumns", { count: outline.rhsColumns })] : []),
    ...(request.stopping.precision === "single" ? [t.text("singlePrecision")] : []),
    ...(request.preconditioner ? [t.name("preconditioners", request.preconditioner.name)] : []),
  ];
  const methods =
    requests.length === 1
      ? html`<p class="title">${swatch(request.method.name)}${names[0]}</p>`
      : html`<div class="choices" role="group" aria-label=${t.text("stepThrough")}>
          ${requests.map(
            (
              { method },
              i,
            ) => html`<button type="button" aria-pressed=${i === selected} title=${t.text("stepThrough")}
              @click=${() => i !== selected && actions.rerun({ method: i })}>${swatch(method.name)}${names[i]}</button>`,
          )}
        </div>`;
  return html`<div class="header">${methods}<p class="facts">${facts.join(" · ")}</p></div>`;
}

export function notesView(scene: Scene): TemplateResult {
  const { t, run, outline } = scene;
  const { side, complex } = outline;

  const notes = [
    ...run.warnings.map((warning) =>
      warning.code === "separate-columns"
        ? `${t.warning(warning)} ${t.text("followsColumn", { column: run.slowestColumn + 1 })}`
        : t.warning(warning),
    ),
    ...(side === "left" || side === "right" ? [mathText(scene, side)] : []),
    ...(complex ? [mathText(scene, "complex")] : []),
  ];
  return html`${notes.map((note) => html`<p class="note">${note}</p>`)}`;
}

export function resultsView(scene: Scene): TemplateResult {
  const { t, requests, runs } = scene;
  const names = runNames(scene);
  return html`<details ?open=${runs.length > 1}>
    <summary>${t.text("results")}</summary>
    <div class="results" tabindex="0" role="region" aria-label=${t.text("results")}>
      <table>
        <tr>
          ${(
            [
              "method",
              "outcome",
              "products",
              "iterations",
              "innerProducts",
              "vectors",
              "trueResiduals",
            ] as const
          ).map((key) => html`<th scope="col">${t.text(key)}</th>`)}
        </tr>
        ${runs.map(
          (run, i) => html`<tr>
            <th scope="row">${swatch(requests[i]?.method.name ?? "")}${names[i]}</th>
            <td title=${t.reason(run.reason)}>${t.name("statuses", outcomeOf(run))}</td>
            <td>${t.numbers.count(run.products)}</td>
            <td>${t.numbers.count(run.iterations)}</td>
            <td>${t.numbers.count(run.innerProducts)}</td>
            <td>${t.numbers.count(run.vectors)}</td>
            <td>${t.numbers.decimal(run.trueResidual, 2)}</td>
          </tr>`,
        )}
      </table>
    </div>
  </details>`;
}
