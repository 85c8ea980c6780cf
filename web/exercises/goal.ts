/** Set the controls of a figure so that its run keeps within a budget. */

import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import type { CoreRun } from "../engine/core-types.ts";
import { withSettings } from "../engine/paths.ts";
import { onlyRequest } from "../engine/request.ts";
import { engine } from "../engine/shared-engine.ts";
import type { Experiment } from "../engine/types.ts";
import { pathLabel, settingText } from "../i18n/settings.ts";
import { type Cost, costs, type GoalSpec, shortfalls } from "../model/exercise-spec.ts";
import type { ExerciseContext, ExerciseController } from "./context.ts";
import { buttonView, feedbackView, figureView, verdictView } from "./widgets.ts";

export class GoalExercise implements ExerciseController {
  private readonly figure = createRef<HTMLElement>();
  private chosen = "";
  private run: CoreRun | undefined;

  constructor(
    private readonly context: ExerciseContext,
    private readonly spec: GoalSpec,
  ) {}

  /** What is on screen is what is marked. */
  private current(): Experiment {
    const lab = this.figure.value?.querySelector("krylov-lab");
    return (lab?.state.experiment ?? this.spec.experiment) as Experiment;
  }

  private readonly check = async (): Promise<void> => {
    const experiment = this.current();
    this.run = await engine.solve(onlyRequest(experiment));
    this.chosen = JSON.stringify(experiment);
    this.context.report(shortfalls(this.spec, this.run).length === 0);
  };

  /** A verdict on other settings would mislead. */
  private readonly dropStaleVerdict = (): void => {
    if (!this.run || this.chosen === JSON.stringify(this.current())) return;
    this.context.act(() => {
      this.run = undefined;
    });
  };

  private detailsOf(cost: Cost): { measure: string; limit: string } {
    const { t } = this.context;
    const measure = t.text(cost === "trueResidual" ? "trueResiduals" : cost);
    return { measure, limit: t.numbers.exact(this.spec.atMost[cost] ?? 0) };
  }

  private goalView(): TemplateResult {
    const { t } = this.context;
    const limits = costs
      .filter((cost) => cost in this.spec.atMost)
      .map((cost) => t.exercise("atMost", this.detailsOf(cost)));
    const parts = [...(this.spec.converge ? [t.exercise("mustConverge")] : []), ...limits];
    return html`<p class="goal"><b>${t.exercise("goalIs")}</b> ${parts.map((part) => html`<span>${part}</span> `)}</p>`;
  }

  private feedback(run: CoreRun): TemplateResult {
    const { t, note } = this.context;
    const faults = shortfalls(this.spec, run).map((fault) =>
      fault === "status"
        ? `${t.exercise("didNotConverge")} ${t.verdict(run)}`
        : t.exercise("tooMuch", { ...this.detailsOf(fault), value: t.numbers.quoted(run[fault]) }),
    );
    return faults.length === 0
      ? verdictView(true, t.exercise("right"), t.exercise("reached"))
      : html`${verdictView(false, t.exercise("notYet"), faults.join(" "))}
          ${note.length > 0 ? verdictView(undefined, t.exercise("hint"), note) : nothing}`;
  }

  view(): TemplateResult {
    const { context, run } = this;
    const { experiment, panels, controls, state } = this.spec;
    return html`${this.goalView()}
      <div ${ref(this.figure)} @krylov-change=${this.dropStaleVerdict}>
        ${figureView(experiment, { panels, controls, locked: true }, state)}
      </div>
      <p class="actions">${buttonView(context, "check", context.t.exercise("check"), this.check)}</p>
      ${feedbackView(run && this.feedback(run))}`;
  }

  key(): TemplateResult {
    const { t, note } = this.context;
    const { experiment, solutions } = this.spec;
    const items = solutions.map((settings) =>
      Object.entries(settings)
        .map(
          ([path, value]) =>
            `${pathLabel(t, withSettings(experiment, settings), path)}: ${settingText(t, path, value)}`,
        )
        .join(" · "),
    );
    return html`${this.goalView()} ${verdictView(undefined, t.exercise("settingsThatWork"), html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>${note}`)}`;
  }
}
