/** The cost experiment on cdr3d: time against the size of the problem, and against s. */

import { solve } from "../../dist/krylov-lab.mjs";
import { row as print, table } from "./report.ts";

const rounds = 7;

/** A table row. The methods take turns, and each keeps its best time. */
async function row(heading, size, methods) {
  const cells = methods.map(() => ({ best: Number.POSITIVE_INFINITY }));
  for (let round = 0; round < rounds; round++) {
    for (const [i, method] of methods.entries()) {
      const start = performance.now();
      const run = await solve({ problem: { name: "cdr3d", size }, method });
      cells[i] = { run, best: Math.min(cells[i].best, performance.now() - start) };
    }
  }
  const text = ({ run, best }) =>
    `${best.toFixed(1)} (${run.products}${run.status === "converged" ? "" : `, ${run.status}`})`;
  print(String(heading), ...cells.map(text));
}

table(
  `Milliseconds (products) on cdr3d, best of ${rounds}:`,
  "size (N)",
  "GMRES",
  "BiCG",
  "BiCGSTAB",
  "IDR(4)",
  "IDR(8)",
);
const contenders = [
  { name: "gmres" },
  { name: "bicg" },
  { name: "bicgstab" },
  { name: "idrs" },
  { name: "idrs", s: 8 },
];
for (let size = 1; size <= 12; size++) await row(`${size} (${size ** 3})`, size, contenders);

table("The same against s:", "s, at size 9", "IDR(s)", "prototype");
for (const s of [1, 2, 4, 8, 16, 32, 64]) {
  await row(s, 9, [
    { name: "idrs", s },
    { name: "idrs-prototype", s },
  ]);
}
