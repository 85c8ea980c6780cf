/** The state of a page, as it travels in the fragment of its address. */

import { type Fields, isRecord } from "../../engine/fields.ts";
import { type LabState, stateFrom } from "../../model/state.ts";
import { placeFromVersion1 } from "./link-v1.ts";
import type { Place } from "./place.ts";

const linkVersion = 2;

export interface PageState {
  place?: Place;
  theme?: "light" | "dark";
  /** By the id of each lab. */
  labs: Record<string, LabState>;
}

export function toFragment(state: PageState): string {
  return `#state=${encodeURIComponent(JSON.stringify({ version: linkVersion, ...state }))}`;
}

function placeFrom(value: unknown, version: number, page: string): Place | undefined {
  const parts: unknown[] = Array.isArray(value) ? value : [];
  const [anchor, blocks, fraction, ...rest] = version === 1 ? ["", ...parts] : parts;
  if (typeof anchor !== "string" || rest.length > 0) return undefined;
  if (typeof blocks !== "number" || typeof fraction !== "number") return undefined;
  return version === 1 ? placeFromVersion1(page, blocks, fraction) : [anchor, blocks, fraction];
}

/** A fragment that is not ours, or is damaged, gives the page as it first opens. */
export function fromFragment(fragment: string, page = ""): PageState {
  let value: unknown;
  try {
    value = JSON.parse(new URLSearchParams(fragment.slice(1)).get("state") ?? "");
  } catch {
    return { labs: {} };
  }
  if (!isRecord(value) || (value.version !== 1 && value.version !== linkVersion))
    return { labs: {} };
  return pageStateFrom(value, value.version, page);
}

export function pageStateFrom(value: Fields, version = linkVersion, page = ""): PageState {
  const { theme, labs } = value;
  const place = placeFrom(value.place, version, page);
  return {
    ...(place && { place }),
    ...((theme === "light" || theme === "dark") && { theme }),
    labs: Object.fromEntries(
      Object.entries(isRecord(labs) ? labs : {}).map(([id, lab]) => [id, stateFrom(lab)]),
    ),
  };
}
