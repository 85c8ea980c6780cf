/** How the long inputs of a call travel: apart from it, in pieces, with pauses between them. */

import { isRecord } from "./fields.ts";
import { joined, LongInput, type Piece, pieceLength, stretches } from "./long-input.ts";
import { listFrom, longList } from "./numbers.ts";

/** The names of the fields that lead to an input. */
export type Path = readonly string[];

export interface Parcel {
  path: Path;
  input: LongInput;
}

function longInputIn(value: unknown, name = ""): LongInput | undefined {
  if (value instanceof LongInput) return value;
  const isBytes = name === "bytes" && ArrayBuffer.isView(value);
  if (!isBytes) {
    const isList = (Array.isArray(value) && name !== "readAs") || ArrayBuffer.isView(value);
    const list = isList ? listFrom(value, name) : [];
    return list.length > pieceLength ? longList(list, name) : undefined;
  }
  // A message would take along the whole buffer of a view.
  if (value.buffer.byteLength <= 8 * pieceLength) return undefined;
  const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return new LongInput(() =>
    stretches(bytes.length, (from, to) => bytes.slice(from, to), 8 * pieceLength),
  );
}

/** The call without its long inputs, and those. */
export function split<Call>(call: Call): { rest: Call; parcels: Parcel[] } {
  const parcels: Parcel[] = [];
  const without = (value: unknown, path: Path): unknown => {
    const input = longInputIn(value, path.at(-1));
    if (input) {
      parcels.push({ path, input });
      return null;
    }
    if (!isRecord(value) || ArrayBuffer.isView(value)) return value;
    const copy = { ...value };
    for (const [key, field] of Object.entries(value)) {
      if (typeof field === "object") copy[key] = without(field, [...path, key]);
    }
    return copy;
  };
  return { rest: without(call, []) as Call, parcels };
}

/** Short steps, of which some give a piece. None does until all the limits have been checked. */
export function* stepsOf(
  parcels: readonly Parcel[],
): Generator<{ path: Path; piece: Piece } | undefined> {
  for (const { input } of parcels) for (const _ of input.check()) yield;
  for (const { path, input } of parcels) for (const piece of input.pieces()) yield { path, piece };
}

/** The pieces that have come for one call. */
export class Delivery {
  private readonly inputs = new Map<string, { path: Path; pieces: Piece[] }>();

  add(path: Path, piece: Piece): this {
    const input = this.inputs.get(path.join()) ?? { path, pieces: [] };
    input.pieces.push(piece);
    this.inputs.set(path.join(), input);
    return this;
  }

  putInto(call: object): void {
    type Owner = Record<string, unknown>;
    for (const { path, pieces } of this.inputs.values()) {
      const owner = path.slice(0, -1).reduce((outer, key) => outer[key] as Owner, call as Owner);
      owner[path.at(-1) ?? ""] = joined(pieces.splice(0));
    }
  }
}

/** The request with its long inputs read, for a caller that uses the core directly. */
export function readAtOnce<Request extends object>(request: Request): Request {
  const { rest, parcels } = split(request);
  const delivery = new Delivery();
  for (const step of stepsOf(parcels)) if (step) delivery.add(step.path, step.piece);
  delivery.putInto(rest);
  return rest;
}

/** The large buffers of a message, which are handed over rather than copied. */
export function largeBuffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.byteLength >= pieceLength) found.add(value.buffer as ArrayBuffer);
  } else if (typeof value === "object" && value !== null) {
    if (Array.isArray(value) && typeof value[0] === "number") return found;
    for (const field of Object.values(value)) largeBuffersIn(field, found);
  }
  return found;
}
