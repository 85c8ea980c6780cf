import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../..", import.meta.url));

export function inProject(...parts: string[]): string {
  return join(root, ...parts);
}

export const dist = inProject("dist");
/** Without its extension: Emscripten writes .js, .wasm and .js.symbols. */
export const compiledCore = inProject("build/wasm/wasm/krylov-core");
