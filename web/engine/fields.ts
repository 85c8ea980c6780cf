/** Checks on the shape of values from outside. */

import type { CoreChoice, OptionValues } from "./core-types.ts";
import { refusal } from "./error.ts";
import { optionListFrom } from "./numbers.ts";
import type { OptionValue } from "./types.ts";

export type Fields = Record<string, unknown>;

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The fields that are set: null and undefined both mean "left out". */
export function fieldsOf(value: unknown, name: string): Fields {
  if (value === undefined) throw refusal("missing-field", { name });
  if (!isRecord(value)) throw refusal("not-an-object", { name });
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field != null));
}

export function refuseExtra(extra: Fields, owner: string): void {
  const [name] = Object.keys(extra);
  if (name !== undefined) throw refusal("unknown-field", { name, owner });
}

export function optionsFrom(fields: Fields): OptionValues {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([name, value]) => {
      if (["number", "string", "boolean"].includes(typeof value))
        return [name, value as OptionValue];
      if (Array.isArray(value) || ArrayBuffer.isView(value))
        return [name, optionListFrom(value, name)];
      throw refusal("bad-option", { name });
    }),
  );
}

export function choiceFrom(value: unknown, owner: string): CoreChoice {
  const { name, ...options } = fieldsOf(value, owner);
  if (typeof name !== "string") throw refusal("missing-field", { name: `${owner}.name` });
  return { name, options: optionsFrom(options) };
}
