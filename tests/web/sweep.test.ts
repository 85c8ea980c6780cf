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
