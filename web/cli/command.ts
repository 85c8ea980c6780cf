/** What the commands share: their flags, and how they end. */

import { parseArgs } from "node:util";
import type { Translator } from "../i18n/translator.ts";

export const exitCodes = { success: 0, notConverged: 1, badInput: 2, fault: 3 } as const;

export type Command = (t: Translator, words: string[]) => Promise<number>;

/** A slip in the command itself. Its message is already in the user's language. */
export class UsageError extends Error {}

type FlagSpecs = Record<string, { type: "string" | "boolean"; short?: string }>;

export interface Arguments<Name extends string> {
  positionals: string[];
  /** Every value that a flag was given; an empty one for each use of a switch. */
  all(name: Name): string[];
  last(name: Name): string | undefined;
}

/** Not strict, because Node's own messages are in English only. */
export function argumentsIn<Specs extends FlagSpecs>(
  t: Translator,
  words: string[],
  specs: Specs,
): Arguments<keyof Specs & string> {
  const options: FlagSpecs = { ...specs, lang: { type: "string" } };
  const { tokens, positionals } = parseArgs({ args: words, options, strict: false, tokens: true });
  const flags = tokens.filter((token) => token.kind === "option");
  for (const { name, rawName, value } of flags) {
    const type = Object.hasOwn(options, name) ? options[name]?.type : undefined;
    const refuse = (key: "unknownFlag" | "needsValue" | "takesNoValue"): UsageError =>
      new UsageError(`${t.cli(key, { name: rawName })} ${t.cli("seeHelp")}`);
    if (!type) throw refuse("unknownFlag");
    if (type === "string" && (value === undefined || value.startsWith("--")))
      throw refuse("needsValue");
    if (type === "boolean" && value !== undefined) throw refuse("takesNoValue");
  }
  const all = (name: string): string[] =>
    flags.filter((flag) => flag.name === name).map(({ value }) => value ?? "");
  return { positionals, all, last: (name) => all(name).at(-1) };
}

export function languageIn(args: string[]): string | undefined {
  const { lang } = parseArgs({ args, options: { lang: { type: "string" } }, strict: false }).values;
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return typeof lang === "string" ? lang : (LC_ALL || LC_MESSAGES || LANG)?.split(".")[0];
}
