import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inProject } from "../../web/site/project/paths.ts";
import { denseMarket, sparseMarket } from "../../web/workbench/exports/market.ts";
import { describe, hasMatrices, inspect, publicMatrix, solve } from "./support.ts";

const seed = (name) => readFileSync(inProject("tests/fuzz/seeds", name));
const refusalOf = (problem, language = "en") =>
  inspect(problem, { language }).catch((error) => error);

test.each(["coordinate.mtx", "small.rua", "labelled.csv", "archive.tar"])(
  "%s reads the same when it is compressed, once or twice",
  async (name) => {
    const plain = await inspect({ matrix: seed(name) });
    expect(plain.description.nonzeros).toBeGreaterThan(2);
    expect(await inspect({ matrix: gzipSync(seed(name)) })).toEqual(plain);
    expect(await inspect({ matrix: gzipSync(gzipSync(seed(name))) })).toEqual(plain);
  },
);

test("a compressed file that is cut short, or altered, is refused", async () => {
  const packed = gzipSync(seed("coordinate.mtx"));
  const altered = Buffer.from(packed);
  altered[altered.length - 6] ^= 1;
  for (const matrix of [packed.subarray(0, -12), altered])
    expect((await refusalOf({ matrix })).code).toBe("bad-archive");
});

test("the limit on a file holds after decompression too", async () => {
  const matrix = gzipSync(Buffer.alloc(101 * 2 ** 20, " "), { level: 1 });
  expect(await refusalOf({ matrix })).toMatchObject({
    code: "file-too-large",
    details: { most: 100 },
  });
});

test("text with two readings names both, and readAs chooses", async () => {
  const text = "1,1,4\n2,2,5\n3,3,6\n1,2,7";
  const { code, details } = await refusalOf({ matrix: text });
  expect([code, details.first, details.second]).toEqual(["ambiguous", "coordinates", "table"]);
  expect((await describe({ matrix: { text, readAs: ["coordinates"] } })).nonzeros).toBe(4);
  expect((await describe({ matrix: { text, readAs: ["table"] } })).nonzeros).toBe(12);
});

test("an error names the input and the line, in the reader's language", async () => {
  const { message } = await refusalOf({ matrix: "[2 -1; -1 2]", rhs: "1\nNaN" }, "es");
  expect(message).toMatch(/segundo miembro.*línea 2.*NaN/);
});

test("a right-hand side in the matrix's file is used, unless another is given", async () => {
  const matrix = seed("small.rua");
  expect((await describe({ matrix })).rhsNorm).toBeCloseTo(Math.sqrt(5), 14);
  expect((await describe({ matrix, rhs: { name: "ones" } })).rhsNorm).toBeCloseTo(Math.SQRT2, 14);
});

test("random columns follow their seed", async () => {
  const x = async (seed) => {
    const problem = { matrix: "[1 0; 0 1]", rhs: { name: "random", seed, columns: 3 } };
    return (await solve({ problem, method: { name: "cg" } })).x;
  };
  expect(await x(1)).toHaveLength(6);
  expect(await x(1)).toEqual(await x(1));
  expect(await x(1)).not.toEqual(await x(2));
});

test("exported Matrix Market files read back to the same numbers", async () => {
  const number = fc.double({ min: 1e-100, max: 1e100, noNaN: true });
  const property = fc.asyncProperty(
    fc.array(number, { minLength: 6, maxLength: 6 }),
    fc.boolean(),
    async (numbers, complex) => {
      const values = Float64Array.from(complex ? numbers : numbers.slice(0, 3));
      const entry = (i) => (complex ? [values[2 * i], values[2 * i + 1]] : values[i]);

      const sparse = sparseMarket({
        rows: 3,
        columns: 2,
        complex,
        starts: [0, 1, 1, 3],
        indices: [1, 0, 1],
        values,
      });
      const dense = denseMarket({ rows: 1, columns: 3, complex, entries: values });
      const read = async (pieces) => (await inspect({ matrix: [...pieces].join("") })).entries;
      expect(await read(sparse)).toEqual([
        [0, entry(0)],
        [0, 0],
        [entry(1), entry(2)],
      ]);
      expect(await read(dense)).toEqual([[entry(0), entry(1), entry(2)]]);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 40 });
});

test.skipIf(!hasMatrices)("the API reads every public file as its README lists it", async () => {
  const rows = String(publicMatrix("README.md"))
    .split("\n")
    .map((line) => line.split("|").map((cell) => cell.trim()))
    .filter((cells) => /^\d+x\d+$/.test(cells[3]));
  expect(rows.length).toBeGreaterThan(30);
  for (const [, file, , size, entries, norm] of rows) {
    const read = await describe({ matrix: gzipSync(publicMatrix(file)) });
    expect([file, `${read.rows}x${read.columns}`, read.nonzeros]).toEqual([
      file,
      size,
      Number(entries.split("/")[1]),
    ]);
    expect(read.frobeniusNorm / Number(norm)).toBeCloseTo(1, 8);
  }
});
