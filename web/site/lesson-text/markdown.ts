/** From the Markdown of a lesson to HTML. docs/lessons.md describes the syntax. */

import { container } from "@mdit/plugin-container";
import { tex } from "@mdit/plugin-tex";
import MarkdownIt from "markdown-it";
import type Token from "markdown-it/lib/token.mjs";
import type { Translator } from "../../i18n/translator.ts";
import { stateFrom } from "../../model/state.ts";
import { escapeHtml } from "../../packaging/shell.ts";
import { typesetFormula } from "../assets/typeset.ts";
import type { Exercise } from "../lesson-data/exercises.ts";
import type { Facts } from "../lesson-data/facts.ts";
import type { Figure } from "../lesson-data/schema.ts";
import { blocksOf, inside, readExercise } from "./exercise-text.ts";
import { keepPunctuationWithFormulas } from "./punctuation.ts";
import { texWithFacts, withFacts } from "./quotes.ts";
import { argumentOf, type BlockShape, linksIn, shapeOf } from "./shape.ts";

/** What the languages of a lesson share. */
export interface LessonContent {
  slug: string;
  /** Version 1 had no facts, exercises or references, so their syntax is plain text there. */
  version: 1 | 2;
  figures: ReadonlyMap<string, Figure>;
  exercises: ReadonlyMap<string, Exercise>;
  facts: Facts;
}

export interface Term {
  /** The slug of the lesson that explains it. */
  lesson: string;
  name: string;
  html: string;
}

export interface Text {
  title: string;
  /** The HTML of the first paragraph. */
  summary: string;
  plainSummary: string;
  /** Without its terms, which the glossary puts in order. */
  html: string;
  terms: Term[];
  links: string[];
  shape: BlockShape[];
}

export const jsonAttribute = (value: unknown): string => escapeHtml(JSON.stringify(value));

function figureHtml(id: string, number: number, { figures }: LessonContent, t: Translator): string {
  const { site } = t.catalogue;
  const { experiment, state, ...figure } = figures.get(id) as Figure;
  const compact = figure.panels !== undefined || experiment.sweep !== undefined;
  const first = stateFrom({ compact, ...(state as object) });
  return `<figure><krylov-lab id="${escapeHtml(id)}" loading="lazy" experiment="${jsonAttribute(experiment)}" figure="${jsonAttribute(figure)}" state="${jsonAttribute(first)}">${escapeHtml(site.needsScript)}</krylov-lab>
<figcaption><b>${escapeHtml(site.figure)} ${number}.</b> `;
}

function exerciseHtml(
  id: string,
  number: number,
  { slug, exercises }: LessonContent,
  t: Translator,
): string {
  const { spec } = exercises.get(id) as Exercise;
  const word = (key: Parameters<Translator["exercise"]>[0]): string => escapeHtml(t.exercise(key));
  return `<krylov-exercise id="${id}" data-key="${escapeHtml(slug)}/${id}" spec="${jsonAttribute(spec)}">
<p class="exercise-title" id="${id}-title"><b>${word("title")} ${number}</b> <span>${word(spec.kind)}</span> <span class="badge">✓ ${word("solved")}</span></p>\n`;
}

