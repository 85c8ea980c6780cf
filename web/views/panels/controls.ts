import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Translator } from "../../i18n/translator.ts";
import { type Player, type Speed, speeds } from "../../model/player.ts";
import { destination, type Move } from "../../model/timeline.ts";
import type { RunContext } from "../common/context.ts";

type Command = Move | "play";

const icons: Record<Command | "pause", string> = {
  reset: "M3 3v10M13 3 6 8l7 5z",
  previousIteration: "M8 3 3 8l5 5M13 3 8 8l5 5",
  previousLine: "M10.5 3l-5 5 5 5",
  nextLine: "M5.5 3l5 5-5 5",
  nextIteration: "M3 3l5 5-5 5M8 3l5 5-5 5",
  end: "M13 3v10M3 3l7 5-7 5z",
  play: "M4.5 2.5v11l9-5.5z",
  pause: "M5 3v10M11 3v10",
};

function keyNames(t: Translator): Record<Command, string> {
  const shift = t.text("keyShift");
  return {
    reset: t.text("keyReset"),
    previousIteration: `${shift} + ←`,
    previousLine: "←",
    nextLine: "→",
    nextIteration: `${shift} + →`,
    end: t.text("keyEnd"),
    play: "P",
  };
}

export function whereText({ t, frame, outline, run }: RunContext): string {
  const testedAt = outline.stops[frame.iteration] ?? -1;
  if (frame.iteration === 0 && (frame.position <= testedAt || outline.stops.length === 0)) {
    return t.text("beforeLoop");
  }
  const iteration = Math.min(frame.iteration + (frame.position > testedAt ? 1 : 0), run.iterations);
  return t.text("iterationOf", { iteration, total: run.iterations });
}

export function controlsView(
  context: RunContext,
  position: number,
  player: Player,
): TemplateResult {
  const { t, outline, actions } = context;
  const buttons = Object.entries(keyNames(t)).map(([name, key]) => {
    const command = name as Command;
    const face = command === "play" && player.playing ? "pause" : command;
    // Not `disabled`, which would drop the focus, and with it the keys.
    const idle = command !== "play" && destination(command, position, outline) === position;
    return html`<button type="button" class=${command} aria-label=${t.text(face)} title="${t.text(face)} (${key})"
      aria-disabled=${idle} @click=${() => actions.command(command)}>
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${icons[face]} /></svg><span>${t.text(face)}</span>
    </button>`;
  });
  const where = whereText(context);
  return html`<div class="controls" role="group" aria-label=${t.text("controls")}>
    <div class="buttons">
      ${buttons}
    </div>
    <div class="timeline">
      <input type="range" aria-label=${t.text("timeline")} aria-valuetext=${where} min="0" max=${outline.length - 1}
        .value=${live(String(position))}
        @input=${(event: Event) => actions.seek((event.target as HTMLInputElement).valueAsNumber)} />
      <span class="where">${where}</span>
      <select aria-label=${t.text("speed")} title=${t.text("speed")}
        @change=${(event: Event) => actions.setSpeed((event.target as HTMLSelectElement).value as Speed)}>
        ${Object.keys(speeds).map(
          (speed) =>
            html`<option value=${speed} ?selected=${speed === player.speed}>${t.text(speed as Speed)}</option>`,
        )}
      </select>
    </div>
  </div>`;
}

export function keysView({ t }: RunContext): TemplateResult {
  return html`<details>
    <summary>${t.text("keys")}</summary>
    <ul class="keys">
      ${Object.entries(keyNames(t)).map(
        ([command, key]) => html`<li><kbd>${key}</kbd> ${t.text(command as Command)}</li>`,
      )}
    </ul>
  </details>`;
}
