/** The exports, and the link. */

import { html, nothing, type TemplateResult } from "lit";
import { embed } from "../exports/embed.ts";
import { matlabHas } from "../exports/matlab.ts";
import { scipyHas } from "../exports/python.ts";
import { savers, saveSolution, scriptRuns } from "../exports/save.ts";
import { fitsInScript, type ScriptRun } from "../exports/script.ts";
import { mostLinkLength } from "../link.ts";
import { type Desk, fileButton } from "./desk.ts";

function saveButton(desk: Desk, name: keyof typeof savers, label: string): TemplateResult {
  return html`<button type="button" data-save=${name} @click=${() => desk.actions.attempt((near) => savers[name](desk, near))}>${label}</button>`;
}

function scriptsView(desk: Desk): TemplateResult {
  const { t, inspector } = desk;
  const {
    complex = false,
    nonzeros = 0,
    rows = 0,
    rhsColumns = 1,
  } = inspector.facts?.description ?? {};
  const runs = scriptRuns(desk);
  const libraries = [
    { name: "python", library: "SciPy", has: (run: ScriptRun) => scipyHas(run, complex) },
    { name: "matlab", library: "MATLAB/Octave", has: matlabHas },
  ] as const;
  const notes = libraries.flatMap(({ library, has }) => {
    const missing = runs.filter((run) => !has(run)).map(({ name }) => name);
    return missing.length > 0
      ? [t.bench("notInLibrary", { library, name: missing.join("; ") })]
      : [];
  });
  if (!fitsInScript(nonzeros, rows * rhsColumns)) notes.push(t.bench("scriptNeedsFiles"));
  return html`${libraries.filter(({ has }) => runs.some(has)).map(({ name }) => saveButton(desk, name, t.bench(name)))} <small>${notes.join(" ")}</small>`;
}

export function exportsView(desk: Desk): TemplateResult {
  const { t, bench, finished, inspector, actions } = desk;
  const entry = (title: string, content: unknown): TemplateResult =>
    html`<dt>${title}</dt><dd class="row">${content}</dd>`;
  const solutions = finished.map(
    (run) =>
      html`<button type="button" data-save="x" @click=${() => actions.attempt(() => saveSolution(desk, run))}>x: ${run.name}</button>`,
  );
  const system = [
    saveButton(desk, "matrix", "A"),
    saveButton(desk, "rhs", "b"),
    bench.x0 ? saveButton(desk, "x0", "x₀") : nothing,
    solutions,
  ];
  return html`<dl class="exports">
      ${
        finished.length > 0
          ? html`${entry(t.bench("chart"), [saveButton(desk, "png", "PNG"), saveButton(desk, "svg", "SVG")])}
            ${entry(t.bench("numbers"), [saveButton(desk, "csv", t.bench("csv")), saveButton(desk, "latex", t.bench("latex"))])}
            ${entry(t.bench("script"), scriptsView(desk))}`
          : nothing
      }
      ${inspector.facts && !inspector.working ? entry(t.name("formats", "matrix-market"), system) : nothing}
    </dl>
    ${finished.length > 0 ? nothing : html`<p class="hint">${t.bench("compareFirst")}</p>`}`;
}

export function shareView(desk: Desk): TemplateResult {
  const { t, journal, copied, actions } = desk;
  const link = journal.link
    ? html`<input type="text" class="link" readonly aria-label=${t.bench("link")} .value=${journal.link} @focus=${({ target }: Event) => (target as HTMLInputElement).select()} />
        <button type="button" @click=${actions.copyLink}>${t.bench("copyLink")}</button>
        <span role="status">${copied ? t.bench("copied") : nothing}</span>`
    : html`<span class="too-large">${t.bench("tooLargeForLink", { most: mostLinkLength })}</span>`;
  return html`<p class="hint">${t.bench("shareHelp")}</p>
    <p class="row">${link}</p>
    <p class="row">
      ${saveButton(desk, "experiment", t.bench("saveExperiment"))}
      ${fileButton(t.bench("openExperiment"), "experiment", false, (files) => actions.take(files))}
      ${desk.inspector.facts ? html`<button type="button" @click=${() => actions.attempt(() => embed(desk))}>${t.catalogue.site.embed}</button>` : nothing}
    </p>
    ${journal.atRisk ? html`<p class="hint">${t.bench("notKept")}</p>` : nothing}`;
}
