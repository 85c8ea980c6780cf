/** What `solve` suggests after a run that failed, or a preconditioner that was refused. */

import { KrylovError } from "../engine/error.ts";
import { findRemedies } from "../engine/remedies.ts";
import type { Outcome } from "../engine/remedy-candidates.ts";
import { engine } from "../engine/shared-engine.ts";
import type { Coded, Experiment, Remedy } from "../engine/types.ts";
import type { Translator } from "../i18n/translator.ts";

/** Without its experiment, which holds the whole matrix. */
export type Suggestion = Omit<Remedy, "experiment">;

export class RefusalWithRemedies extends KrylovError {
  constructor(
    refused: Coded,
    readonly remedies: Suggestion[],
  ) {
    super(refused);
  }
}

export async function suggestionsFor(
  t: Translator,
  experiment: Experiment,
  outcome: Outcome,
): Promise<Suggestion[]> {
  const found = await findRemedies(engine, { experiment, method: 0, outcome });
  return found.map((remedy) => {
    const { experiment: _experiment, ...rest } = remedy;
    return { ...rest, message: t.advice(remedy) };
  });
}
