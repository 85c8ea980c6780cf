import { html, nothing, type TemplateResult } from "lit";
import { axes, type CurveKind, curveKinds } from "../../model/state.ts";
import { convergenceChart, type Series } from "../charts/convergence-chart.ts";
import { namesOf, type RunContext, runStyles } from "../common/context.ts";
import { type DataTable, dataView } from "../common/data-table.ts";
import { nthStyle, swatch } from "../common/method-style.ts";

const markers = { trueResiduals: "○", errors: "+" };

export function chartView(context: RunContext): TemplateResult {
  const { t, dark, state, runs, requests, run, selected, frame, outline, actions, compact } =
    context;
  const axis = state.axis ?? (runs.length > 1 ? "products" : "iterations");
  const available = curveKinds.filter((kind) => run[kind].length > 0);
  const wanted = state.curves ?? (runs.length > 1 || compact ? ["residuals"] : curveKinds);
  const kinds = available.filter((kind) => wanted.includes(kind));
  const toggle = (kind: CurveKind): void =>
    actions.show({
      curves: kinds.includes(kind) ? kinds.filter((other) => other !== kind) : [...kinds, kind],
    });

  const names = namesOf(context);
  const styles = runStyles(context);
  const series = runs.map(
    (each, i): Series => ({
      run: each,
      boundText: t.productBound(requests[i]?.method.name ?? "", each.productBound),
      name: names[i] ?? "",
      ...(styles[i] ?? nthStyle(i)),
    }),
  );
  const pick = (iteration: number): void =>
    compact ? actions.seekIteration(iteration) : actions.seek(outline.stops[iteration] ?? 0);
  // A figure at its end shows a result, and has no present to mark.
  const iteration = compact && frame.position === outline.length - 1 ? undefined : frame.iteration;

  const axisTabs = html`<div class="tabs" role="group" aria-label=${t.text("axis")}>
    ${axes.map(
      (each) => html`<button type="button" aria-pressed=${each === axis}
        @click=${() => actions.show({ axis: each })}>${t.text(each)}</button>`,
    )}
  </div>`;
  const key = (kind: CurveKind): TemplateResult =>
    html`<span class="marker" aria-hidden="true">${kind === "residuals" ? swatch(styles[selected]) : markers[kind]}</span>
      ${t.text(kind)}`;
  // A figure offers no switch that its point does not need.
  const axesDiffer =
    runs.length > 1 && runs.some(({ products, iterations }) => products > 1.5 * iterations);
  const legend = compact
    ? kinds.map((kind) => html`<span class="key">${key(kind)}</span>`)
    : available.map(
        (kind) =>
          html`<label><input type="checkbox" .checked=${kinds.includes(kind)} @change=${() => toggle(kind)} />${key(kind)}</label>`,
      );

  const tables = (): DataTable[] =>
    series.map(({ name, run: each }) => ({
      caption: name,
      headings: (["iteration", "products", ...kinds] as const).map((key) => t.text(key)),
      length: each.residuals.length,
      row: (k) => [
        ...[k, each.productCounts[k] ?? 0].map((count) => t.numbers.count(count)),
        ...kinds.map((kind) =>
          each[kind][k] === undefined ? "" : t.numbers.decimal(each[kind][k], 6),
        ),
      ],
    }));

  return html`<section class="panel chart" role="group" aria-label=${t.text("chart")}>
    <div class="bar"><p class="heading">${t.text("chart")}</p> ${!compact || axesDiffer ? axisTabs : nothing}</div>
    <div class="canvas">
      <canvas role="img" aria-label="${t.text("chartSummary")} ${series[selected]?.boundText}" data-iteration=${frame.iteration}
        ${convergenceChart({ t, dark, series, selected, axis, kinds, iteration, pick })}></canvas>
    </div>
    <div class="legend">${compact && runs.length > 1 && kinds.length === 1 ? nothing : legend} ${dataView(t, tables)}</div>
  </section>`;
}
