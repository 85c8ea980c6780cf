/** From the text, base64 or cells that a caller gives to the bytes of a file. */

import { fromBase64 } from "./base64.ts";
import { refusal } from "./error.ts";
import { checkFileSize, checkOrder, mostEntries, mostFileBytes, tooManyEntries } from "./limits.ts";
import { joined, LongInput, mostAtOnce, stretches } from "./long-input.ts";

type Bytes = Uint8Array<ArrayBuffer>;
export type Content = Uint8Array | LongInput;

const encoded = (text: string): Bytes => new TextEncoder().encode(text);
const whole = (pieces: Iterable<Bytes>): Bytes => joined([...pieces]) as Bytes;

/** Makes the pieces and drops them, only to learn their size. */
function* checkBytes(pieces: Iterable<Bytes>, name: string): Generator<void> {
  let size = 0;
  for (const { length } of pieces) {
    size += length;
    yield checkFileSize(size, name);
  }
}

export function contentOfText(text: string, name: string): Content {
  checkFileSize(text.length, name);
  if (text.length <= mostAtOnce) return encoded(text);
  // The two halves of a surrogate pair stay together.
  const cut = (at: number): number => ((text.charCodeAt(at) & 0xfc00) === 0xdc00 ? at - 1 : at);
  const pieces = (): Iterable<Bytes> =>
    stretches(text.length, (from, to) => encoded(text.slice(from && cut(from), cut(to))));
  const mayBeTooLarge = 3 * text.length > mostFileBytes;
  return new LongInput(pieces, () => (mayBeTooLarge ? checkBytes(pieces(), name) : []));
}

export function contentOfBase64(text: string, name: string): Content {
  const decoded = (letters: string): Bytes => {
    try {
      return fromBase64(letters);
    } catch {
      throw refusal("not-a-matrix", { name });
    }
  };
  if (text.length <= mostAtOnce / 4) return decoded(text);
  const withoutSpace = (from: number, to: number): string =>
    text.slice(from, to).replace(/[\t\n\f\r ]/g, "");
  function* pieces(): Generator<Bytes> {
    let rest = "";
    for (const stretch of stretches(text.length, withoutSpace)) {
      const letters = rest + stretch;
      const end = letters.length - (letters.length % 4);
      rest = letters.slice(end);
      yield decoded(letters.slice(0, end));
    }
    yield decoded(rest);
  }
  function* check(): Generator<void> {
    if (0.75 * text.length <= mostFileBytes) return;
    let count = 0;
    for (const letters of stretches(text.length, withoutSpace)) {
      count += letters.length - (letters.endsWith("==") ? 2 : letters.endsWith("=") ? 1 : 0);
      yield checkFileSize(Math.floor(0.75 * count), name);
    }
  }
  return new LongInput(pieces, check);
}

const cellsInPiece = 2 ** 14;

/** The cells in short runs, each with whether it goes on a row that has begun. */
function* runsOf(rows: unknown[][], name: string): Generator<[string[], boolean]> {
  for (const row of rows) {
    yield* stretches(
      row.length,
      (from, to): [string[], boolean] => {
        const cells = row.slice(from, to);
        if (cells.every((cell) => typeof cell === "string")) return [cells, from > 0];
        throw refusal("not-a-matrix", { name });
      },
      cellsInPiece,
    );
  }
}

/** LaTeX is the one form in which a cell can hold anything, and a line is a row. */
function* latexOf(rows: unknown[][], name: string): Generator<Bytes> {
  const cell = (text: string): string => text.replace(/[\\&%#{}\r\n]/g, "?").trim() || "0";
  let [text, newRow] = ["\\begin{matrix}", ""];
  for (const [cells, goesOn] of runsOf(rows, name)) {
    text += (goesOn ? "&" : newRow) + cells.map(cell).join("&");
    newRow = "\\\\\n";
    if (text.length < cellsInPiece) continue;
    yield encoded(text);
    text = "";
  }
  yield encoded(`${text}\\end{matrix}`);
}

export function contentOfCells(given: unknown[], name: string): Content {
  checkOrder(given.length);
  let [count, letters] = [0, 0];
  for (const row of given) {
    if (!Array.isArray(row)) throw refusal("not-a-matrix", { name });
    checkOrder(row.length);
    count += row.length + 1;
    if (count <= cellsInPiece) for (const cell of row) letters += cell?.length ?? 0;
  }
  const rows = given as unknown[][];
  if (count <= cellsInPiece && letters <= mostAtOnce) return whole(latexOf(rows, name));
  // Each takes a letter and a separator at least.
  checkFileSize(2 * count, name);
  function* check(): Generator<void> {
    let [size, nonzeros] = [0, 0];
    for (const [cells] of runsOf(rows, name)) {
      for (const cell of cells) {
        size += cell.length + 1;
        if (count > mostEntries && Number(cell)) nonzeros++;
      }
      yield checkFileSize(size, name);
    }
    if (nonzeros > mostEntries) throw tooManyEntries(nonzeros);
  }
  return new LongInput(() => latexOf(rows, name), check);
}
