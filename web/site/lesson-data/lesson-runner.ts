/** What the build runs a lesson's experiments with, and how it says what went wrong. */

import { Engine } from "../../engine/client.ts";
import type { Core } from "../../engine/core.ts";
import { KrylovError } from "../../engine/error.ts";
import { isPath, withSettings } from "../../engine/paths.ts";
import { Service } from "../../engine/service.ts";
import type { Experiment } from "../../engine/types.ts";
import type { Catalogues } from "../../i18n/catalogue.ts";
import { Translator } from "../../i18n/translator.ts";
import type { ExperimentReference, LessonData } from "./schema.ts";

export class LessonRunner {
  readonly engine: Engine;

  constructor(
    readonly core: Core,
    readonly catalogues: Catalogues,
    /** Of the engine's refusals. */
    private readonly language = "en",
  ) {
    this.engine = new Engine(async ({ receive }) => {
      const service = new Service(Promise.resolve(core), receive);
      return { send: (message) => void service.receive(message), close() {} };
    });
  }

  /** Puts `place` before the message of whatever `work` throws. */
  async at<Value>(place: string, work: () => Value | Promise<Value>): Promise<Value> {
    try {
      return await work();
    } catch (error) {
      const t = new Translator(this.language, this.catalogues[this.language] ?? this.catalogues.en);
      const message =
        error instanceof KrylovError
          ? t.error(error)
          : error instanceof Error
            ? error.message
            : error;
      throw new Error(`${place}: ${message}`);
    }
  }
}

/** Without its sweep: `with` picks one run of it. */
export function experimentOf(reference: ExperimentReference, { figures }: LessonData): Experiment {
  const { figure, experiment, with: settings = {} } = reference;
  if ((figure === undefined) === (experiment === undefined))
    throw new Error('it needs either "figure" or "experiment"');
  const base =
    experiment ??
    (Object.hasOwn(figures, figure ?? "") ? figures[figure ?? ""]?.experiment : undefined);
  if (!base) throw new Error(`there is no figure "${figure}"`);
  const stray = Object.keys(settings).find((path) => !isPath(path));
  if (stray !== undefined)
    throw new KrylovError({ code: "bad-path", details: { name: "with", path: stray } });
  const { sweep: _sweep, ...changed } = withSettings(base, settings);
  return changed;
}
