/** Matrix Market files, in pieces so that no one string has to hold a large matrix. */

import type { SparseRows } from "../../engine/inspection-types.ts";
import type { Description, Experiment, Output } from "../../engine/types.ts";

const linesInPiece = 50_000;

/** The shortest digits that read back to the same number. */
function entryAt(values: Float64Array, complex: boolean, place: number): string {
  return complex ? `${values[2 * place]} ${values[2 * place + 1]}` : String(values[place]);
}

function* pieces(count: number, line: (place: number) => string): Generator<string> {
  for (let start = 0; start < count; start += linesInPiece) {
    yield Array.from(
      { length: Math.min(linesInPiece, count - start) },
      (_, i) => `${line(start + i)}\n`,
    ).join("");
  }
}

export function* sparseMarket({
  rows,
  columns,
  complex,
  starts,
  indices,
  values,
}: SparseRows): Generator<string> {
  yield `%%MatrixMarket matrix coordinate ${complex ? "complex" : "real"} general\n${rows} ${columns} ${indices.length}\n`;
  let row = 0;
  yield* pieces(indices.length, (place) => {
    while ((starts[row] ?? 0) <= place) row++;
    return `${row} ${(indices[place] ?? 0) + 1} ${entryAt(values, complex, place)}`;
  });
}

export function* denseMarket({ rows, columns, complex, entries }: Output): Generator<string> {
  yield `%%MatrixMarket matrix array ${complex ? "complex" : "real"} general\n${rows} ${columns}\n`;
  yield* pieces(rows * columns, (place) => entryAt(entries, complex, place));
}

/** A start that is a list of numbers, as a file that the page can show and keep. */
export function startAsInput(
  x0: Experiment["x0"],
  { columns: rows, rhsColumns: columns, complex }: Description,
): Experiment["x0"] {
  if (!Array.isArray(x0)) return x0;
  const entries = Float64Array.from(x0);
  return { file: "x0.mtx", text: [...denseMarket({ rows, columns, complex, entries })].join("") };
}
