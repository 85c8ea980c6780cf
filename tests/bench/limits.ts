/** The worst waits on the largest inputs: for a cancel, for a refusal, and for two hard set-ups. */

import * as lab from "../../dist/krylov-lab.mjs";
import { withBrowser } from "./browser.ts";
import { cancelling } from "./cancelling.ts";
import { median, row, table, timed } from "./report.ts";

async function best(work, rounds = 3) {
  const times = [];
  for (let round = 0; round < rounds; round++) times.push((await timed(work)).milliseconds);
  return Math.min(...times);
}

function arrow(order, hub) {
  const lines = Array.from({ length: order }, (_, i) =>
    i + 1 === hub
      ? `${hub} ${hub} ${order}`
      : `${i + 1} ${i + 1} 2\n${i + 1} ${hub} 1\n${hub} ${i + 1} 1`,
  );
  return `%%MatrixMarket matrix coordinate real general\n${order} ${order} ${3 * order - 2}\n${lines.join("\n")}\n`;
}

table(
  "An arrow matrix, read and solved by GMRES, in ms:",
  "N",
  "Dense row",
  "`jacobi`",
  "`ilu0`",
  "`ic0`",
);
for (const order of [200_000, 400_000]) {
  for (const hub of [1, order]) {
    const problem = { matrix: arrow(order, hub) };
    const times = [];
    for (const name of ["jacobi", "ilu0", "ic0"])
      times.push(
        await best(() =>
          lab.solve({ problem, method: { name: "gmres" }, preconditioner: { name } }),
        ),
      );
    row(order.toLocaleString("en"), hub === 1 ? "First" : "Last", ...times);
  }
}

table("One iteration on `poisson2d` 30 with 400 right-hand sides:", "Method", "ms");
const wide = { name: "poisson2d", size: 30, rhs: { name: "random", columns: 400 } };
for (const name of ["block-gmres", "bgmres-r", "bfgmresd", "dmbr"])
  row(name, await best(() => lab.solve({ problem: wide, method: { name }, maxIterations: 1 }), 2));

table("Other calls in Node:", "Call", "ms");
const matrix = Array.from({ length: 5000 }, () => new Array(5000).fill(1.5));
row(
  "Refusing 5,000 rows of 5,000 numbers",
  await best(() => lab.describe({ matrix }).catch(() => {})),
);
matrix.length = 0;
const small = { problem: { name: "spd2x2" }, method: { name: "cg" } };
for (const [name, options] of [
  ["A 2 × 2 solve", {}],
  ["The same with a signal, in a worker", { signal: new AbortController().signal }],
]) {
  const times = [];
  for (let i = 0; i < 2000; i++)
    times.push((await timed(() => lab.solve(small, options))).milliseconds);
  row(name, median(times).toFixed(2));
}

function report(where, results) {
  table(
    `Cancelling in ${where}, in ms:`,
    "Input",
    "Refused, worst",
    "Next call, median",
    "Next call, worst",
    "Longest pause",
  );
  for (const [name, refused, answered, pause] of results)
    row(
      name,
      ...[Math.max(...refused), median(answered), Math.max(...answered), pause]
        .map(Math.round)
        .map(String),
    );
}

report("Node", await cancelling(lab, 100));
await withBrowser(async (browser, site) => {
  const page = await browser.newPage();
  // tsx names each function through this helper.
  await page.addInitScript("globalThis.__name = (made) => made");
  await page.goto(`${site}/en/glossary.html`);
  // The rest lets the worker of the last cancel die.
  report(`Chromium ${browser.version()}`, await page.evaluate(`(${cancelling})(KrylovLab, 1500)`));
});
