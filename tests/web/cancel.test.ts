import { execFile } from "node:child_process";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { inProject } from "../../web/site/project/paths.ts";
import { inspect, solve } from "./support.ts";

const api = inProject("dist/krylov-lab.mjs");
const small = { problem: { name: "poisson2d" }, method: { name: "cg" } };
const long = {
  problem: { name: "poisson2d", size: 100 },
  method: { name: "steepest-descent" },
  maxIterations: 10_000,
};
/** Its start alone takes a minute, in one call of the core. */
const endless = {
  problem: { name: "poisson1d", size: 20_000, rhs: { name: "random", columns: 1000 } },
  method: { name: "block-gmres" },
};

/** The workers that have been given a call, and what hears of the next one. */
const used = new Set();
let onWorking = null;
process.on("worker", (worker) =>
  worker.on("message", ({ working }) => {
    if (!working) return;
    used.add(worker);
    onWorking?.(worker);
    onWorking = null;
  }),
);

test("the first signal moves the engine, and the call under way, into workers", async () => {
  const [alone, before] = [await solve(long), await solve(small)];
  expect(used.size).toBe(0);
  let moved = null;
  await new Promise((onProgress) => {
    moved = solve(long, { onProgress });
  });
  expect(await solve(small, { signal: new AbortController().signal })).toEqual(before);
  expect(await moved).toEqual(alone);
  expect(used.size).toBe(2);
});

test("a call that cannot pause is ended with its worker", async () => {
  const stop = new AbortController();
  const ended = new Promise((resolve) => {
    onWorking = (worker) => {
      worker.on("exit", resolve);
      stop.abort();
    };
  });
  await expect(
    inspect({ name: "poisson2d", size: 1414 }, { signal: stop.signal }),
  ).rejects.toMatchObject({ code: "cancelled" });
  expect((await solve(small)).iterations).toBe(36);
  await ended;
});

test("a program ends by itself, but not before its answers", async () => {
  const program = `import { solve } from ${JSON.stringify(pathToFileURL(api))};
const signal = AbortSignal.timeout(500);
console.log(await solve(${JSON.stringify(endless)}, { signal }).catch(({ code }) => code));
console.log(String((await solve(${JSON.stringify(small)})).iterations));`;
  // The second is as in Node 18.
  const outputs = ["", "delete process.getBuiltinModule;"].map((first) =>
    promisify(execFile)(process.execPath, ["--input-type=module", "-e", first + program], {
      timeout: 50_000,
    }),
  );
  for (const output of await Promise.all(outputs))
    expect(output).toEqual({ stdout: "cancelled\n36\n", stderr: "" });
});

test("the API still bundles for a browser", async () => {
  const { warnings, metafile } = await build({
    entryPoints: [api],
    bundle: true,
    write: false,
    metafile: true,
    platform: "browser",
    format: "esm",
  });
  expect(warnings).toEqual([]);
  expect(Object.values(metafile.inputs).flatMap(({ imports }) => imports)).toEqual([]);
});
