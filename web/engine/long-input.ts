/** Input that would hold the caller's thread too long if it were converted in one go. */

export type Piece = Uint8Array<ArrayBuffer> | Float64Array<ArrayBuffer>;

/** Numbers or letters that are copied within the call itself. Any plain list of N numbers is. */
export const mostAtOnce = 2 ** 21;
export const pieceLength = 2 ** 17;

/** It may refer to the caller's own value, which it reads each time that it is sent. */
export class LongInput {
  constructor(
    /** At least one. */
    readonly pieces: () => Iterable<Piece>,
    /** Throws if the input is past a limit. It keeps nothing, and each step is short. */
    readonly check: () => Iterable<void> = () => [],
  ) {}
}

/** `piece(from, to)` for each stretch of so many entries. */
export function* stretches<Value>(
  length: number,
  piece: (from: number, to: number) => Value,
  step = pieceLength,
): Generator<Value> {
  for (let from = 0; from === 0 || from < length; from += step)
    yield piece(from, Math.min(from + step, length));
}

export function joined(pieces: readonly Piece[]): Piece {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const whole =
    pieces[0] instanceof Float64Array ? new Float64Array(length) : new Uint8Array(length);
  let place = 0;
  for (const piece of pieces) {
    whole.set(piece, place);
    place += piece.length;
  }
  return whole;
}
