import { File } from "node:buffer";
import { expect, test } from "vitest";
import { Engine } from "../../web/engine/client.ts";
import { mostEntries, mostFileBytes, mostUnknowns } from "../../web/engine/limits.ts";
import { mostAtOnce, pieceLength } from "../../web/engine/long-input.ts";
import { readAtOnce } from "../../web/engine/parcels.ts";
import { onlyRequest, problemFrom } from "../../web/engine/request.ts";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";
import { withFiles } from "../../web/workbench/state/files.ts";
import { describe, solve } from "./support.ts";

const filled = (length, value) => new Array(length).fill(value);
/** One row many times over, which takes no memory to speak of. */
const square = (order, value) => filled(order, filled(order, value));
const withProblem = (problem, more = {}) => ({ problem, method: { name: "bicg" }, ...more });
const withMatrix = (matrix) => withProblem({ matrix });
const small = { name: "spd2x2" };

/** Its service answers nothing, and only notes what reaches it. */
function deafEngine(hear = () => {}) {
  const heard = [];
  const send = ({ op }) => hear(heard.push(op));
  return { heard, engine: new Engine(async () => ({ send, close() {} })) };
}

const entries = (found, most = mostEntries) => ["too-many-entries", { found, most }];
const unknowns = ["too-many-unknowns", { found: mostUnknowns + 1, most: mostUnknowns }];
const file = (input) => ["file-too-large", { most: 100, input }];
const tooLong = () => new Float32Array(2 * mostEntries + 1);

test.each([
  ["rows of numbers", () => withMatrix(square(5000, 1)), entries(25e6)],
  ["typed rows", () => withMatrix([[1], ...filled(mostUnknowns, Float64Array.of(1))]), unknowns],
  ["a long row", () => withMatrix([new Array(mostUnknowns + 1)]), unknowns],
  ["zeros without end", () => withMatrix(square(20_000, 0)), entries(4e8)],
  ["a typed column", () => withMatrix(new Float64Array(mostUnknowns + 1)), unknowns],
  ["cells", () => withMatrix({ cells: square(4500, "1") }), entries(4500 ** 2)],
  ["empty cells", () => withMatrix({ cells: square(8000, "") }), file("matrix")],
  ["long cells", () => withMatrix({ cells: square(11, "1".repeat(1e6)) }), file("matrix")],
  ["text", () => withMatrix("1".repeat(mostFileBytes + 1)), file("matrix")],
  ["text of wide letters", () => withMatrix("−".repeat(35e6)), file("matrix")],
  ["base64", () => withMatrix({ base64: "MTEx".repeat(35e6) }), file("matrix")],
  ["bytes", () => withProblem({ ...small, rhs: new ArrayBuffer(mostFileBytes + 1) }), file("rhs")],
  ["right-hand sides", () => withProblem({ ...small, rhs: square(5000, 0) }), entries(25e6)],
  ["starts", () => withProblem(small, { x0: square(5000, 0) }), entries(25e6)],
  ["a plain start", () => withProblem(small, { x0: tooLong() }), entries(4e7 + 1, 4e7)],
  [
    "an option",
    () => ({ problem: small, method: { name: "bicg", shadow: tooLong() } }),
    entries(4e7 + 1, 4e7),
  ],
])("past the limits, nothing of %s reaches the engine", async (_, experiment, [code, details]) => {
  const { engine, heard } = deafEngine();
  const call = async () => engine.solve(onlyRequest(experiment()));
  await expect(call()).rejects.toMatchObject({ code, details });
  expect(heard.filter((op) => op !== "drop")).toEqual([]);
});

test("these limits are the core's own", async () => {
  const core = await loadCompiledCore();
  const most = (bytes) => core.describe({ matrix: { bytes, readAs: [] } }).error.details.most;
  const claiming = (sizes) =>
    most(Buffer.from(`%%MatrixMarket matrix coordinate real general\n${sizes}\n`));
  expect(claiming("3000000 3000000 1")).toBe(mostUnknowns);
  expect(claiming("9000 9000 30000000")).toBe(mostEntries);
  expect(most(new Uint8Array(mostFileBytes + 1)) * 2 ** 20).toBe(mostFileBytes);
});

test("the zeros of a list of rows do not count against the limit", async () => {
  const matrix = filled(4500, [1, ...filled(4499, 0)]);
  expect(await describe({ matrix })).toMatchObject({ rows: 4500, nonzeros: 4500 });
});

test("the workbench refuses an experiment file whose lists are past the limits", async () => {
  const text = JSON.stringify(withProblem({ ...small, rhs: filled(mostUnknowns + 1, 1) }));
  await expect(withFiles({}, [new File([text], "a.json")])).rejects.toMatchObject({
    code: "too-many-unknowns",
  });
});

test("a long input arrives as it was given, wherever its pieces are cut", () => {
  const read = (matrix) => readAtOnce(problemFrom({ matrix })).matrix;
  const text = `${"1".repeat(pieceLength - 1)}😀é${"2 ".repeat(mostAtOnce / 2)}`;
  const bytes = Buffer.from(text);
  const base64 = bytes.toString("base64").replace(/.{75}/g, "$&\r\n");
  for (const given of [text, { base64 }, bytes]) expect(bytes.equals(read(given).bytes)).toBe(true);

  const row = Array.from({ length: 20_000 }, (_, j) => String(j));
  expect(String(Buffer.from(read({ cells: [row, row] }).bytes))).toBe(
    `\\begin{matrix}${row.join("&")}\\\\\n${row.join("&")}\\end{matrix}`,
  );

  const rows = Array.from({ length: 1500 }, (_, i) =>
    Array.from({ length: 1501 }, (_, j) => 1501 * i + j),
  );
  const table = read(rows);
  expect(table.entries).toHaveLength(1500 * 1501);
  expect(table.entries.every((entry, place) => entry === place)).toBe(true);
  rows[1499][1500] = "1";
  expect(() => read(rows)).toThrow("not-a-list");
});

test("long vectors are copied within the call, and reach the core whole", async () => {
  const size = 2 * pieceLength + 1;
  const ramp = Array.from({ length: size }, (_, i) => i + 1);
  const rhs = Float64Array.from(ramp);
  const run = solve({
    problem: { name: "poisson1d", size, rhs },
    method: { name: "bicg", shadow: ramp },
    x0: ramp,
    maxIterations: 0,
  });
  rhs.fill(Number.NaN);
  const { x, options } = await run;
  expect(x.every((entry, i) => entry === i + 1)).toBe(true);
  expect(options.shadow.at(-1)).toBe(size);
});

test("a cancel is heard while an input is being sent", async () => {
  const stop = new AbortController();
  const { engine, heard } = deafEngine((count) => count === 1 && setImmediate(() => stop.abort()));
  const call = engine.describe(problemFrom({ matrix: square(4000, 1) }), stop);
  await expect(call).rejects.toMatchObject({ code: "cancelled" });
  expect(heard.at(-1)).toBe("drop");
  expect(heard).not.toContain("describe");
});
