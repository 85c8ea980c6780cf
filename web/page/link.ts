/** The state of a page, as it travels in the fragment of its address. */

import { type LabState, stateFrom } from "../element/state.ts";
import { isRecord } from "../engine/request.ts";

const linkVersion = 1;

/** A block of the text, and how far through it the top of the window is. */
export type Place = [block: number, fraction: number];

export interface PageState {
  place?: Place;
  theme?: "light" | "dark";
  /** By the id of each lab. */
  labs: Record<string, LabState>;
}

export function toFragment(state: PageState): string {
  return `#state=${encodeURIComponent(JSON.stringify({ version: linkVersion, ...state }))}`;
}

/** A fragment that is not ours, or is damaged, gives the page as it first opens. */
export function fromFragment(fragment: string): PageState {
  let value: unknown;
  try {
    value = JSON.parse(new URLSearchParams(fragment.slice(1)).get("state") ?? "");
  } catch {
    return { labs: {} };
  }
  if (!isRecord(value) || value.version !== linkVersion) return { labs: {} };
  const { place, theme, labs } = value;
  const isPlace = Array.isArray(place) && place.length === 2 && place.every(Number.isFinite);
  return {
    ...(isPlace && { place: place as Place }),
    ...((theme === "light" || theme === "dark") && { theme }),
    labs: Object.fromEntries(
      Object.entries(isRecord(labs) ? labs : {}).map(([id, lab]) => [id, stateFrom(lab)]),
    ),
  };
}
