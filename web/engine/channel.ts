/** Starts the service: in a blob worker, or on this thread where workers are blocked or absent. */

import loader from "generated:loader";
import wasm from "generated:wasm";
import workerSource from "generated:worker";
import type { Channel, Listener } from "./client.ts";
import { loadCore } from "./core.ts";
import type { FromService } from "./protocol.ts";
import { Service } from "./service.ts";

function onThisThread(listener: Listener): Channel {
  const service = new Service(loadCore(loader, wasm), listener.receive);
  return { send: (message) => void service.receive(message), close() {} };
}

async function inWorker(listener: Listener): Promise<Channel> {
  const address = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  try {
    const worker = new Worker(address);
    // A content security policy blocks a worker through its error event, not by throwing.
    const { data: lock } = await new Promise<MessageEvent<string | null>>((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = reject;
    });
    worker.onmessage = ({ data }: MessageEvent<FromService>) => listener.receive(data);
    worker.onerror = listener.crash;
    // A worker that dies fires no event, but it lets go of its lock.
    if (lock) navigator.locks.request(lock, listener.crash).catch(() => {});
    worker.postMessage(wasm);
    return { send: (message) => worker.postMessage(message), close: () => worker.terminate() };
  } finally {
    URL.revokeObjectURL(address);
  }
}

export async function openChannel(listener: Listener): Promise<Channel> {
  if (typeof Worker === "undefined") return onThisThread(listener);
  return inWorker(listener).catch(() => onThisThread(listener));
}
