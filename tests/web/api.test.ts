import { expect, describe as group, test } from "vitest";
import {
  analyse,
  compare,
  describe,
  hasMatrices,
  KrylovError,
  publicMatrix,
  sample,
  solve,
} from "./support.ts";

const cg = { name: "cg" };
const example = { problem: { name: "spd2x2" }, method: cg };
const file = "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 2\n2 1 -1\n2 2 2\n";

test("solve gives the whole run", async () => {
  const run = await solve(example, { diagnostics: true });
  expect(run).toMatchObject({
    status: "converged",
    reason: "tolerance-met",
    iterations: 2,
    products: 2,
  });
  expect(run.x).toBeInstanceOf(Float64Array);
  expect(run.x[0]).toBeCloseTo(2 / 3, 15);
  expect(run.residuals).toEqual([1, 0.5, 0]);
  expect(run.productCounts).toEqual([0, 1, 2]);
  expect(run.errors[1]).toBeCloseTo(0.5, 15);
});

test("an experiment of format version 1 runs", async () => {
  const run = await solve(JSON.parse(sample("experiment-v1.json")));
  expect(run.status).toBe("converged");
  expect(run.options).toEqual({ s: 4, seed: 1, kappa: 0.7, shadow: "random" });
});

test("compare runs each method", async () => {
  const [gmresRun, cgRun] = await compare({
    problem: { name: "cdr3d" },
    methods: [{ name: "gmres" }, cg],
    maxIterations: 200,
  });
  expect(gmresRun.iterations).toBe(123);
  expect(cgRun.warnings[0]).toMatchObject({
    code: "needs-symmetric",
    message: expect.stringContaining("CG is"),
  });
});

test("a matrix may be text, bytes or rows", async () => {
  const bytes = new TextEncoder().encode(file);
  const inLargerBuffer = Buffer.concat([Buffer.from("xx"), bytes]).subarray(2);
  for (const matrix of [
    file,
    bytes,
    bytes.buffer,
    inLargerBuffer,
    [
      [2, -1],
      [-1, 2],
    ],
  ]) {
    expect(await describe({ matrix })).toMatchObject({
      rows: 2,
      nonzeros: 4,
      symmetric: true,
      rhsNorm: Math.SQRT2,
    });
  }
  const upper = await solve({
    problem: {
      matrix: [
        [1, 2],
        [0, 1],
      ],
      rhs: [
        [2, 1],
        [1, 0],
      ],
    },
    method: { name: "gmres" },
  });
  expect([...upper.x].map((entry) => Math.round(entry) + 0)).toEqual([0, 1, 1, 0]);
});

test.each([
  [undefined, "missing-field"],
  [[], "not-an-object"],
  [{ problem: example.problem }, "missing-field"],
  [{ ...example, method: "cg" }, "not-an-object"],
  [{ ...example, tol: 1 }, "unknown-field"],
  [{ ...example, version: 2 }, "newer-version"],
  [{ ...example, methods: [cg] }, "method-count"],
  [{ problem: example.problem, methods: [cg, cg] }, "one-method-only"],
  [{ ...example, method: { name: "nope" } }, "unknown-method"],
  [{ ...example, method: { name: "idrs", s: {} } }, "bad-option"],
  [{ ...example, method: { name: "idrs", s: true } }, "not-a-number"],
  [{ ...example, method: { name: "gmres", flexible: "yes" } }, "not-a-flag"],
  [{ ...example, precision: "half" }, "not-a-choice"],
  [{ problem: { name: "fit" }, method: cg }, "not-square"],
  [{ ...example, method: { name: "idrs", s: 0 } }, "out-of-range"],
  [{ ...example, tolerance: "1e-8" }, "not-a-number"],
  [{ ...example, x0: ["1", "2"] }, "not-a-list"],
  [{ ...example, x0: [1] }, "wrong-length"],
  [{ problem: { matrix: 7 }, method: cg }, "not-a-matrix"],
  [{ problem: { matrix: [] }, method: cg }, "empty-input"],
  [{ problem: { matrix: [[1, 2], [3]] }, method: cg }, "ragged-rows"],
  [{ problem: { matrix: [[Number.NaN]] }, method: cg }, "not-finite"],
  [{ problem: { matrix: file, rhs: [1, 2, 3] }, method: cg }, "wrong-length"],
  [{ problem: { matrix: new Uint8Array(101 * 2 ** 20) }, method: cg }, "file-too-large"],
])(
  "bad input %# is refused in both languages, and the engine goes on",
  async (experiment, code) => {
    const refusals = await Promise.all(
      ["en", "es"].map((language) => solve(experiment, { language }).catch((error) => error)),
    );
    for (const error of refusals) {
      expect(error).toBeInstanceOf(KrylovError);
      expect(error.code).toBe(code);
      expect(error.message).not.toMatch(/[{}]|undefined/);
    }
    expect(refusals[0].message).not.toBe(refusals[1].message);
    expect((await solve(example)).status).toBe("converged");
  },
);

