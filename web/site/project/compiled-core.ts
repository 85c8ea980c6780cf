import { readFileSync } from "node:fs";
import { type Core, type CoreLoader, loadCore } from "../../engine/core.ts";
import { compiledCore } from "./paths.ts";

export const loaderSource = (): string => readFileSync(`${compiledCore}.js`, "utf8");
export const wasmBytes = (): Uint8Array<ArrayBuffer> =>
  new Uint8Array(readFileSync(`${compiledCore}.wasm`));

/** The core that was just compiled, for the build to ask about its registry. */
export async function loadCompiledCore(): Promise<Core> {
  const source = `${loaderSource()}\nexport default createCore;`;
  const module = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  return loadCore(module.default as CoreLoader, wasmBytes());
}
