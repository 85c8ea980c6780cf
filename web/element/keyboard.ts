/** The keys that step through a run. */

import type { Move } from "../model/timeline.ts";

const plainKeys = new Map<string, Move | "play">([
  ["Home", "reset"],
  ["ArrowLeft", "previousLine"],
  ["ArrowRight", "nextLine"],
  ["End", "end"],
  ["p", "play"],
]);
const shiftedKeys = new Map<string, Move>([
  ["ArrowLeft", "previousIteration"],
  ["ArrowRight", "nextIteration"],
]);

export function commandFor(event: KeyboardEvent): Move | "play" | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  return (event.shiftKey ? shiftedKeys.get(key) : undefined) ?? plainKeys.get(key);
}
