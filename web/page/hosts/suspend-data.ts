/** What a SCORM platform keeps of a lesson between visits. */

import { isRecord } from "../../engine/fields.ts";
import { type PageState, pageStateFrom } from "../address/link.ts";
import type { Progress } from "../progress/progress.ts";

const version = 1;
/** SCORM 1.2's limit. */
const mostCharacters = 4096;

export interface Suspended {
  language: string;
  progress: Progress;
  page: PageState;
}

/** In ASCII, since platforms count and store other characters in their own ways. */
const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Where room runs out, the largest states of figures go first, and progress never does. */
export function suspendText({ language, progress, page }: Suspended): string {
  const exercises = Object.fromEntries(
    [...progress].map(([key, { solved, attempts }]) => [key, [Number(solved), attempts]]),
  );
  const labs = Object.entries(page.labs).sort(
    ([, a], [, b]) => asciiJson(a).length - asciiJson(b).length,
  );
  for (; ; labs.pop()) {
    const text = asciiJson({
      version,
      language,
      exercises,
      ...page,
      labs: Object.fromEntries(labs),
    });
    if (text.length <= mostCharacters || labs.length === 0) return text;
  }
}

export function suspendedFrom(text: string): Suspended | "newer" | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isRecord(value) || !isRecord(value.exercises)) return undefined;
  if (value.version !== version) return "newer";
  const records = Object.entries(value.exercises).map(([key, entry]) => {
    const [solved, attempts] = Array.isArray(entry) ? entry : [];
    return [
      key,
      { solved: solved === 1, attempts: Number.isSafeInteger(attempts) ? attempts : 0 },
    ] as const;
  });
  return {
    language: String(value.language),
    progress: new Map(records),
    page: pageStateFrom(value),
  };
}
