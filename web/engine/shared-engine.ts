import { openChannel } from "./channel.ts";
import { Engine } from "./client.ts";

/** All calls and all labs on a page share one engine. */
export const engine: Engine = new Engine(openChannel);
