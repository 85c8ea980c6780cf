import { html, type TemplateResult } from "lit";
import { axes, type CurveKind, curveKinds } from "../element/state.ts";
import { convergenceChart, type Series } from "./chart.ts";
import { nthStyle, swatch } from "./method-style.ts";
import { namesOf, runStyles, type Scene } from "./scene.ts";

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

  const names = namesOf(scene);
  const styles = runStyles(scene);
  const series = runs.map(
    (each, i): Series => ({
      run: each,
      boundText: t.productBound(requests[i]?.method.name ?? "", each.productBound),
      name: names[i] ?? "",
      ...(styles[i] ?? nthStyle(i)),
    }),
  );
  const pick = (iteration: number): void =>
    state.compact ? actions.seekIteration(iteration) : actions.seek(outline.stops[iteration] ?? 0);
  // A figure at its end shows a result, and has no present to mark.
  const iteration =
    state.compact && frame.position === outline.length - 1 ? undefined : frame.iteration;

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
        ${convergenceChart({ t, dark, series, selected, axis, kinds, iteration, pick })}></canvas>
    </div>
    <div class="legend">
      ${available.map(
        (kind) => html`<label>
          <input type="checkbox" .checked=${kinds.includes(kind)} @change=${() => toggle(kind)} />
          <span class="marker" aria-hidden="true">${kind === "residuals" ? swatch(styles[selected]) : markers[kind]}</span>
          ${t.text(kind)}
        </label>`,
      )}
    </div>
  </section>`;
}
