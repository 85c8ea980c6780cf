/** The chart and the table of a comparison, and what to make of each failure. */

import type { Plugin } from "chart.js";
import zoomPlugin from "chartjs-plugin-zoom";
import { html, nothing, type TemplateResult } from "lit";
import { axes } from "../../element/state.ts";
import type { Translator } from "../../i18n/translator.ts";
import { swatch } from "../../views/method-style.ts";
import { type PlotSpec, plotView } from "../../views/plot.ts";
import { cellsOf, headingsOf } from "../exports/tables.ts";
import type { Row } from "../report.ts";
import type { Desk } from "./desk.ts";

const narrowest = 4;

function chartView({ t, bench, picture, actions }: Desk): TemplateResult {
  const { x, y, end, traces } = picture;
  const zoomTo = (from: number, to: number): void => {
    const width = Math.min(Math.max(to - from, narrowest), end);
    const start = Math.min(Math.max((from + to - width) / 2, 0), end - width);
    actions.look({
      zoom: width >= end ? undefined : [Math.floor(start), Math.ceil(start + width)],
    });
  };
  const span = x.to - x.from;
  const moves = [
    ["zoomIn", "+", x.from, x.to - span / 2],
    ["zoomOut", "−", x.from - span / 2, x.to + span / 2],
    ["panLeft", "←", x.from - span / 2, x.to - span / 2],
    ["panRight", "→", x.from + span / 2, x.to + span / 2],
    ["zoomReset", t.bench("zoomReset"), 0, end],
  ] as const;
  const zoom = {
    mode: "x",
    drag: { enabled: true, threshold: 8 },
    wheel: { enabled: true, modifierKey: "ctrl" },
    onZoomComplete: ({
      chart,
    }: {
      chart: { scales: Record<string, { min: number; max: number }> };
    }) => zoomTo(chart.scales.x?.min ?? 0, chart.scales.x?.max ?? end),
  };
  const spec: PlotSpec = {
    t,
    label: t.text("chartSummary"),
    x: { ...x, kind: "count" },
    y: { ...y, kind: "log" },
    curves: traces.map(({ marks, ...curve }) => (marks ? { ...curve, marker: "ring" } : curve)),
    // Its declarations describe the CommonJS build, and the bundle takes the module.
    extension: { plugin: zoomPlugin as unknown as Plugin, options: { zoom: { zoom } } },
  };
  return html`<div class="row tools" data-range="${x.from} ${x.to}">
      <div class="tabs" role="group" aria-label=${t.text("axis")}>
        ${axes.map((axis) => html`<button type="button" aria-pressed=${axis === (bench.view.axis ?? "products")} @click=${() => actions.look({ axis, zoom: undefined })}>${t.text(axis)}</button>`)}
      </div>
      <small>${t.bench("dragToZoom")}</small>
      <div class="row">${moves.map(
        ([
          name,
          sign,
          from,
          to,
        ]) => html`<button type="button" aria-label=${t.bench(name)} title=${t.bench(name)}
          aria-disabled=${name !== "zoomIn" && !bench.view.zoom} @click=${() => zoomTo(from, to)}>${sign}</button>`,
      )}</div>
    </div>
    ${plotView(spec)}`;
}

function pendingText(t: Translator, { lane }: Row): unknown {
  if (!lane) return t.bench("notRun");
  if (lane.state === "failed")
    return t.bench(lane.error.code === "cancelled" ? "cancelled" : "couldNotRun");
  if (lane.state !== "running") return t.bench("waiting");
  const { progress } = lane;
  const text = progress
    ? t.bench("progress", {
        iterations: progress.iterations,
        residual: t.numbers.decimal(progress.residual, 2),
      })
    : t.text("starting");
  return html`<progress aria-label=${t.text("starting")}></progress> ${text}`;
}

function rowView({ t, actions }: Desk, row: Row, i: number): TemplateResult {
  const { name, style, lane } = row;
  const headings = headingsOf(t);
  const cells =
    lane?.state === "done"
      ? html`${cellsOf(t, lane).map((cell, j) => html`<td data-label=${j > 0 ? headings[j] : nothing}>${cell}</td>`)}
          <td><button type="button" aria-label=${t.bench("stepThrough", { name })} @click=${() => actions.step(i)}>${t.bench("step")}</button></td>`
      : html`<td colspan="7">${pendingText(t, row)}</td>`;
  return html`<tr data-state=${lane?.state ?? "none"}><th scope="row">${swatch(style)}${name}</th>${cells}</tr>`;
}

function remarksOf(t: Translator, { lane }: Row): string[] {
  if (lane?.state === "failed") return lane.error.code === "cancelled" ? [] : [t.error(lane.error)];
  if (lane?.state !== "done") return [];
  const { status, reason, warnings } = lane.run;
  const remedy = Object.hasOwn(t.catalogue.remedies, reason) ? [t.name("remedies", reason)] : [];
  const plain = status === "converged" && reason === "tolerance-met";
  return [
    ...warnings.map((warning) => t.warning(warning)),
    ...(plain ? [] : [t.reason(reason), ...remedy]),
  ];
}

export function resultsView(desk: Desk): TemplateResult {
  const { t, rows, finished, race } = desk;
  const remarks = rows
    .map((row) => [row.name, remarksOf(t, row).join(" ")])
    .filter(([, text]) => text);
  return html`${finished.length > 0 ? chartView(desk) : nothing}
    <div class="results runs" tabindex="0" role="group" aria-label=${t.text("results")}>
      <table>
        <tr>${[t.text("method"), ...headingsOf(t)].map((heading) => html`<th scope="col">${heading}</th>`)}<td></td></tr>
        ${rows.map((row, i) => rowView(desk, row, i))}
      </table>
    </div>
    <div class="remarks" role="status">
      ${race.replacedWorker ? html`<p class="refusal">${t.bench("workerReplaced")}</p>` : nothing}
      ${remarks.map(([name, text]) => html`<p><b>${name}.</b> ${text}</p>`)}
    </div>
    ${finished.length > 0 ? html`<small>${t.bench("costNote")}</small>` : nothing}`;
}
