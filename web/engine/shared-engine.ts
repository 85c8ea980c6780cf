import { openChannel } from "./channel.ts";
import { type AnalysisEngine, Engine } from "./client.ts";

/** All calls and all labs on a page share one engine. */
export const engine: Engine = new Engine(openChannel);

const second = new Engine(openChannel);

/**
 * A factorisation cannot pause, so the analysis has a worker of its own and stepping never waits.
 * Without workers a second engine would only repeat the set-up of the first.
 */
export const analysisEngine: AnalysisEngine = {
  async openAnalysis(...given) {
    return ((await second.runsInWorker()) ? second : engine).openAnalysis(...given);
  },
};
