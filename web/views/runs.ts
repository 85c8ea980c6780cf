/** The runs of an experiment as a whole: which one is open, their warnings, their results. */

import { html, nothing, type TemplateResult } from "lit";
import { mathText } from "./math.ts";
import { swatch } from "./method-style.ts";
import { runNames, type Scene } from "./scene.ts";

export function headerView(scene: Scene): TemplateResult {
  const { t, request, requests, selected, outline, actions } = scene;
  const names = runNames(scene);
  const facts = [
    "name" in request.problem ? t.name("problems", request.problem.name) : t.text("ownProblem"),
    t.text("unknowns", { count: outline.unknowns }),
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
  const { side } = outline;
  return html`${run.warnings.map((warning) => html`<p class="note">${t.warning(warning)}</p>`)}
    ${side === "left" || side === "right" ? html`<p class="note">${mathText(scene, side)}</p>` : nothing}`;
}

export function resultsView(scene: Scene): TemplateResult {
  const { t, requests, runs } = scene;
  const names = runNames(scene);
  return html`<details ?open=${runs.length > 1}>
    <summary>${t.text("results")}</summary>
    <div class="results" tabindex="0" role="region" aria-label=${t.text("results")}>
      <table>
        <tr>
          ${(["method", "outcome", "products", "iterations", "trueResiduals"] as const).map(
            (key) => html`<th scope="col">${t.text(key)}</th>`,
          )}
        </tr>
        ${runs.map(
          (run, i) => html`<tr>
            <th scope="row">${swatch(requests[i]?.method.name ?? "")}${names[i]}</th>
            <td title=${t.reason(run.reason)}>${t.name("statuses", run.status)}</td>
            <td>${t.numbers.count(run.products)}</td>
            <td>${t.numbers.count(run.iterations)}</td>
            <td>${t.numbers.decimal(run.trueResidual, 2)}</td>
          </tr>`,
        )}
      </table>
    </div>
  </details>`;
}
