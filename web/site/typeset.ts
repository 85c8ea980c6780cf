/** All typesetting happens here, at build time: the site ships no TeX engine. */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import katex from "katex";
import type { MethodEntry, Registry } from "../engine/core-types.ts";
import type {
  Catalogue,
  Catalogues,
  MethodText,
  Rich,
  Typeset,
  TypesetMethod,
} from "../i18n/catalogue.ts";

/** Throws on a formula that does not parse. */
export function typesetFormula(
  tex: string,
  displayMode = false,
  macros: Record<string, string> = {},
): string {
  return katex.renderToString(tex, { displayMode, macros, strict: "error" });
}

/** KaTeX's styles without its font files, which element/define.ts embeds. */
export function mathStyles(): string {
  const file = createRequire(import.meta.url).resolve("katex/dist/katex.min.css");
  return readFileSync(file, "utf8").replace(/@font-face\{[^}]*\}/g, "");
}

/** The words of a listing, as macros. */
function macrosOf({ keywords, functions }: Catalogue): Record<string, string> {
  const spaced = (name: string, word: string): string =>
    `${name === "While" ? "\\ \\ \\allowbreak" : ""}\\textbf{${word}}${["Stop", "Else"].includes(name) ? "" : "\\ \\ "}`;
  return Object.fromEntries([
    ["\\Then", "\\textbf{:}\\ \\ \\allowbreak "],
    ...Object.entries(keywords).map(([name, word]) => [`\\${name}`, spaced(name, word)]),
    ...Object.entries(functions).map(([name, word]) => [`\\${name}`, `\\text{${word}}`]),
  ]);
}

class Typesetter {
  private readonly indices = new Map<string, number>();

  get formulas(): string[] {
    return [...this.indices.keys()];
  }

  formula(tex: string, macros: Record<string, string> = {}): number {
    const html = typesetFormula(tex, false, macros);
    if (!this.indices.has(html)) this.indices.set(html, this.indices.size);
    return this.indices.get(html) ?? 0;
  }

  rich(text: string): Rich {
    const parts = text.split("$");
    if (parts.length % 2 === 0) throw new Error(`A formula is not closed in: ${text}`);
    return parts.map((part, i) => (i % 2 === 0 ? part : this.formula(part)));
  }

  method({ name, listing, variables }: MethodEntry, catalogue: Catalogue): TypesetMethod {
    const texts: Record<string, MethodText> = catalogue.methods;
    const sentences: Record<string, string> = { "": "", ...catalogue.lines, ...texts[name]?.lines };
    return {
      listing: listing.map(({ id, when, tex }) => {
        const sentence = sentences[`${id} ${when}`] ?? sentences[id];
        if (sentence === undefined)
          throw new Error(`${catalogue.language} does not explain line "${id}" of ${name}`);
        return { formula: this.formula(tex, macrosOf(catalogue)), sentence: this.rich(sentence) };
      }),
      symbols: Object.fromEntries(
        variables.map((variable) => [variable.name, this.formula(variable.tex)]),
      ),
    };
  }
}

export function typesetElement(registry: Registry, catalogues: Catalogues): Typeset {
  const typesetter = new Typesetter();
  const languages = Object.entries(catalogues).map(([language, catalogue]) => {
    const methods = registry.methods.map((method) => [
      method.name,
      typesetter.method(method, catalogue),
    ]);
    const math = Object.entries(catalogue.math).map(([key, text]) => [key, typesetter.rich(text)]);
    return [language, { methods: Object.fromEntries(methods), math: Object.fromEntries(math) }];
  });
  return { formulas: typesetter.formulas, languages: Object.fromEntries(languages) };
}
