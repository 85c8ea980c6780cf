/** Small pieces that the views of the four kinds of exercise share. */

import { html, nothing, type TemplateResult } from "lit";
import type { Experiment } from "../engine/types.ts";
import type { FigureSpec } from "../model/figure.ts";
import type { LabState } from "../model/state.ts";
import type { ExerciseContext } from "./context.ts";

export function verdictView(
  right: boolean | undefined,
  heading: string,
  body: unknown,
): TemplateResult {
  const verdict = right === undefined ? "open" : right ? "right" : "wrong";
  return html`<div class="verdict" data-verdict=${verdict}>${heading ? html`<b>${heading}</b> ` : nothing}${body}</div>`;
}

/** In place before it has anything to say, or a screen reader would not announce it. */
export function feedbackView(content: unknown): TemplateResult {
  return html`<div class="feedback" role="status">${content || nothing}</div>`;
}

export function buttonView(
  { act }: ExerciseContext,
  name: string,
  label: string,
  work: () => unknown,
): TemplateResult {
  return html`<button type="button" class=${name} @click=${() => act(work)}>${label}</button>`;
}

/** Not a form's submit, which a sandboxed frame blocks. */
export function onEnter(
  { act }: ExerciseContext,
  work: () => unknown,
): (event: KeyboardEvent) => void {
  return ({ key, target }) => key === "Enter" && target instanceof HTMLInputElement && act(work);
}

export function figureView(
  experiment: Experiment,
  figure: Partial<FigureSpec>,
  state: LabState,
): TemplateResult {
  return html`<krylov-lab loading="lazy" theme=${document.documentElement.dataset.theme ?? nothing}
    .experiment=${experiment} figure=${JSON.stringify(figure)}
    state=${JSON.stringify({ ...state, compact: true })}></krylov-lab>`;
}
