/** From the ways to give a matrix, a right-hand side or a start to what the core takes. */

import type { CoreColumns, CoreFile, CoreMatrix } from "./core-types.ts";
import { refusal } from "./error.ts";
import { choiceFrom, type Fields, fieldsOf, isRecord, refuseExtra } from "./fields.ts";
import { type Content, contentOfBase64, contentOfCells, contentOfText } from "./file-content.ts";
import { checkFileSize, isPastLimit } from "./limits.ts";
import type { LongInput } from "./long-input.ts";
import { columnFrom, numbersFrom, tableFrom } from "./numbers.ts";
import { split } from "./parcels.ts";

/** By tag, because `instanceof` fails for values made in another frame. */
export function bytesIn(value: unknown): Uint8Array | undefined {
  const tag = Object.prototype.toString.call(value);
  if (tag === "[object ArrayBuffer]") return new Uint8Array(value as ArrayBuffer);
  return tag === "[object Uint8Array]" ? (value as Uint8Array) : undefined;
}

export const isWordList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((entry) => typeof entry === "string");

function contentOf({ text, bytes, base64, cells }: Fields, name: string): Content | undefined {
  if (typeof text === "string") return contentOfText(text, name);
  if (typeof base64 === "string") return contentOfBase64(base64, name);
  if (Array.isArray(cells)) return contentOfCells(cells, name);
  const content = bytesIn(bytes);
  checkFileSize(content?.length ?? 0, name);
  return content;
}

function fileFrom(value: unknown, name: string): CoreFile {
  const { text, bytes, base64, cells, file: _file, readAs = [], ...extra } = fieldsOf(value, name);
  const given = [text, bytes, base64, cells].filter((content) => content !== undefined);
  const content = given.length === 1 && contentOf({ text, bytes, base64, cells }, name);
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
  return columnFrom(value, name);
}

/** Columns may also be generated, by name. */
export function columnsFrom(value: unknown, name: string): CoreColumns {
  return isRecord(value) && "name" in value ? choiceFrom(value, name) : matrixFrom(value, name);
}

/** A plain list holds all the columns, one after another. */
export function startFrom(value: unknown): Float64Array | LongInput | CoreColumns {
  const isList = ArrayBuffer.isView(value) || (Array.isArray(value) && !Array.isArray(value[0]));
  return isList || typeof value === "number" ? numbersFrom(value, "x0") : columnsFrom(value, "x0");
}

/** For an input that is about to be kept in another form. Its other faults are left for later. */
export function refusePastLimits(value: unknown, name: "matrix" | "rhs" | "x0"): void {
  try {
    const { parcels } = split(name === "x0" ? startFrom(value) : columnsFrom(value, name));
    for (const { input } of parcels) Array.from(input.check());
  } catch (error) {
    if (isPastLimit(error)) throw error;
  }
}
