/** Choose one answer, and see why it is right or wrong. */

import { html, nothing, type TemplateResult } from "lit";
import type { ExerciseContext, ExerciseController } from "./context.ts";
import { buttonView, feedbackView, onEnter, verdictView } from "./widgets.ts";

const copies = (nodes: Node[]): Node[] => nodes.map((node) => node.cloneNode(true));

export class ChoiceExercise implements ExerciseController {
  private picked: number | undefined;
  /** The choice that the feedback speaks of, and the right one. */
  private marked: { picked: number; right: number } | "nothing" | undefined;

  constructor(
    private readonly context: ExerciseContext,
    private readonly findRight = async (): Promise<number> =>
      context.options.findIndex(({ right }) => right),
    private readonly action: "check" | "run" = "check",
  ) {}

  get answered(): boolean {
    return typeof this.marked === "object";
  }

  private readonly check = async (): Promise<void> => {
    const { picked } = this;
    this.marked = picked === undefined ? "nothing" : { picked, right: await this.findRight() };
    if (this.marked !== "nothing") this.context.report(picked === this.marked.right);
  };

  private feedback(): unknown {
    const { t, options } = this.context;
    if (this.marked === "nothing") return verdictView(undefined, "", t.exercise("pickOne"));
    if (!this.marked) return nothing;
    const { picked, right } = this.marked;
    const others = options.filter((_, i) => i !== right);
    return html`${verdictView(picked === right, t.exercise(picked === right ? "right" : "notThat"), options[picked]?.why)}
      ${
        picked === right
          ? html`<details><summary>${t.exercise("whyNotOthers")}</summary>${others.map(({ text, why }) => html`<div class="rejected"><div>${copies(text)}</div><div class="why">${copies(why)}</div></div>`)}</details>`
          : nothing
      }`;
  }

  view(): TemplateResult {
    const { context } = this;
    const { t, id, options } = context;
    const pick = (i: number): void => {
      this.picked = i;
    };
    return html`<div class="options" role="radiogroup" aria-labelledby="${id}-title" @keydown=${onEnter(context, this.check)}>
        ${options.map(({ text }, i) => html`<label><input type="radio" name=${id} @change=${() => pick(i)} /><span class="unseen">${t.exercise("choiceNumber", { number: i + 1 })}</span><div>${text}</div></label>`)}
      </div>
      <p class="actions">${buttonView(context, "check", t.exercise(this.action), this.check)}</p>
      ${feedbackView(this.feedback())}`;
  }

  key(): TemplateResult {
    const { t, options } = this.context;
    return html`${options.map(
      ({ text, why, right }) => html`<div class=${right ? "accepted" : "rejected"}>
        <div>${text}</div>
        <div class="why">${right ? html`<b>${t.exercise("right")}</b> ` : nothing}${why}</div>
      </div>`,
    )}`;
  }
}
