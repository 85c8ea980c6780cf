/** Finds, in the text of a C++ file, the statement that each `.line("id")` call reports. */

import type { LineRange } from "../../model/cpp-sources.ts";

const commentOrLiteral = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\\n])+'/g;

/** Comments and literals become spaces, so that what they hold is not taken for code. */
const codeOnly = (text: string): string =>
  text.replace(commentOrLiteral, (found) => found.replace(/[^\n]/g, " "));

function closingParenthesis(code: string, opening: number): number {
  let depth = 0;
  for (let at = opening; at < code.length; at++) {
    if (code[at] === "(") depth++;
    if (code[at] === ")" && --depth === 0) return at;
  }
  return code.length;
}

/** The outermost brace around `offset` that opens neither a namespace nor a class. */
function functionOpening(code: string, offset: number): number {
  const open: { at: number; isScope: boolean }[] = [];
  let headStart = 0;
  for (const { 0: sign, index: at } of code.slice(0, offset).matchAll(/[{};]/g)) {
    const head = code.slice(headStart, at);
    if (sign === "{") open.push({ at, isScope: /\b(namespace|class|struct)\b[^()]*$/.test(head) });
    if (sign === "}") open.pop();
    headStart = at + 1;
  }
  return open.find(({ isScope }) => !isScope)?.at ?? 0;
}

/**
 * By id. A statement ends with its call, and starts after the nearest of these: a blank line, the
 * previous call, or the opening of its function.
 */
export function statementsIn(text: string): Map<string, LineRange[]> {
  const code = codeOnly(text);
  const lines = text.split("\n");
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
  const statements = new Map<string, LineRange[]>();
  let previousCall = 0;
  for (const { 0: call, index } of code.matchAll(/\.line\(/g)) {
    const end = closingParenthesis(code, index + call.length - 1);
    const [callLine, last] = [lineAt(index), lineAt(end)];
    const blank = lines.slice(0, callLine).findLastIndex((line) => line.trim() === "") + 1;
    let first = Math.max(blank, previousCall, lineAt(functionOpening(code, index))) + 1;
    // The end of the block that held the previous call is no part of this statement.
    while (first < callLine && lines[first - 1]?.trim() === "}") first++;
    const range: LineRange = [Math.min(first, callLine), last];
    for (const [, id = ""] of text.slice(index, end).matchAll(/"([^"]+)"/g))
      statements.set(id, [...(statements.get(id) ?? []), range]);
    previousCall = last;
  }
  return statements;
}
