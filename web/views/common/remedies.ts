/** A button for each remedy of a run that failed. */

import { html, nothing, type TemplateResult } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";
import {
  amongOthers,
  type Failure,
  type FoundRemedy,
  findRemedies,
} from "../../engine/remedies.ts";
import { needsRemedy, type Outcome } from "../../engine/remedy-candidates.ts";
import { engine } from "../../engine/shared-engine.ts";
import type { Experiment } from "../../engine/types.ts";
import type { Translator } from "../../i18n/translator.ts";

/** Gets the whole experiment, with the remedy in it. */
type Apply = (experiment: Experiment) => void;

function buttonsView(t: Translator, remedies: FoundRemedy[], apply: Apply): TemplateResult {
  return html`<ul class="remedies" aria-label=${t.text("remedies")}>
    ${remedies.map(
      (remedy) => html`<li>
        <button type="button" data-remedy=${remedy.kind} @click=${() => apply(remedy.experiment)}>${t.remedy(remedy)}</button>
        <small>${t.trial(remedy)}</small>
      </li>`,
    )}
  </ul>`;
}

/** Looks for remedies only while they are on screen. */
class Remedies extends AsyncDirective {
  private outcome: Outcome | undefined;
  private search: AbortController | undefined;
  private found: FoundRemedy[] | undefined;
  private draw: () => unknown = () => nothing;

  render(t: Translator, failure: Failure, apply: Apply): unknown {
    this.draw = () => {
      if (!this.found)
        return html`<p class="remedies"><small>${t.text("tryingRemedies")}</small></p>`;
      const press: Apply = (run) => apply(amongOthers(failure, run));
      return this.found.length > 0 ? buttonsView(t, this.found, press) : nothing;
    };
    if (failure.outcome !== this.outcome && this.isConnected) void this.find(failure);
    return this.draw();
  }

  protected override disconnected(): void {
    this.search?.abort();
    this.outcome = undefined;
  }

  private async find(failure: Failure): Promise<void> {
    this.search?.abort();
    const search = new AbortController();
    Object.assign(this, { search, outcome: failure.outcome, found: undefined });
    const found = await findRemedies(engine, failure, search.signal).catch(() => []);
    if (search.signal.aborted) return;
    this.found = found;
    this.setValue(this.draw());
  }
}

const remedies = directive(Remedies);

export function remediesView(t: Translator, failure: Failure, apply: Apply): unknown {
  return needsRemedy(failure.outcome) ? remedies(t, failure, apply) : nothing;
}