/** `numbers` holds those of the figures and exercises by the time that anything is rendered. */
function parserFor(
  content: LessonContent,
  t: Translator,
  numbers: ReadonlyMap<string, number>,
): MarkdownIt {
  const { version, facts } = content;
  const parser = new MarkdownIt().use(tex, {
    render: (formula: string, display: boolean) => {
      const html = typesetFormula(version > 1 ? texWithFacts(formula, facts, t) : formula, display);
      return display ? `<p>${html}</p>\n` : html;
    },
  });
  const block = (name: string, open: (argument: string) => string, close: string): void => {
    parser.use(container, {
      name,
      openRender: (tokens: Token[], i: number) => open(argumentOf(tokens[i] as Token)),
      closeRender: () => `${close}\n`,
    });
  };
  block(
    "figure",
    (id) => figureHtml(id, numbers.get(id) ?? 0, content, t),
    "</figcaption></figure>",
  );
  block(
    "details",
    (title) => `<details class="proof"><summary>${parser.renderInline(title)}</summary>`,
    "</details>",
  );
  block("key", () => '<aside role="note">', "</aside>");
  if (version === 1) return parser;

  block(
    "exercise",
    (id) => exerciseHtml(id, numbers.get(id) ?? 0, content, t),
    "</krylov-exercise>",
  );
  block("term", () => "", "");
  parser.core.ruler.push("punctuation", ({ tokens }) => keepPunctuationWithFormulas(tokens));
  const { rules } = parser.renderer;
  rules.text = (tokens, i) => escapeHtml(withFacts(tokens[i]?.content ?? "", facts, t));
  const { fence } = rules;
  // It may scroll, so the keyboard must reach it.
  rules.fence = (...given) => fence?.(...given).replace("<pre>", '<pre tabindex="0">') ?? "";
  rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
  rules.table_close = () => "</table></div>\n";
  rules.link_close = (tokens, i) => {
    const target = tokens
      .slice(0, i)
      .findLast(({ type }) => type === "link_open")
      ?.attrGet("href");
    if (!target?.startsWith("#")) return "</a>";
    if (!numbers.has(target.slice(1)))
      throw new Error(`no figure or exercise is placed as "${target}"`);
    return `&nbsp;${numbers.get(target.slice(1))}</a>`;
  };
  return parser;
}

/** Numbers the figures and the exercises, each from 1. */
function numberBlocks(tokens: Token[], content: LessonContent, numbers: Map<string, number>): void {
  for (const [kind, known] of [
    ["figure", content.figures],
    ["exercise", content.exercises],
  ] as const) {
    const ids = tokens.filter(({ type }) => type === `container_${kind}_open`).map(argumentOf);
    for (const [i, id] of ids.entries()) {
      if (!known.has(id)) throw new Error(`experiments.json has no ${kind} "${id}"`);
      if (numbers.has(id) && content.version > 1) throw new Error(`"${id}" is placed twice`);
      numbers.set(id, i + 1);
    }
  }
}

function readExercises(blocks: Token[][], { exercises }: LessonContent): void {
  for (const [id, exercise] of exercises) {
    const block = blocks.find(
      ([first]) => first?.type === "container_exercise_open" && argumentOf(first) === id,
    );
    try {
      if (!block) throw new Error("it must be placed in the text, outside any other block");
      readExercise(block, exercise);
    } catch (error) {
      throw new Error(`exercise "${id}": ${(error as Error).message}`);
    }
  }
}

export function renderText(markdown: string, content: LessonContent, t: Translator): Text {
  const numbers = new Map<string, number>();
  const parser = parserFor(content, t, numbers);
  const tokens = parser.parse(markdown, {});
  const [heading, title, , paragraph, summary] = tokens;
  if (heading?.tag !== "h1" || paragraph?.tag !== "p" || !title || !summary) {
    throw new Error("it must open with a title and a paragraph");
  }
  const blocks = blocksOf(tokens);
  numberBlocks(tokens, content, numbers);
  readExercises(blocks, content);

  const render = (some: Token[]): string => parser.renderer.render(some, parser.options, {});
  const isTerm = ([first]: Token[]): boolean => first?.type === "container_term_open";
  const terms = blocks.filter(isTerm).map((block): Term => {
    const [lesson = "", ...name] = argumentOf(block[0] as Token).split(/\s+/);
    return { lesson, name: name.join(" "), html: render(inside(block)) };
  });
  const deep = content.version > 1;
  const plain = (summary.children ?? [])
    .map(({ content, type }) => (type === "softbreak" ? " " : content))
    .join("");
  return {
    title: title.content,
    summary: parser.renderInline(summary.content),
    plainSummary: deep ? withFacts(plain, content.facts, t) : plain,
    html: render(blocks.filter((block) => !isTerm(block)).flat()),
    terms,
    links: deep ? [...linksIn(tokens), ...terms.map(({ lesson }) => `${lesson}.html`)] : [],
    shape: blocks.map((block) => shapeOf(block, deep)),
  };
}
