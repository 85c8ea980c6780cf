/** The Markdown of an exercise: its question, then its choices or its note. */

import type Token from "markdown-it/lib/token.mjs";
import type { Exercise } from "../lesson-data/exercises.ts";

const mark = /^\[([ xX])\]\s+/;

/** The blocks directly inside `tokens`, each with all of its own tokens. */
export function blocksOf(tokens: Token[]): Token[][] {
  const level = tokens[0]?.level ?? 0;
  const blocks: Token[][] = [];
  for (const token of tokens) {
    if (token.level === level && token.nesting >= 0) blocks.push([]);
    blocks.at(-1)?.push(token);
  }
  return blocks;
}

export const inside = (block: Token[]): Token[] => block.slice(1, -1);
const is =
  (type: string) =>
  (block: Token[]): boolean =>
    block[0]?.type === `${type}_open`;

/** Moves the "[x]" or "[ ]" from the text of a choice to its tag, and says which it was. */
function takeMark(item: Token[], place: number): boolean {
  const words = item.find(({ type }) => type === "inline")?.children?.[0];
  const found = mark.exec(words?.content ?? "");
  if (!words || !found) throw new Error(`choice ${place + 1} must start with [ ] or [x]`);
  if (blocksOf(inside(item)).filter(is("blockquote")).length !== 1) {
    throw new Error(`choice ${place + 1} needs one quoted paragraph that says why`);
  }
  words.content = words.content.slice(found[0].length);
  const right = found[1] !== " ";
  if (right) item[0]?.attrSet("data-right", "");
  return right;
}

/** Checks the text against the data, and prepares its choices for the page. */
export function readExercise(block: Token[], { spec, choices }: Exercise): void {
  const parts = blocksOf(inside(block));
  const lists = parts.filter(is("bullet_list"));
  const notes = parts.filter(is("blockquote"));
  if (!parts[0] || !is("paragraph")(parts[0])) throw new Error("it must open with its question");
  const hasChoices = spec.kind === "choice" || choices !== undefined;
  if (lists.length !== Number(hasChoices) || notes.length > Number(!hasChoices)) {
    throw new Error(
      hasChoices
        ? "it needs one list of choices, and no note"
        : "it takes no list of choices, and at most one note",
    );
  }
  if (!lists[0]) return;
  const marks = blocksOf(inside(lists[0])).map(takeMark);
  if (marks.length < 2 || marks.filter(Boolean).length !== 1) {
    throw new Error("it needs two choices or more, and exactly one marked [x]");
  }
  if (choices && marks.length !== choices.count)
    throw new Error('it needs one choice for each of its "outcomes"');
  if (choices && !marks[choices.right])
    throw new Error(`the run bears out choice ${choices.right + 1}, not the one marked [x]`);
}
