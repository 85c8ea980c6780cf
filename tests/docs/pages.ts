/** Reads README.md and the pages of docs/: their samples, headings, links and inline code. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import MarkdownIt from "markdown-it";

const root = fileURLToPath(new URL("../..", import.meta.url));
export const inProject = (...parts) => join(root, ...parts);
export const textOf = (path) => readFileSync(inProject(path), "utf8");

const parser = new MarkdownIt({ html: true });

/** Every block of code, fenced or indented, with the comment that stands just before it. */
function samplesIn(tokens) {
  return tokens.flatMap(({ type, info, content, map }, i) => {
    if (type !== "fence" && type !== "code_block") return [];
    const before = tokens[i - 1]?.type === "html_block" ? tokens[i - 1].content : "";
    const mark = /^<!-- (.*) -->$/.exec(before.trim())?.[1] ?? "";
    return [{ language: info.trim(), text: content, line: map[0] + 1, mark }];
  });
}

/** As GitHub makes them. */
function anchorsIn(tokens) {
  return tokens
    .filter((_, i) => tokens[i - 1]?.type === "heading_open")
    .map(({ children }) => children.map(({ content }) => content).join(""))
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
    );
}

export function readPage(path) {
  const tokens = parser.parse(textOf(path), {});
  const inline = tokens.flatMap(({ children }) => children ?? []);
  return {
    path,
    samples: samplesIn(tokens),
    anchors: anchorsIn(tokens),
    links: inline.flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []),
    names: inline.filter(({ type }) => type === "code_inline").map(({ content }) => content),
  };
}

const manual = readdirSync(inProject("docs")).filter((name) => name.endsWith(".md"));
export const pages = ["README.md", ...manual.map((name) => `docs/${name}`)].map(readPage);
