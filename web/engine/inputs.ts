/** From the ways to give a matrix, a right-hand side or a start to what the core takes. */

import { fromBase64 } from "./base64.ts";
import type { CoreColumns, CoreFile, CoreMatrix, Table } from "./core-types.ts";
import { refusal } from "./error.ts";
import { choiceFrom, type Fields, fieldsOf, isRecord, numbersFrom, refuseExtra } from "./fields.ts";

/** By tag, because `instanceof` fails for values made in another frame. */
export function bytesIn(value: unknown): Uint8Array | undefined {
  const tag = Object.prototype.toString.call(value);
  if (tag === "[object ArrayBuffer]") return new Uint8Array(value as ArrayBuffer);
  return tag === "[object Uint8Array]" ? (value as Uint8Array) : undefined;
}

export const isWordList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((entry) => typeof entry === "string");

function tableFrom(rows: unknown[], name: string): Table {
  const numbers = Array.from(rows, (row) => numbersFrom(row, name));
  const columns = numbers[0]?.length ?? 0;
  for (const [index, { length }] of numbers.entries()) {
    if (length === columns) continue;
    throw refusal("ragged-rows", { name, row: index + 1, expected: columns, found: length });
  }
  const entries = new Float64Array(rows.length * columns);
  for (const [index, row] of numbers.entries()) entries.set(row, index * columns);
  return { rows: rows.length, columns, entries };
}

/** LaTeX is the one form in which a cell can hold anything, and a line is a row. */
function textOfCells(cells: string[][]): string {
  const cell = (text: string): string => text.replace(/[\\&%#{}\r\n]/g, "?").trim() || "0";
  return `\\begin{matrix}${cells.map((row) => row.map(cell).join("&")).join("\\\\\n")}\\end{matrix}`;
}

function contentOf({ text, bytes, base64, cells }: Fields): Uint8Array | undefined {
  if (typeof text === "string") return new TextEncoder().encode(text);
  if (Array.isArray(cells) && cells.every(isWordList))
    return contentOf({ text: textOfCells(cells) });
  try {
    return typeof base64 === "string" ? fromBase64(base64) : bytesIn(bytes);
  } catch {
    return undefined;
  }
}

function fileFrom(value: unknown, name: string): CoreFile {
  const { text, bytes, base64, cells, file: _file, readAs = [], ...extra } = fieldsOf(value, name);
  const given = [text, bytes, base64, cells].filter((content) => content !== undefined);
  const content = given.length === 1 && contentOf({ text, bytes, base64, cells });
  if (!content) throw refusal("not-a-matrix", { name });
  refuseExtra(extra, name);
  if (!isWordList(readAs)) throw refusal("not-words", { name: "readAs" });
  return { bytes: content, readAs };
}

export function matrixFrom(value: unknown, name: string): CoreMatrix {
  if (typeof value === "string") return fileFrom({ text: value }, name);
  if (bytesIn(value)) return fileFrom({ bytes: value }, name);
  if (Array.isArray(value) && Array.isArray(value[0])) return tableFrom(value, name);
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    if (isRecord(value)) return fileFrom(value, name);
    throw refusal("not-a-matrix", { name });
  }
  const entries = numbersFrom(value, name);
  return { rows: entries.length, columns: 1, entries };
}

/** Columns may also be generated, by name. */
export function columnsFrom(value: unknown, name: string): CoreColumns {
  return isRecord(value) && "name" in value ? choiceFrom(value, name) : matrixFrom(value, name);
}

/** A plain list holds all the columns, one after another. */
export function startFrom(value: unknown): Float64Array | CoreColumns {
  const isList = ArrayBuffer.isView(value) || (Array.isArray(value) && !Array.isArray(value[0]));
  return isList || typeof value === "number" ? numbersFrom(value, "x0") : columnsFrom(value, "x0");
}
