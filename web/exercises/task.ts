/** What the four kinds of exercise share. */

import { html, nothing, type TemplateResult } from "lit";
import type { FigureSpec } from "../element/figure.ts";
import type { LabState } from "../element/state.ts";
import type { Experiment } from "../engine/types.ts";
import type { Translator } from "../i18n/translator.ts";

/** A choice as the lesson wrote it. The nodes are the build's own typeset HTML. */
export interface Option {
  text: Node[];
  why: Node[];
  right: boolean;
}

export interface Desk {
  t: Translator;
  id: string;
  seed: number;
  options: Option[];
  /** The lesson's hint or explanation. */
  note: Node[];
  /** Runs `work`, shows what it throws, and redraws. */
  act(work: () => unknown): void;
  report(right: boolean): void;
}

export interface Task {
  /** Computes what has to be on the page before the reader does anything. */
  prepare?(forKey: boolean): Promise<void>;
  view(): unknown;
  key(): unknown;
}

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
  { act }: Desk,
  name: string,
  label: string,
  work: () => unknown,
): TemplateResult {
  return html`<button type="button" class=${name} @click=${() => act(work)}>${label}</button>`;
}

/** Not a form's submit, which a sandboxed frame blocks. */
export function onEnter({ act }: Desk, work: () => unknown): (event: KeyboardEvent) => void {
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
