/** The worker's script. Its first message is the WASM, which the page holds only once. */

import loader from "generated:loader";
import { loadCore } from "./core.ts";
import type { ToService } from "./protocol.ts";
import { Service } from "./service.ts";

self.onmessage = ({ data: wasm }: MessageEvent<Uint8Array<ArrayBuffer>>) => {
  const service = new Service(loadCore(loader, wasm), (message) => self.postMessage(message));
  self.onmessage = ({ data }: MessageEvent<ToService>) => service.receive(data);
};

/** Says that it is alive, with the name of a lock that it holds for as long as it is. */
async function announce(): Promise<void> {
  const lock = `krylov-lab-${Math.random()}`;
  await navigator.locks.request(lock, () => new Promise(() => self.postMessage(lock)));
}
announce().catch(() => self.postMessage(null));
