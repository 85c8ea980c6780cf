import { expect, test } from "vitest";
import { sample, solve, sweep } from "./support.ts";

const saved = JSON.parse(sample("sweep-v1.json"));
const small = { problem: { name: "poisson2d", size: 5 }, method: { name: "cg" } };

test("each point is the median over the seeds, and says what repeats it", async () => {
  const [idr, gmres] = await sweep(saved);
  const { problem, tolerance } = saved;
  for (const { value, run, experiment, runs, converged, trueResidual } of idr.points) {
    const all = [];
    for (let seed = 1; seed <= 5; seed++) {
      all.push(await solve({ problem, tolerance, method: { name: "idrs", s: value, seed } }));
    }
    const median = (field) => all.map((each) => each[field]).sort((a, b) => a - b)[2];
    expect([run.products, trueResidual, runs, converged]).toEqual([
      median("products"),
      median("trueResidual"),
      5,
      5,
    ]);
    expect(await solve(experiment)).toEqual(run);
  }
  expect(gmres.varies).toBe(false);
  expect(gmres.points.map(({ value, run, runs }) => [value, run.products, runs])).toEqual([
    [2, 116, 1],
    [8, 116, 1],
  ]);
});

test("a run that fails early does not pass for a cheap one", async () => {
  const experiment = {
    problem: { name: "cdr3d" },
    method: { name: "idrs", s: 1 },
    tolerance: 1e-7,
    maxProducts: 800,
  };
  const [{ points }] = await sweep({
    ...experiment,
    sweep: { over: "method.kappa", values: [0], seeds: 9 },
  });
  expect(points[0].converged).toBeLessThan(5);
  expect(points[0].run.status).not.toBe("converged");
});

test("a sweep can change a whole choice, leave it out, and be timed", async () => {
  const over = { over: "preconditioner", values: [null, { name: "ic0" }] };
  const experiment = { ...small, problem: { name: "poisson2d" }, sweep: over };
  const [{ points }] = await sweep(experiment, { timed: true });
  expect(points.map(({ run }) => run.iterations)).toEqual([36, 20]);
  expect(points.every(({ milliseconds }) => Number.isFinite(milliseconds))).toBe(true);
  expect((await sweep(experiment))[0].points[0].milliseconds).toBeNull();
});

test.each([
  [undefined, "missing-field"],
  [{ over: "size", values: [1] }, "bad-path"],
  [{ over: "problem.size", values: [] }, "value-count"],
  [{ over: "problem.size", values: Array(65).fill(2) }, "value-count"],
  [{ over: "problem.size", values: [2], seeds: 0 }, "out-of-range"],
  [{ over: "problem.size", values: [2], seed: 3 }, "unknown-field"],
  [{ over: "problem.colour", values: [2] }, "unknown-option"],
])("a bad sweep is refused: %j", async (given, code) => {
  await expect(sweep({ ...small, sweep: given })).rejects.toMatchObject({ code });
});

const plate = { problem: { name: "poisson2d" } };
const iterationsOf = (series) =>
  series.map(({ points }) => points.map(({ run }) => run.iterations));

test("a sweep acts on the preconditioner that runs", async () => {
  const own = { name: "cg", preconditioner: { name: "ssor" } };
  const omega = { over: "preconditioner.omega", values: [0.5, 1.5] };
  for (const preconditioner of [undefined, { name: "ssor" }, { name: "ic0" }]) {
    const series = await sweep({ ...plate, method: own, preconditioner, sweep: omega });
    expect(iterationsOf(series)).toEqual([[35, 17]]);
  }
  const whole = { over: "preconditioner", values: [null, { name: "ic0" }] };
  const overruled = { ...plate, method: own, preconditioner: { name: "ssor" }, sweep: whole };
  expect(iterationsOf(await sweep(overruled))).toEqual([[36, 20]]);
});

test("a preconditioner that the path does not reach stays as a reference", async () => {
  const methods = [{ name: "cg" }, { name: "cg", preconditioner: { name: "ic0" } }];
  const omega = { over: "preconditioner.omega", values: [0.5, 1.5] };
  const series = await sweep({ ...plate, methods, preconditioner: { name: "ssor" }, sweep: omega });
  expect(iterationsOf(series)).toEqual([
    [35, 17],
    [20, 20],
  ]);
  expect(series.map(({ varies }) => varies)).toEqual([true, false]);
});

const ssor = { name: "ssor" };
const sides = ["left", "right"];
const sources = { name: "poisson2d", size: 5, sources: 3 };

test.each([
  ["preconditioner.side", sides, { preconditioner: ssor }],
  [
    "preconditioner.side",
    sides,
    { method: { name: "gcg-ls", innerProduct: "true" }, preconditioner: ssor },
  ],
  ["preconditioner", [null, ssor], { method: { name: "gauss-seidel" } }],
  ["preconditioner.omega", [1, 1.5], { method: { name: "gauss-seidel" }, preconditioner: ssor }],
  ["method.flexible", [false, true], { method: { name: "gmres" } }],
  ["method.maxBlock", [1, 2], { problem: sources, method: { name: "block-gmres" } }],
  ["method.seed", [1, 2], { method: { name: "bicg" } }],
  ["method.seed", [1, 2], { method: { name: "idrs" } }, 3],
  ["method.restart", [30, 40], { method: { name: "gmres" } }],
  ["method.label", ["a", "b"], {}],
  ["problem.rho", [0.5, 0.9], { problem: { name: "spectrum" } }],
])("a sweep over %s that can change nothing is refused", async (over, values, rest, seeds) => {
  await expect(sweep({ ...small, ...rest, sweep: { over, values, seeds } })).rejects.toMatchObject({
    code: "no-effect",
    message: expect.stringContaining(over),
  });
});

test.each([
  ["maxIterations", [100, 200], {}],
  ["method.restart", [20, 24], { method: { name: "gmres" } }],
  ["preconditioner", [null, { name: "jacobi" }], {}],
  ["preconditioner.side", sides, { method: { name: "gmres" }, preconditioner: { name: "jacobi" } }],
])("equal results over %s are a finding, and are not refused", async (over, values, rest) => {
  const [[first, second]] = iterationsOf(
    await sweep({ ...small, ...rest, sweep: { over, values } }),
  );
  expect(first).toBe(second);
});

test("solve does not silently drop a sweep", async () => {
  await expect(solve(saved)).rejects.toMatchObject({ code: "has-sweep" });
});

test("a sweep reports its progress and can be cancelled", async () => {
  const stop = new AbortController();
  const seen = [];
  const onProgress = ({ done, total }) => seen.push([done, total]) === 2 && stop.abort();
  await expect(sweep(saved, { signal: stop.signal, onProgress })).rejects.toMatchObject({
    code: "cancelled",
  });
  expect(seen).toEqual([
    [0, 4],
    [1, 4],
  ]);
});
