import { html, type TemplateResult } from "lit";
import { axes, type CurveKind, curveKinds } from "../element/state.ts";
import { convergenceChart, type Series } from "./chart.ts";

import { styleOf, swatch } from "./method-style.ts";
import { runNames, type Scene } from "./scene.ts";

const markers = { trueResiduals: "○", errors: "+" };

export function chartView(scene: Scene): TemplateResult {
  const { t, dark, state, runs, requests, run, selected, frame, outline, actions } = scene;
  const axis = state.axis ?? (runs.length > 1 ? "products" : "iterations");
  const available = curveKinds.filter((kind) => run[kind].length > 0);
  const wanted = state.curves ?? (runs.length > 1 ? ["residuals"] : curveKinds);
  const kinds = available.filter((kind) => wanted.includes(kind));
  const toggle = (kind: CurveKind): void =>
    actions.show({
      curves: kinds.includes(kind) ? kinds.filter((other) => other !== kind) : [...kinds, kind],
    });

  const names = runNames(scene);
  const series = runs.map(
    (each, i): Series => ({
      run: each,
      boundText: t.productBound(requests[i]?.method.name ?? "", each.productBound),
      name: names[i] ?? "",
      ...styleOf(requests[i]?.method.name ?? ""),
    }),
  );
  const pick = (iteration: number): void => actions.seek(outline.stops[iteration] ?? 0);

  return html`<section class="panel chart" aria-label=${t.text("chart")}>
    <div class="bar">
      <p class="heading">${t.text("chart")}</p>
      <div class="tabs" role="group" aria-label=${t.text("axis")}>
        ${axes.map(
          (each) => html`<button type="button" aria-pressed=${each === axis}
            @click=${() => actions.show({ axis: each })}>${t.text(each)}</button>`,
        )}
      </div>
    </div>
    <div class="canvas">
      <canvas role="img" aria-label="${t.text("chartSummary")} ${series[selected]?.boundText}" data-iteration=${frame.iteration}
        ${convergenceChart({ t, dark, series, selected, axis, kinds, iteration: frame.iteration, pick })}></canvas>
    </div>
    <div class="legend">
      ${available.map(
        (kind) => html`<label>
          <input type="checkbox" .checked=${kinds.includes(kind)} @change=${() => toggle(kind)} />
          <span class="marker" aria-hidden="true">${kind === "residuals" ? swatch(scene.method.name) : markers[kind]}</span>
          ${t.text(kind)}
        </label>`,
      )}
    </div>
  </section>`;
}
