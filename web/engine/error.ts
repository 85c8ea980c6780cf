import type { Coded, Details } from "./types.ts";

/** The codes raised on this side of the core; the core lists its own in the registry. */
export const clientErrorCodes = [
  "not-an-object",
  "missing-field",
  "unknown-field",
  "not-a-list",
  "not-a-matrix",
  "ragged-rows",
  "bad-option",
  "bad-json",
  "bad-figure-json",
  "newer-version",
  "one-method-only",
  "method-count",
  "not-words",
  "not-one-list",
  "too-many-files",
  "bad-link",
  "not-here",
  "not-loaded",
  "not-an-experiment",
  "has-sweep",
  "bad-path",
  "no-effect",
  "value-count",
  "unknown-panel",
  "cancelled",
  "engine-failed",
  "no-webassembly",
] as const;

/** Why a call was refused. `code` is stable; `message` is for people. */
export class KrylovError extends Error implements Coded {
  override readonly name = "KrylovError";
  readonly code: string;
  readonly details: Details;

  constructor({ code, details }: Coded, message: string = code) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

export function refusal(
  code: (typeof clientErrorCodes)[number],
  details: Details = {},
): KrylovError {
  return new KrylovError({ code, details });
}

/** Anything thrown, as a code that a catalogue can put into words. */
export function toCoded(error: unknown): Coded {
  if (error instanceof KrylovError) return { code: error.code, details: error.details };
  return { code: "engine-failed", details: { cause: String(error) } };
}
