/** Say what a run will do, and then watch it. */

import { html, nothing, type TemplateResult } from "lit";
import { refusal } from "../engine/error.ts";
import { evaluateMeasure, type MeasuredValue } from "../engine/measures.ts";
import { engine } from "../engine/shared-engine.ts";
import { parseNumber } from "../i18n/numbers.ts";
import { isNear, outcomeIndex, type PredictSpec } from "../model/exercise-spec.ts";
import { ChoiceExercise } from "./choice.ts";
import type { ExerciseContext, ExerciseController } from "./context.ts";
import { buttonView, feedbackView, figureView, onEnter, verdictView } from "./widgets.ts";

export class PredictExercise implements ExerciseController {
  private readonly choice: ChoiceExercise | undefined;
  private value: MeasuredValue | undefined;
  private typed = "";
  private right: boolean | undefined;
  private refused: string | undefined;

  constructor(
    private readonly context: ExerciseContext,
    private readonly spec: PredictSpec,
  ) {
    const { outcomes } = spec;
    this.choice =
      outcomes &&
      new ChoiceExercise(context, async () => outcomeIndex(outcomes, await this.run()), "run");
  }

  async prepare(forKey: boolean): Promise<void> {
    if (forKey) await this.run();
  }

  private async run(): Promise<MeasuredValue> {
    this.value ??= await evaluateMeasure(engine, this.spec);
    if (this.value === undefined) throw refusal("engine-failed");
    return this.value;
  }

  private readonly check = async (): Promise<void> => {
    const { t } = this.context;
    const text = this.typed.trim();
    const guess = t.numbers.parseCount(text) ?? parseNumber(text);
    this.refused = Number.isFinite(guess)
      ? undefined
      : t.exercise(text ? "notANumber" : "empty", { text });
    if (this.refused) return;
    this.right = isNear(this.spec, guess, Number(await this.run()));
    this.context.report(this.right);
  };

  private result(): TemplateResult {
    const { t, note } = this.context;
    return html`${t.exercise("runGave", { value: t.numbers.quoted(Number(this.value)) })} ${note}`;
  }

  private margin(): string {
    const { t } = this.context;
    const { within, factor } = this.spec;
    if (factor !== undefined) return t.exercise("withinFactor", { factor });
    return within
      ? t.exercise("withinPercent", { percent: Number((100 * within).toPrecision(3)) })
      : t.exercise("withinNothing");
  }

  private numberView(): TemplateResult {
    const { context, right, refused } = this;
    const { t } = context;
    const type = (event: Event): void => {
      this.typed = (event.target as HTMLInputElement).value;
    };
    const feedback = refused
      ? verdictView(undefined, "", refused)
      : right !== undefined &&
        verdictView(right, t.exercise(right ? "right" : "missed"), this.result());
    return html`<p class="actions" @keydown=${onEnter(context, this.check)}>
        <label>${t.exercise("prediction")} <input type="text" class="guess" autocomplete="off" spellcheck="false" @input=${type} /></label>
        ${buttonView(context, "check", t.exercise("run"), this.check)} <small>${this.margin()}</small>
      </p>
      ${feedbackView(feedback)}`;
  }

  view(): TemplateResult {
    const { experiment, panels, state, method } = this.spec;
    const ran = this.choice ? this.choice.answered : this.right !== undefined;
    return html`${this.choice?.view() ?? this.numberView()}
      ${ran ? html`<div class="revealed">${figureView(experiment, { panels }, { method, ...state })}</div>` : nothing}`;
  }

  key(): unknown {
    return (
      this.choice?.key() ?? verdictView(undefined, this.context.t.exercise("answer"), this.result())
    );
  }
}
