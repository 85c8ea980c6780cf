import { openChannel } from "./channel.ts";
import { Engine } from "./client.ts";

/** All calls and all labs on a page share one engine. */
export const engine: Engine = new Engine(openChannel);

/** A factorisation cannot pause, so the analysis has a worker of its own and stepping never waits. */
export const analysisEngine: Engine = new Engine(openChannel);
