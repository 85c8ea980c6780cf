/** Reads the residual norms that a student pastes. */

import type { Engine } from "../../engine/client.ts";
import { KrylovError, toCoded } from "../../engine/error.ts";
import type { Coded } from "../../engine/types.ts";
import { lastNumbersIn } from "./check-numbers.ts";

const mostCharacters = 2e6;

export class OwnNumbers {
  numbers: number[] = [];
  error: Coded | undefined;
  private text = "";

  constructor(
    private readonly engine: Engine,
    private readonly changed: () => void,
  ) {}

  async follow(text = ""): Promise<void> {
    if (text === this.text) return;
    this.text = text;
    const outcome = await this.read(text).then(
      (numbers) => ({ numbers, error: undefined }),
      (error) => ({ numbers: [], error: toCoded(error) }),
    );
    if (text !== this.text) return;
    Object.assign(this, outcome);
    this.changed();
  }

  private async read(text: string): Promise<number[]> {
    if (!/\S/.test(text)) return [];
    if (text.length > mostCharacters)
      throw new KrylovError({ code: "file-too-large", details: { most: 2, input: "numbers" } });
    const bytes = new TextEncoder().encode(text.replace(/np\.float\d+\(([^)]*)\)/g, "$1"));
    const hasWords = (line: string): boolean =>
      /\d/.test(line) && /[a-z:=]/i.test(line.replace(/[\d.][ed][+-]?\d/gi, ""));
    const isLog = text.split("\n", 12).filter(hasWords).length > 1;
    if (isLog && !text.includes("[")) return lastNumbersIn(text);
    const { rows, columns, complex, entries } = await this.engine.list({ bytes, readAs: [] });
    if (complex || (rows > 1 && columns > 1))
      throw new KrylovError({ code: "not-one-list", details: { rows, columns, input: "numbers" } });
    return [...entries];
  }
}
