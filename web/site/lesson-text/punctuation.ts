import type Token from "markdown-it/lib/token.mjs";

/** Short enough for any phone, in characters of TeX. */
const unbroken = 24;

/**
 * A browser may break a line on either side of a formula's boxes, even before a comma. So the
 * punctuation goes inside the formula, and a short formula becomes one box.
 */
export function keepPunctuationWithFormulas(blocks: Token[]): void {
  for (const tokens of blocks.map(({ children }) => children ?? [])) {
    for (const [i, token] of tokens.entries()) {
      if (token.type !== "math_inline") continue;
      const next = tokens[i + 1];
      const [marks = ""] = (next?.type === "text" && /^[.,;:?!)]+/.exec(next.content)) || [];
      const tex = marks ? `${token.content}\\text{${marks}}` : token.content;
      if (next) next.content = next.content.slice(marks.length);
      token.content = token.content.length <= unbroken ? `{ ${tex} }` : tex;
    }
  }
}
