/** This side of a worker's port, as browsers and Node share it. */

import wasm from "generated:wasm";
import type { Channel, Listener } from "./connection.ts";
import { largeBuffersIn } from "./parcels.ts";
import type { FromWorker, ToWorker } from "./protocol.ts";

interface Port {
  postMessage(message: ToWorker, transfer: ArrayBuffer[]): void;
}

/** From the first service, so that no later one has to unpack and compile the WASM. */
export const shared: { module?: WebAssembly.Module } = {};

export function keep(module: WebAssembly.Module): void {
  shared.module ??= module;
}

/** Gives the worker the core, and returns what takes its messages. */
export function introduce(
  worker: Port,
  receive: Listener["receive"],
  started: (lock: string | null) => void,
): (message: FromWorker) => void {
  // The bytes go too, because some hosts do not let a module through.
  if (shared.module) worker.postMessage({ module: shared.module }, []);
  worker.postMessage({ packed: wasm }, []);
  return (message) => {
    if ("module" in message) keep(message.module);
    else if ("lock" in message) started(message.lock);
    else receive(message);
  };
}

export const sendingTo = (worker: Port): Pick<Channel, "inWorker" | "send"> => ({
  inWorker: true,
  send: (message) =>
    worker.postMessage(message, message.op === "piece" ? [...largeBuffersIn(message)] : []),
});
