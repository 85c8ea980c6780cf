/** Ours against Eigen and SciPy, in turns, on the same matrices for the same number of products. */

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { solve } from "../../dist/krylov-lab.mjs";
import { unwrap } from "../../web/engine/core.ts";
import { onlyRequest, problemFrom } from "../../web/engine/request.ts";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";
import { inProject } from "../../web/site/project/paths.ts";
import { withBrowser } from "./browser.ts";
import { row, table, timed } from "./report.ts";
import { systems } from "./systems.ts";

const [rounds, products, earlyProducts] = [Number(process.env.ROUNDS ?? 5), 150, 10];
const core = await loadCompiledCore();
const file = inProject("build/bench/system.bin");
const names = {
  cg: "CG",
  minres: "MINRES",
  bicgstab: "BiCGSTAB",
  idrs: "IDR(4)",
  gmres: "GMRES(30)",
};

const iterationsFor = (method, count) => (method === "bicgstab" ? count / 2 : count);
const experimentFor = (problem, name, count) => ({
  problem,
  method: { name, ...(name === "gmres" && { restart: 30 }) },
  tolerance: 0,
  maxIterations: iterationsFor(name, count),
});

/** A contender takes a list of [method, products], and gives the time and the result of each. */
const program =
  (command, ...words) =>
  (_, runs) =>
    execFileSync(
      command,
      [
        ...words,
        file,
        ...runs.map(([method, count]) => `${method}:${iterationsFor(method, count)}`),
      ],
      {
        encoding: "utf8",
        env: { ...process.env, OPENBLAS_NUM_THREADS: "1" },
      },
    )
      .trim()
      .split("\n")
      .map((line) => line.split(" ").map(Number))
      .map(([milliseconds, iterations, trueResidual]) => ({
        milliseconds,
        iterations,
        trueResidual,
      }));

const eachRun = (run) => async (system, runs) => {
  const outcomes = [];
  for (const [method, count] of runs)
    outcomes.push(await run(experimentFor(system.problem, method, count), system));
  return outcomes;
};

async function iterationsAlone(experiment, { loaded }) {
  const solver = unwrap(
    core.openSolver(
      { ...onlyRequest({ ...experiment, problem: { name: "" } }), problem: { loaded } },
      false,
    ),
  );
  const { milliseconds } = await timed(() => unwrap(solver.advance(1e9)));
  const { iterations, trueResidual } = unwrap(solver.result());
  solver.delete();
  return { milliseconds, iterations, trueResidual };
}

async function wholeCall(experiment) {
  const start = performance.now();
  const { iterations, trueResidual } = await (globalThis.KrylovLab?.solve ?? solve)(experiment);
  return { milliseconds: performance.now() - start, iterations, trueResidual };
}

/** Early residuals must agree. Eigen's IDR(s) draws other shadow vectors, and only has to be finite. */
function check(name, runs, outcomes, ours) {
  for (const [i, [method, count]] of runs.entries()) {
    const { iterations, trueResidual } = outcomes[i];
    const comparable = count === earlyProducts && !(method === "idrs" && name.startsWith("eigen"));
    const agrees = comparable
      ? Math.abs(trueResidual / ours[i].trueResidual - 1) < 1e-5
      : Number.isFinite(trueResidual);
    if (!agrees || iterations !== iterationsFor(method, count))
      throw new Error(
        `${name}, ${method}: ${JSON.stringify(outcomes[i])} against ${JSON.stringify(ours[i])}`,
      );
  }
}

async function measure(contenders, system) {
  const loaded = unwrap(core.loadProblem(problemFrom(system.problem)));
  const { matrix, rhs } = unwrap(loaded.system(undefined));
  const parts = [
    Int32Array.of(matrix.rows),
    matrix.starts,
    matrix.indices,
    matrix.values,
    rhs.entries,
  ];
  writeFileSync(file, Buffer.concat(parts.map(({ buffer }) => Buffer.from(buffer))));
  // The early runs also warm each contender up, and a short run is repeated.
  const repeats = (method) =>
    matrix.rows < 1e4 ? 20 : ["idrs", "gmres"].includes(method) || system.problem.matrix ? 1 : 4;
  const counts = (method) => [earlyProducts, ...Array(repeats(method)).fill(products)];
  const best = Object.fromEntries(system.methods.map((method) => [method, {}]));
  for (let round = 0; round < rounds; round++) {
    const ours = new Map();
    for (const [name, contender] of Object.entries(contenders)) {
      if (system.problem.matrix && ["node", "chromium"].includes(name)) continue;
      const methods = system.methods.filter(
        (method) => name !== "scipy" || !["idrs", "minres"].includes(method),
      );
      const runs = methods.flatMap((method) => counts(method).map((count) => [method, count]));
      const outcomes = await contender({ ...system, loaded }, runs);
      for (const [i, [method, count]] of runs.entries()) {
        if (name === "wasm") ours.set(`${runs[i]}`, outcomes[i]);
        if (count === products)
          best[method][name] = Math.min(best[method][name] ?? 1e9, outcomes[i].milliseconds);
      }
      check(
        name,
        runs,
        outcomes,
        runs.map((run) => ours.get(`${run}`)),
      );
    }
  }
  loaded.delete();
  const ratio = (theirs, ours) => (theirs && ours ? `**${(theirs / ours).toFixed(1)}×**` : "");
  for (const [
    method,
    { wasm, eigenWasm, node, chromium, scipy, native, eigenNative },
  ] of Object.entries(best))
    row(
      system.title,
      names[method],
      wasm,
      eigenWasm,
      ratio(eigenWasm, wasm),
      node,
      chromium,
      scipy,
      ratio(scipy, node),
      native,
      eigenNative,
    );
}

await withBrowser(async (browser, site) => {
  const page = await browser.newPage();
  await page.goto(`${site}/en/glossary.html`);
  const native = inProject("build/native/tests/bench/krylov-contender");
  const contenders = {
    wasm: eachRun(iterationsAlone),
    // Its loop is one call, which would otherwise stay in V8's quick first compiler.
    eigenWasm: program(
      process.execPath,
      "--no-liftoff",
      inProject("build/wasm/tests/bench/krylov-contender.js"),
      "eigen",
    ),
    node: eachRun(wholeCall),
    chromium: eachRun((experiment) => page.evaluate(wholeCall, experiment)),
    scipy: program(process.env.PYTHON, inProject("tests/bench/contender.py")),
    native: program(native, "ours"),
    eigenNative: program(native, "eigen"),
  };
  table(
    `Milliseconds for ${products} products, best of ${rounds}:`,
    ...[
      "Matrix",
      "Method",
      "Ours, WASM",
      "Eigen, WASM",
      "Gain",
      "`solve`, Node",
      "`solve`, Chromium",
      "SciPy",
      "Gain",
      "Ours, native",
      "Eigen, native",
    ],
  );
  for (const system of systems) await measure(contenders, system);
});
