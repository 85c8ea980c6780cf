/** Unpacks what the build has packed with LZMA, which no browser does by itself. */

const [bits, shift, top] = [11, 5, 2 ** 24];

/** Where the probabilities of each decision start. */
const isMatch = 0;
const isRepeat = 192;
const repeatChoices = 204;
const isLongRepeat = 240;
const distanceSlots = 432;
const distanceBits = 687;
const alignedBits = 802;
const matchLengths = 818;
const repeatLengths = 1332;
const literals = 1846;

class RangeDecoder {
  private range = 0xffffffff;
  private code: number;
  private next = 18;
  private readonly odds: Uint16Array;

  constructor(
    private readonly packed: Uint8Array,
    contexts: number,
  ) {
    this.code = new DataView(packed.buffer, packed.byteOffset).getUint32(14);
    this.odds = new Uint16Array(literals + 0x300 * contexts).fill(1 << (bits - 1));
  }

  bit(place: number): number {
    const odds = this.odds[place] as number;
    const bound = (this.range >>> bits) * odds;
    const one = this.code >= bound;
    this.range = one ? this.range - bound : bound;
    if (one) this.code -= bound;
    this.odds[place] = one ? odds - (odds >> shift) : odds + (((1 << bits) - odds) >> shift);
    this.refill();
    return one ? 1 : 0;
  }

  /** Highest bit first. */
  tree(place: number, depth: number): number {
    let node = 1;
    for (let i = 0; i < depth; i++) node = 2 * node + this.bit(place + node);
    return node - (1 << depth);
  }

  reversedTree(place: number, depth: number): number {
    let value = 0;
    for (let i = 0, node = 1; i < depth; i++) {
      const bit = this.bit(place + node);
      node = 2 * node + bit;
      value |= bit << i;
    }
    return value;
  }

  /** Of bits that are as likely to be either. */
  direct(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) {
      this.range >>>= 1;
      const bit = this.code >= this.range ? 1 : 0;
      this.code -= bit * this.range;
      value = 2 * value + bit;
      this.refill();
    }
    return value;
  }

  /** Less the shortest, which is 2. */
  length(place: number, phase: number): number {
    if (!this.bit(place)) return this.tree(place + 2 + 8 * phase, 3);
    return this.bit(place + 1)
      ? 16 + this.tree(place + 258, 8)
      : 8 + this.tree(place + 130 + 8 * phase, 3);
  }

  distance(length: number): number {
    const slot = this.tree(distanceSlots + 64 * Math.min(length, 3), 6);
    if (slot < 4) return slot;
    const rest = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << rest;
    if (slot < 14) return base + this.reversedTree(distanceBits + base - slot, rest);
    return base + 16 * this.direct(rest - 4) + this.reversedTree(alignedBits, 4);
  }

  /** After a match, the byte that would have continued it guides the bits until one differs. */
  literal(place: number, guide: number | undefined): number {
    let node = 1;
    for (let i = 7; guide !== undefined && i >= 0; i--) {
      const expected = (guide >> i) & 1;
      const bit = this.bit(place + 0x100 * (1 + expected) + node);
      node = 2 * node + bit;
      if (bit !== expected) break;
    }
    while (node < 0x100) node = 2 * node + this.bit(place + node);
    return node - 0x100;
  }

  private refill(): void {
    if (this.range >= top) return;
    this.range *= 256;
    this.code = this.code * 256 + (this.packed[this.next++] ?? 0);
  }
}

/** The .lzma format, with its length in the header. */
export function unpackLzma(packed: Uint8Array): Uint8Array<ArrayBuffer> {
  const header = new DataView(packed.buffer, packed.byteOffset);
  const settings = header.getUint8(0);
  const context = settings % 9;
  const placeMask = (1 << (Math.floor(settings / 9) % 5)) - 1;
  const phaseMask = (1 << Math.floor(settings / 45)) - 1;
  const coder = new RangeDecoder(packed, (placeMask + 1) << context);
  const plain = new Uint8Array(header.getUint32(5, true));
  const recent = new Int32Array(4);
  // Below 7, the last thing read was a literal.
  let state = 0;
  for (let at = 0; at < plain.length; ) {
    const phase = at & phaseMask;
    if (!coder.bit(isMatch + 16 * state + phase)) {
      const table =
        ((at & placeMask) << context) + ((at > 0 ? (plain[at - 1] as number) : 0) >> (8 - context));
      plain[at] = coder.literal(
        literals + 0x300 * table,
        state < 7 ? undefined : plain[at - 1 - (recent[0] as number)],
      );
      at++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let rank = 3;
    let length = 1;
    let distance: number;
    if (coder.bit(isRepeat + state)) {
      rank = 0;
      while (rank < 3 && coder.bit(repeatChoices + 12 * rank + state)) rank++;
      const long = rank > 0 || coder.bit(isLongRepeat + 16 * state + phase);
      if (long) length = 2 + coder.length(repeatLengths, phase);
      distance = recent[rank] as number;
      state = state >= 7 ? 11 : long ? 8 : 9;
    } else {
      length = 2 + coder.length(matchLengths, phase);
      distance = coder.distance(length - 2);
      state = state >= 7 ? 10 : 7;
    }
    for (; rank > 0; rank--) recent[rank] = recent[rank - 1] as number;
    recent[0] = distance;
    for (const end = at + length; at < end; at++) plain[at] = plain[at - 1 - distance] as number;
  }
  return plain;
}
