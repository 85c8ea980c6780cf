/** The entry of the engine's own bundle, which runs as it is on a page and as text in a worker. */

import loader from "generated:loader";
import { loadCore } from "./core.ts";
import { unpackLzma } from "./lzma.ts";
import type { FromService, ToService } from "./protocol.ts";
import { Service } from "./service.ts";

export function serve(
  packedWasm: Uint8Array,
  post: (message: FromService) => void,
): (message: ToService) => void {
  const service = new Service(loadCore(loader, unpackLzma(packedWasm)), post);
  return (message) => void service.receive(message);
}

/** A worker's first message is the WASM, which the page holds only once. */
export function serveInWorker(): void {
  self.onmessage = ({ data: packedWasm }: MessageEvent<Uint8Array>) => {
    const receive = serve(packedWasm, (message) => self.postMessage(message));
    self.onmessage = ({ data }: MessageEvent<ToService>) => receive(data);
  };
  announce().catch(() => self.postMessage(null));
}

/** Says that it is alive, with the name of a lock that it holds for as long as it is. */
async function announce(): Promise<void> {
  const lock = `krylov-lab-${Math.random()}`;
  await navigator.locks.request(lock, () => new Promise(() => self.postMessage(lock)));
}
