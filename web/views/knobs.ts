/** The one or two controls of a figure. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Control, placeOf } from "../element/figure.ts";
import type { Experiment } from "../engine/types.ts";
import { pathLabel, settingTexts } from "../i18n/settings.ts";
import type { Inputs, Scene } from "./scene.ts";

const mostButtons = 4;

interface Knob {
  path: string;
  label: string;
  count: number;
  /** -1 if the reader has set something else. */
  place: number;
  text(place: number): string;
  turn(place: number): void;
}

function sliderView({ path, label, count, place, text, turn }: Knob): TemplateResult {
  const shown = place < 0 ? "–" : text(place);
  return html`<label class="knob slider" data-knob=${path}><span>${label}</span>
    <input type="range" min="0" max=${count - 1} .value=${live(String(Math.max(place, 0)))} aria-valuetext=${shown}
      @input=${(event: Event) => turn((event.target as HTMLInputElement).valueAsNumber)} />
    <b aria-hidden="true">${shown}</b>
  </label>`;
}

function buttonsView({ path, label, count, place, text, turn }: Knob): TemplateResult {
  return html`<div class="knob" data-knob=${path} role="group" aria-label=${label}><span>${label}</span>
    <div class="choices">
      ${Array.from(
        { length: count },
        (_, i) =>
          html`<button type="button" aria-pressed=${i === place} @click=${() => turn(i)}>${text(i)}</button>`,
      )}
    </div>
  </div>`;
}

function controlView({ t, draft, actions }: Inputs, control: Control): TemplateResult {
  const { set, values } = control;
  const knob: Knob = {
    path: set,
    label: pathLabel(t, draft as Experiment, set),
    count: values.length,
    place: placeOf(control, draft),
    text: (place) => settingTexts(t, set, values)[place] ?? "",
    turn: (place) => actions.turn(set, values[place] ?? null),
  };
  const numbers = values.every((value) => value === null || typeof value === "number");
  return numbers && values.length > mostButtons ? sliderView(knob) : buttonsView(knob);
}

function iterationView({ t, outline, frame, actions }: Scene): TemplateResult {
  return sliderView({
    path: "iteration",
    label: t.text("iteration"),
    count: outline.stops.length,
    place: frame.iteration,
    text: (place) => t.numbers.count(place),
    turn: actions.seekIteration,
  });
}

/** The whole lab has a timeline of its own, and gives no `scene` here. */
export function knobsView(inputs: Inputs, scene?: Scene): TemplateResult | typeof nothing {
  const knobs = inputs.figure.controls.flatMap((control) =>
    control.set !== "iteration"
      ? [controlView(inputs, control)]
      : scene
        ? [iterationView(scene)]
        : [],
  );
  return knobs.length > 0 ? html`<div class="knobs">${knobs}</div>` : nothing;
}
