/** Time and memory to read a file, from 1 to 10 million nonzeros. Each reading has its own process. */

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe } from "../../dist/krylov-lab.mjs";
import { row as print, table, watchMemory } from "./report.ts";

/** As short as a line can be, so that ten million of them stay within the file limit. */
const formats = {
  "Matrix Market": (n) => ({
    head: `%%MatrixMarket matrix coordinate pattern general\n${n} ${n} ${n * n}\n`,
    row: (i) =>
      Array.from({ length: n }, (_, j) => `${i + 1} ${((7919 * j + i) % n) + 1}\n`).join(""),
  }),
  CSV: (n) => ({
    head: "",
    row: (i) => `${Array.from({ length: n }, (_, j) => 1.5 + ((i + 3 * j) % 8)).join()}\n`,
  }),
};

async function measure(format, millions) {
  const n = Math.round(Math.sqrt(millions * 1e6));
  const { head, row } = formats[format](n);
  const matrix = Buffer.concat(
    [head, ...Array(n).keys()].map((i) => Buffer.from(i === head ? head : row(i))),
  );
  const memory = watchMemory();
  await describe({ name: "spd2x2" });
  let [best, peak] = [Number.POSITIVE_INFINITY, 0];
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    const { nonzeros } = await describe({ matrix });
    best = Math.min(best, performance.now() - start);
    peak ||= memory();
    if (nonzeros !== n * n) throw new Error(`read ${nonzeros} nonzeros of ${n * n}`);
  }
  const cells = [matrix.length / 1e6, best, (best * 1e6) / n ** 2, peak / 1e6, peak / n ** 2];
  print(format, String(millions), ...cells.map((cell) => cell.toFixed(0)));
}

if (process.argv[2]) {
  await measure(process.argv[2], Number(process.argv[3]));
} else {
  table(
    "Reading a file, in WASM:",
    "Format",
    "Million nonzeros",
    "File, MB",
    "ms",
    "ns each",
    "Engine's memory, MB",
    "Bytes each",
  );
  for (const format of Object.keys(formats)) {
    for (const millions of ["1", "2", "5", "10"]) {
      const script = [...process.execArgv, fileURLToPath(import.meta.url), format, millions];
      execFileSync(process.execPath, script, { stdio: "inherit" });
    }
  }
}
