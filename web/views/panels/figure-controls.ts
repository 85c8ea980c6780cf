/** The one or two controls of a figure. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Experiment } from "../../engine/types.ts";
import { pathLabel, settingTexts } from "../../i18n/settings.ts";
import { type Control, placeOf } from "../../model/figure.ts";
import type { LabContext, RunContext } from "../common/context.ts";

const mostButtons = 4;

interface Selector {
  path: string;
  label: string;
  count: number;
  /** -1 if the reader has set something else. */
  place: number;
  text(place: number): string;
  select(place: number): void;
}

function sliderView({ path, label, count, place, text, select }: Selector): TemplateResult {
  const shown = place < 0 ? "–" : text(place);
  return html`<label class="figure-control slider" data-control=${path}><span>${label}</span>
    <input type="range" min="0" max=${count - 1} .value=${live(String(Math.max(place, 0)))} aria-valuetext=${shown}
      @input=${(event: Event) => select((event.target as HTMLInputElement).valueAsNumber)} />
    <b aria-hidden="true">${shown}</b>
  </label>`;
}

function buttonsView({ path, label, count, place, text, select }: Selector): TemplateResult {
  return html`<div class="figure-control" data-control=${path} role="group" aria-label=${label}><span>${label}</span>
    <div class="choices">
      ${Array.from(
        { length: count },
        (_, i) =>
          html`<button type="button" aria-pressed=${i === place} @click=${() => select(i)}>${text(i)}</button>`,
      )}
    </div>
  </div>`;
}

function controlView({ t, draft, actions }: LabContext, control: Control): TemplateResult {
  const { set, values, refused } = control;
  if (refused)
    return html`<p class="refused" role="alert" data-control=${set}>${t.error(refused)}</p>`;
  const selector: Selector = {
    path: set,
    label: pathLabel(t, draft as Experiment, set),
    count: values.length,
    place: placeOf(control, draft),
    text: (place) => settingTexts(t, set, values)[place] ?? "",
    select: (place) => actions.setControl(set, values[place] ?? null),
  };
  const numbers = values.every((value) => value === null || typeof value === "number");
  return numbers && values.length > mostButtons ? sliderView(selector) : buttonsView(selector);
}

function iterationView({ t, outline, frame, actions }: RunContext): TemplateResult {
  return sliderView({
    path: "iteration",
    label: t.text("iteration"),
    count: outline.stops.length,
    place: frame.iteration,
    text: (place) => t.numbers.count(place),
    select: actions.seekIteration,
  });
}

/** The whole lab has a timeline of its own, and gives no `context` here. */
export function figureControlsView(
  lab: LabContext,
  context?: RunContext,
): TemplateResult | typeof nothing {
  const selectors = lab.figure.controls.flatMap((control) =>
    control.set !== "iteration"
      ? [controlView(lab, control)]
      : context
        ? [iterationView(context)]
        : [],
  );
  return selectors.length > 0 ? html`<div class="figure-controls">${selectors}</div>` : nothing;
}
