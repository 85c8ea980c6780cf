/** All typesetting happens here, at build time: the site ships no TeX engine. */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import katex from "katex";
import type { Line, MethodEntry, Registry } from "../../engine/core-types.ts";
import {
  type Catalogue,
  type Catalogues,
  indexSlot,
  type MethodText,
  type Rich,
  type Typeset,
  type TypesetMethod,
} from "../../i18n/catalogue.ts";

/** Throws on a formula that does not parse. */
export function typesetFormula(
  tex: string,
  displayMode = false,
  macros: Record<string, string> = {},
): string {
  return katex.renderToString(tex, { displayMode, macros, strict: "error" });
}

/** KaTeX's styles, with the fonts that entries/krylov-lab.ts embeds under names that no host uses. */
export function mathStyles(): string {
  const file = createRequire(import.meta.url).resolve("katex/dist/katex.min.css");
  return readFileSync(file, "utf8")
    .replace(/@font-face\{[^}]*\}/g, "")
    .replaceAll("KaTeX_", "Krylov_");
}

/** The words of a listing, as macros. */
function macrosOf({ keywords, functions }: Catalogue): Record<string, string> {
  const spaced = (name: string, word: string): string =>
    `${["While", "Or"].includes(name) ? "\\ \\ \\allowbreak" : ""}\\textbf{${word}}${["Stop", "Else"].includes(name) ? "" : "\\ \\ "}`;
  return Object.fromEntries([
    ["\\Then", "\\textbf{:}\\ \\ \\allowbreak "],
    ...Object.entries(keywords).map(([name, word]) => [`\\${name}`, spaced(name, word)]),
    // These take the condition that follows, so that a narrow panel does not break inside it.
    ["\\OrElse", `\\ \\ \\allowbreak{\\textbf{${keywords.Or}}\\ \\ #1}`],
    ["\\AndAlso", `\\ \\ \\allowbreak{\\textbf{${keywords.AndAlso}}\\ \\ #1}`],
    ...Object.entries(functions).map(([name, word]) => [`\\${name}`, `\\text{${word}}`]),
  ]);
}

/** The method's own texts, then those of the methods that it is like. */
function textsOf(
  method: MethodEntry | undefined,
  registry: Registry,
  catalogue: Catalogue,
): MethodText[] {
  if (!method) return [];
  const texts: Record<string, MethodText> = catalogue.methods;
  const model = registry.methods.find(({ name }) => name === method.like);
  return [texts[method.name] ?? { name: method.name }, ...textsOf(model, registry, catalogue)];
}

const sides = ["left", "right"] as const;

/** A key is the line's id, perhaps with a word of its `when`, perhaps with the side of M. */
function sentenceFor(
  { id, when }: Line,
  tables: (Record<string, string> | undefined)[],
  side?: (typeof sides)[number],
): string | undefined {
  const byWord = when.split(" ").map((word) => `${id} ${word}`);
  const keys = side
    ? [...byWord.map((key) => `${key} ${side}`), ...byWord, `${id} ${side}`, id]
    : [...byWord, id];
  return tables.flatMap((table) => keys.map((key) => table?.[key])).find(Boolean);
}

class Typesetter {
  private readonly indices = new Map<string, number>();

  get formulas(): string[] {
    return [...this.indices.keys()];
  }

  formula(tex: string, macros: Record<string, string> = {}): number {
    const html = typesetFormula(tex, false, macros).replace(/<annotation .*?<\/annotation>/s, "");
    if (!this.indices.has(html)) this.indices.set(html, this.indices.size);
    return this.indices.get(html) ?? 0;
  }

  rich(text: string): Rich {
    const parts = text.split("$");
    if (parts.length % 2 === 0) throw new Error(`A formula is not closed in: ${text}`);
    return parts.map((part, i) => (i % 2 === 0 ? part : this.formula(part)));
  }

  method(method: MethodEntry, registry: Registry, catalogue: Catalogue): TypesetMethod {
    const texts = textsOf(method, registry, catalogue);
    const sentenceTables = [
      ...texts.map(({ lines }) => lines),
      method.kind === "process" ? catalogue.processLines : {},
      catalogue.lines,
    ];
    const explained = (what: string, sentence: string | undefined): Rich => {
      if (sentence === undefined)
        throw new Error(`${catalogue.language} does not explain ${what} of ${method.name}`);
      return this.rich(sentence);
    };
    const withIndices = (tex: string, [I = "", J = "", K = ""]: string[]): number =>
      this.formula(tex, { ...macrosOf(catalogue), "\\I": I, "\\J": J, "\\K": K });
    const slots = [0, 1, 2].map(indexSlot);
    const identities: Record<string, string> = catalogue.identities;
    const captions: Record<string, string> = catalogue.captions;
    const hasSides = method.listing.some(({ when }) => when.split(" ").includes("left"));
    const sidedSentences = (line: Line): Record<string, Rich> =>
      Object.fromEntries(
        sides.flatMap((side) => {
          const sentence = sentenceFor(line, sentenceTables, side);
          const differs = hasSides && sentence !== sentenceFor(line, sentenceTables);
          return sentence && differs ? [[side, this.rich(sentence)]] : [];
        }),
      );
    return {
      listing: method.listing.map((line) => ({
        formula: this.formula(line.tex, macrosOf(catalogue)),
        sentence: line.id ? explained(`line "${line.id}"`, sentenceFor(line, sentenceTables)) : [],
        ...sidedSentences(line),
      })),
      symbols: Object.fromEntries(
        method.variables.map(({ name, tex }) => [name, this.formula(tex)]),
      ),
      identities: method.identities.map(({ id, left, right }) => ({
        left: withIndices(left, slots),
        right: withIndices(right, slots),
        sentence: explained(`identity "${id}"`, identities[id]),
      })),
      pairings: method.pairings.map(({ tex }) => withIndices(tex, ["i", "j"])),
      caption: this.rich(
        texts.find(({ caption }) => caption)?.caption ?? captions[method.picture] ?? "",
      ),
    };
  }
}

export function typesetElement(registry: Registry, catalogues: Catalogues): Typeset {
  const typesetter = new Typesetter();
  const languages = Object.entries(catalogues).map(([language, catalogue]) => {
    const methods = registry.methods.map((method) => [
      method.name,
      typesetter.method(method, registry, catalogue),
    ]);
    const math = Object.entries(catalogue.math).map(([key, text]) => [key, typesetter.rich(text)]);
    return [language, { methods: Object.fromEntries(methods), math: Object.fromEntries(math) }];
  });
  return { formulas: typesetter.formulas, languages: Object.fromEntries(languages) };
}
