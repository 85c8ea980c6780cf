/** CG from 100,000 to a million unknowns, against the machine's limit; and a jump in a long run. */

import { execFileSync } from "node:child_process";
import { unwrap } from "../../web/engine/core.ts";
import { onlyRequest } from "../../web/engine/request.ts";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";
import { inProject } from "../../web/site/project/paths.ts";
import { median, row, table, timed, watchMemory } from "./report.ts";

const memory = watchMemory();
const cg = (problem, maxIterations) =>
  onlyRequest({ problem, method: { name: "cg" }, tolerance: 0, maxIterations });
const triad = () =>
  Number(
    execFileSync(process.execPath, [
      "--no-liftoff",
      inProject("build/wasm/tests/bench/krylov-contender.js"),
      "triad",
    ]),
  );

/** Vectors read or written in an iteration: the product 2, x 3, r 3, p 3. A stencil's entries are not streamed. */
const streams = 11;

table(
  "CG on `poisson2d`, in WASM:",
  "Unknowns",
  "µs an iteration",
  "GB/s",
  "Triad, GB/s",
  "Share",
  "Engine's memory, MB",
);
for (const size of [316, 1000]) {
  const core = await loadCompiledCore();
  const iterations = Math.round(3e8 / size ** 2 / 5);
  let [best, limit, peak] = [1e9, 0, 0];
  for (let round = 0; round < 5; round++) {
    const solver = unwrap(core.openSolver(cg({ name: "poisson2d", size }, iterations), false));
    best = Math.min(
      best,
      (await timed(() => unwrap(solver.advance(1e9)))).milliseconds /
        unwrap(solver.result()).iterations,
    );
    solver.delete();
    peak ||= memory();
    limit = Math.max(limit, triad());
  }
  const rate = (1e3 * streams * 8 * size ** 2) / best;
  row(
    (size ** 2).toLocaleString("en"),
    1e3 * best,
    rate / 1e9,
    limit / 1e9,
    `${Math.round((100 * rate) / limit)}%`,
    peak / 1e6,
  );
}

const core = await loadCompiledCore();
const stepper = unwrap(core.openStepper(cg({ name: "poisson1d", size: 100_000 }, 2000), 0));
unwrap(stepper.advance(1e9));
const { length } = unwrap(stepper.outline());
const jumps = [];
for (let i = 1; i <= 100; i++)
  jumps.push(
    (await timed(() => unwrap(stepper.frame(Math.floor(((i * 0.618034) % 1) * length)))))
      .milliseconds,
  );
table(
  "100 jumps in 2,000 iterations of CG on 100,000 unknowns:",
  "Median, ms",
  "Slowest, ms",
  "Engine's memory, MB",
);
row(median(jumps), Math.max(...jumps), memory() / 1e6);
