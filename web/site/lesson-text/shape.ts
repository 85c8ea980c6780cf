/** What must be the same in every language of a lesson. */

import type Token from "markdown-it/lib/token.mjs";
import { quote } from "./quotes.ts";

export interface BlockShape {
  /** Of the Markdown file, from 1. */
  line: number;
  kind: string;
  parts: string;
}

/** What follows the name of a container on its opening line. */
export function argumentOf(token: Token): string {
  return token.info.trim().replace(/^\S+\s*/, "");
}

export function linksIn(tokens: Token[]): string[] {
  return tokens
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet("href") ?? []);
}

/** A block's inner blocks in order, with the facts that it quotes and the links that it has. */
function partsOf(block: Token[]): string {
  const inner = block
    .filter(({ type, nesting }) => nesting >= 0 && type !== "inline")
    .map((token) => (token.attrGet("data-right") === null ? token.type : "right choice"));
  const facts = block.flatMap(({ content, info }) => `${content} ${info}`.match(quote) ?? []);
  const links = linksIn(block).filter((link) => !/^\w+:/.test(link));
  return [...inner, ...[...new Set([...facts, ...links])].sort()].join(" ");
}

/** Lessons of version 1 were compared by their outer blocks alone. */
export function shapeOf(block: Token[], deep: boolean): BlockShape {
  const token = block[0] as Token;
  const named = /^container_(figure|exercise|term)_open$/.exec(token.type)?.[1];
  const argument = named === "term" ? argumentOf(token).split(/\s/)[0] : argumentOf(token);
  return {
    line: (token.map?.[0] ?? 0) + 1,
    kind: named ? `${named} ${argument}` : `${token.type} ${token.tag}`,
    parts: deep ? partsOf(block) : "",
  };
}

export function checkSameShape(shape: BlockShape[], model: BlockShape[]): void {
  for (let i = 0; i < Math.max(shape.length, model.length); i++) {
    const [own, other] = [shape[i], model[i]];
    const where = `block ${i + 1}${own ? `, at line ${own.line},` : ""}`;
    if (own?.kind !== other?.kind)
      throw new Error(`${where} is not of the same kind in every language`);
    if (own?.parts !== other?.parts) {
      throw new Error(`${where} does not have the same parts, facts and links in every language`);
    }
  }
}
