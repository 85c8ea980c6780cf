/** From the Markdown of a lesson to HTML. docs/lessons.md describes the syntax. */

import { container } from "@mdit/plugin-container";
import { tex } from "@mdit/plugin-tex";
import MarkdownIt from "markdown-it";
import type Token from "markdown-it/lib/token.mjs";
import type { Catalogue } from "../i18n/catalogue.ts";
import { typesetFormula } from "./typeset.ts";

export interface Figure {
  experiment: unknown;
  state?: unknown;
}

export interface Text {
  title: string;
  /** The HTML of the first paragraph. */
  summary: string;
  plainSummary: string;
  html: string;
  /** The kinds of its top-level blocks, in order. */
  shape: string[];
}

export const escapeHtml: (text: string) => string = new MarkdownIt().utils.escapeHtml;

/** What follows the name of a container on its opening line. */
function argumentOf(token: Token): string {
  return token.info.trim().replace(/^\S+\s*/, "");
}

function parserFor(figures: Record<string, Figure>, { site }: Catalogue): MarkdownIt {
  const parser = new MarkdownIt().use(tex, {
    render: (formula: string, display: boolean) =>
      display ? `<p>${typesetFormula(formula, true)}</p>\n` : typesetFormula(formula),
  });
  const block = (name: string, open: (argument: string) => string, close: string): void => {
    parser.use(container, {
      name,
      openRender: (tokens: Token[], i: number) => open(argumentOf(tokens[i] as Token)),
      closeRender: () => `${close}\n`,
    });
  };
  let figureCount = 0;
  const openFigure = (id: string): string => {
    const figure = figures[id];
    if (!figure) throw new Error(`experiments.json has no figure "${id}"`);
    const attribute = (value: unknown): string => escapeHtml(JSON.stringify(value));
    return `<figure><krylov-lab id="${escapeHtml(id)}" experiment="${attribute(figure.experiment)}" state="${attribute(figure.state ?? {})}">${escapeHtml(site.needsScript)}</krylov-lab>
<figcaption><b>${escapeHtml(site.figure)} ${++figureCount}.</b> `;
  };
  block("figure", openFigure, "</figcaption></figure>");
  block(
    "details",
    (title) => `<details><summary>${parser.renderInline(title)}</summary>`,
    "</details>",
  );
  block("key", () => "<aside>", "</aside>");
  return parser;
}

export function renderText(
  markdown: string,
  figures: Record<string, Figure>,
  catalogue: Catalogue,
): Text {
  const parser = parserFor(figures, catalogue);
  const tokens = parser.parse(markdown.replace(/^\uFEFF/, ""), {});
  const [heading, title, , paragraph, summary] = tokens;
  if (heading?.tag !== "h1" || paragraph?.tag !== "p" || !title || !summary) {
    throw new Error("it must open with a title and a paragraph");
  }
  return {
    title: title.content,
    summary: parser.renderInline(summary.content),
    plainSummary: summary.content.replaceAll("$", ""),
    html: parser.renderer.render(tokens, parser.options, {}),
    shape: tokens
      .filter(({ level, nesting }) => level === 0 && nesting >= 0)
      .map((token) =>
        token.type === "container_figure_open"
          ? `figure ${argumentOf(token)}`
          : `${token.type} ${token.tag}`,
      ),
  };
}
