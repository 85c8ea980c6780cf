/** Facts in the text of a lesson: {{name}}, in prose or inside a formula. */

import type { Translator } from "../../i18n/translator.ts";
import { type Facts, factIn } from "../lesson-data/facts.ts";

export const quote = /\{\{([a-z][a-zA-Z0-9]*)\}\}/g;

function written(facts: Facts, name: string, { numbers }: Translator): string {
  const { value, digits, fraction } = factIn(facts, name);
  if (typeof value === "string")
    throw new Error(`the fact "${name}" is a word, which only a claim can use`);
  return fraction ? numbers.value(value) : numbers.quoted(value, digits);
}

export function withFacts(text: string, facts: Facts, t: Translator): string {
  return text.replace(quote, (_, name: string) => written(facts, name, t));
}

const asTex = (number: string): string =>
  number
    .replace(/[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+/, (power) => `^{${power.normalize("NFKC")}}`)
    .replaceAll("−", "-")
    .replaceAll(",", "{,}")
    .replace("×", "\\times ");

export function texWithFacts(tex: string, facts: Facts, t: Translator): string {
  return tex.replace(quote, (_, name: string) => `{${asTex(written(facts, name, t))}}`);
}
