/** The worker's script. Its first message is the WASM, which the page holds only once. */

import loader from "generated:loader";
import { loadCore } from "./core.ts";
import type { ToService } from "./protocol.ts";
import { Service } from "./service.ts";

self.onmessage = ({ data: wasm }: MessageEvent<Uint8Array<ArrayBuffer>>) => {
  const service = new Service(loadCore(loader, wasm), (message) => self.postMessage(message));
  self.onmessage = ({ data }: MessageEvent<ToService>) => service.receive(data);
};
self.postMessage("alive");
