/** Syntax colouring happens here, at build time: the site ships no highlighter. */

import hljs from "highlight.js/lib/core";
import cpp from "highlight.js/lib/languages/cpp";
import type { Token, TokenKind } from "../../model/cpp-sources.ts";

hljs.registerLanguage("cpp", cpp);

/** By the scopes of highlight.js. What is in any other scope keeps the colour around it. */
const kinds: Record<string, TokenKind> = {
  comment: "comment",
  keyword: "keyword",
  meta: "keyword",
  type: "type",
  string: "literal",
  number: "literal",
  literal: "literal",
};

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

/** The tokens of each line. They are text and not HTML, so a page has nothing to trust. */
export function highlight(source: string): Token[][] {
  const { value } = hljs.highlight(source.replace(/\n$/, ""), { language: "cpp" });
  const lines: Token[][] = [[]];
  const open: (TokenKind | undefined)[] = [];
  for (const [part, scope] of value.matchAll(
    /<span class="hljs-(\w+)[^>]*>|<\/span>|\n|[^<\n]+/g,
  )) {
    const kind = open.at(-1);
    if (scope) open.push(kinds[scope] ?? kind);
    else if (part === "</span>") open.pop();
    else if (part === "\n") lines.push([]);
    else {
      const text = part.replace(/&([#\w]+);/g, (whole, name: string) => entities[name] ?? whole);
      lines.at(-1)?.push(kind ? [text, kind] : [text]);
    }
  }
  return lines;
}
