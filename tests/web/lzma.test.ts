import fc from "fast-check";
import { compress } from "lzma1";
import { expect, test } from "vitest";
import { unpackLzma } from "../../web/engine/lzma.ts";

test("what the library packs comes back whole, with matches near and far", () => {
  const pieces = fc.array(fc.uint8Array({ minLength: 1, maxLength: 300, size: "max" }), {
    minLength: 1,
  });
  const property = fc.property(
    pieces,
    fc.array(fc.nat(), { minLength: 1, maxLength: 80, size: "max" }),
    (pieces, picks) => {
      const plain = Buffer.concat(picks.map((pick) => pieces[pick % pieces.length]));
      expect(Buffer.from(unpackLzma(compress(plain, 1))).equals(plain)).toBe(true);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 40 });
});
