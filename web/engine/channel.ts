/** Starts the service: in a blob worker, or on this thread where workers are blocked or absent. */

import engineBundle from "generated:engine";
import wasm from "generated:wasm";
import type { Channel, Listener } from "./client.ts";
import type { FromService, ToService } from "./protocol.ts";

function onThisThread(listener: Listener): Channel {
  // Not before the first message: a channel may be opened only to learn that it is no worker.
  let receive: ((message: ToService) => void) | undefined;
  return {
    send(message) {
      receive ??= engineBundle().serve(wasm, listener.receive);
      receive(message);
    },
    close() {},
  };
}

async function inWorker(listener: Listener): Promise<Channel> {
  const source = `(${engineBundle})().serveInWorker()`;
  const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  try {
    const worker = new Worker(address);
    worker.postMessage(wasm);
    // A content security policy blocks a worker through its error event, not by throwing.
    const { data: lock } = await new Promise<MessageEvent<string | null>>((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = reject;
    });
    worker.onmessage = ({ data }: MessageEvent<FromService>) => listener.receive(data);
    worker.onerror = listener.crash;
    // A worker that dies fires no event, but it lets go of its lock.
    if (lock) navigator.locks.request(lock, listener.crash).catch(() => {});

    return {
      inWorker: true,
      send: (message) => worker.postMessage(message),
      close: () => worker.terminate(),
    };
  } finally {
    URL.revokeObjectURL(address);
  }
}

export async function openChannel(listener: Listener): Promise<Channel> {
  if (typeof Worker === "undefined") return onThisThread(listener);
  return inWorker(listener).catch(() => onThisThread(listener));
}