test("an error in a file names the input, the line and the cause", async () => {
  await expect(
    describe({ matrix: file.replace("2 1 -1", "2 1 x") }, { language: "es-MX" }),
  ).rejects.toThrow("No se puede leer la matriz, en la línea 4. «x» no es un número finito.");
});

test("a complex x has its parts interleaved, and can be given back as x0", async () => {
  const matrix = "%%MatrixMarket matrix array complex general\n2 2\n0 2\n0 0\n0 0\n4 0\n";
  const experiment = { problem: { matrix, rhs: [1, 1] }, method: { name: "gmres" } };
  const run = await solve(experiment);
  expect(run.complex).toBe(true);
  expect([...run.x]).toEqual([0, -0.5, 0.25, 0].map((part) => expect.closeTo(part, 14)));
  expect((await solve({ ...experiment, x0: run.x })).iterations).toBe(0);
  expect(await describe({ matrix })).toMatchObject({
    complex: true,
    symmetric: true,
    hermitian: false,
  });
});

test("single precision opens a gap that double does not", async () => {
  const experiment = { problem: { name: "poisson2d" }, method: cg };
  expect((await solve(experiment)).status).toBe("converged");
  expect((await solve({ ...experiment, precision: "single" })).reason).toBe("residual-gap");
});

test("a built-in problem takes other right-hand sides, and a process gives its matrices", async () => {
  const problem = { name: "poisson1d", size: 5, rhs: [1, 0, 0, 0, 0] };
  const { outputs, reason } = await solve({ problem, method: { name: "lanczos", steps: 2 } });
  expect(reason).toBe("steps-done");
  expect(outputs.H).toEqual({
    rows: 3,
    columns: 2,
    complex: false,
    entries: Float64Array.of(2, 1, 0, 1, 2, 1),
  });
});

test("analyse gives a view at an iteration, and refuses one that does not apply", async () => {
  expect(await analyse(example, "spectrum", { iteration: 1 })).toMatchObject({
    eigenvalues: [expect.closeTo(1, 14), expect.closeTo(3, 14)],
    ritz: [2],
    harmonic: [expect.closeTo(2.5, 14)],
  });
  expect((await analyse(example, "matrix")).condition).toEqual({
    value: expect.closeTo(3, 13),
    kind: "exact",
  });
  await expect(analyse(example, "spaces")).rejects.toMatchObject({ code: "no-such-view" });
  await expect(analyse(example, "spectrum", { iteration: -1 })).rejects.toMatchObject({
    code: "out-of-range",
  });
  await expect(analyse(example, "spectrum", { column: 1 })).rejects.toMatchObject({
    code: "out-of-range",
  });
});

test("thousands of refusals leave the engine sound", async () => {
  for (let i = 0; i < 5000; i++) await describe({ matrix: `${file}1 1 1` }).catch(() => {});
  expect((await solve(example)).residuals).toEqual([1, 0.5, 0]);
});

test("a long solve reports progress and can be cancelled", async () => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = (progress) => seen.push(progress) === 2 && controller.abort();
  const long = { problem: { name: "poisson1d", size: 200_000 }, method: cg };
  await expect(solve(long, { signal: controller.signal, onProgress })).rejects.toMatchObject({
    code: "cancelled",
  });
  expect(seen[1].iterations).toBeGreaterThan(seen[0].iterations);
  expect((await solve(example)).status).toBe("converged");
});

group.skipIf(!hasMatrices)("public matrices", () => {
  test("GMRES solves add20 in 284 iterations", async () => {
    const problem = { matrix: publicMatrix("add20.mtx"), rhs: publicMatrix("add20_b.mtx") };
    expect(await describe(problem)).toMatchObject({
      rows: 2395,
      nonzeros: 13151,
      symmetric: false,
    });
    expect(await solve({ problem, method: { name: "gmres" } })).toMatchObject({
      status: "converged",
      iterations: 284,
    });
  });
});
