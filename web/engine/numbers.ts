/** From a caller's lists and rows of numbers to the core's arrays. */

import type { Table } from "./core-types.ts";
import { refusal } from "./error.ts";
import {
  checkListLength,
  checkOrder,
  mostEntries,
  mostTableEntries,
  tooManyEntries,
} from "./limits.ts";
import { LongInput, mostAtOnce, pieceLength, stretches } from "./long-input.ts";

interface List extends ArrayLike<unknown> {
  slice(from?: number, to?: number): List;
}

export function listFrom(value: unknown, name: string): List {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value))
    return value as unknown as List;
  throw refusal("not-a-list", { name });
}

/** A stretch of the entries of rows of one length, counted row by row. */
function numbersIn(
  rows: readonly List[],
  name: string,
  from: number,
  to: number,
): Float64Array<ArrayBuffer> {
  const numbers = new Float64Array(to - from);
  const columns = rows[0]?.length ?? 0;
  for (let place = from; place < to; ) {
    const first = place % columns;
    const count = Math.min(columns - first, to - place);
    // Not the row itself: a loop that has seen several kinds of array may box all of its numbers.
    const part = rows[(place - first) / columns]?.slice(first, first + count) ?? [];
    for (let j = 0; j < count; j++) {
      const entry = part[j];
      if (typeof entry !== "number") throw refusal("not-a-list", { name });
      numbers[place - from + j] = entry;
    }
    place += count;
  }
  return numbers;
}

const piecesOf = (rows: readonly List[], name: string): Iterable<Float64Array<ArrayBuffer>> =>
  stretches(rows.length * (rows[0]?.length ?? 0), (from, to) => numbersIn(rows, name, from, to));

export const longList = (list: List, name: string): LongInput =>
  new LongInput(() => piecesOf([list], name));

/** The zeros of A do not count, so a large table may still be within the limit. */
function* checkNonzeros(rows: readonly List[], name: string): Generator<void> {
  let nonzeros = 0;
  for (const piece of piecesOf(rows, name)) {
    for (let i = 0; i < piece.length; i++) if (piece[i] !== 0) nonzeros++;
    yield;
  }
  if (nonzeros > mostEntries) throw tooManyEntries(nonzeros);
}

/** Where that is quick, it takes a copy, so that the caller may go on to change its own. */
function entriesOf(given: readonly List[], count: number, name: string): Float64Array | LongInput {
  if (count <= pieceLength) return numbersIn(given, name, 0, count);
  const quick = count <= mostAtOnce && given.length <= pieceLength;
  const rows = quick ? given.map((row) => row.slice()) : given;
  const mayBeTooMany = name === "matrix" && count > mostEntries;
  return new LongInput(
    () => piecesOf(rows, name),
    () => (mayBeTooMany ? checkNonzeros(rows, name) : []),
  );
}

export function numbersFrom(value: unknown, name: string): Float64Array | LongInput {
  const list = listFrom(value, name);
  checkListLength(list.length);
  return entriesOf([list], list.length, name);
}

/** The value of an option. A long one stays in the caller's form, and is checked as it is sent. */
export function optionListFrom(value: unknown, name: string): number[] {
  const list = listFrom(value, name);
  checkListLength(list.length);
  if (list.length <= pieceLength) return Array.from(numbersIn([list], name, 0, list.length));
  return (list.length <= mostAtOnce ? list.slice() : list) as number[];
}

export function columnFrom(value: unknown, name: string): Table {
  const rows = listFrom(value, name).length;
  checkOrder(rows);
  return { rows, columns: 1, entries: numbersFrom(value, name) };
}

export function tableFrom(given: unknown[], name: string): Table {
  checkOrder(given.length);
  const columns = listFrom(given[0], name).length;
  for (let i = 1; i < given.length; i++) {
    const found = listFrom(given[i], name).length;
    if (found !== columns)
      throw refusal("ragged-rows", { name, row: i + 1, expected: columns, found });
  }
  const rows = given as List[];
  const count = rows.length * columns;
  const isMatrix = name === "matrix";
  if (isMatrix) checkOrder(columns);
  if (count > (isMatrix ? mostTableEntries : mostEntries)) throw tooManyEntries(count);
  return { rows: rows.length, columns, entries: entriesOf(rows, count, name) };
}
