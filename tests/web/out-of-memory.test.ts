import { expect, describe as group, test } from "vitest";
import { Engine } from "../../web/engine/client.ts";
import { onlyRequest } from "../../web/engine/request.ts";
import { Service } from "../../web/engine/service.ts";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";
import { cap, mebibyte, watchMemories } from "./engine-memory.ts";
import { analyse, describe, KrylovError, solve } from "./support.ts";

const memories = watchMemories();
const most = 40 * mebibyte;
const outOfMemory = { code: "out-of-memory", details: {} };
const poisson = (size, name, more = {}) => ({
  problem: { name: "poisson2d", size },
  method: { name },
  ...more,
});
const small = poisson(20, "gmres", { preconditioner: { name: "ilu0" } });

/** Each iteration keeps one more vector of 0.8 MB. */
const growing = (maxIterations) => ({
  problem: { name: "poisson1d", size: 100_000 },
  method: { name: "gmres" },
  tolerance: 0,
  maxIterations,
});

const before = await solve(small);
const fitting = await solve(growing(15));
// No more than that run took: it fits again only if next to nothing has been lost.
cap(memories[0], memories[0].buffer.byteLength + mebibyte);

group("through the API", () => {
  // Strings and sparse entries come from operator new, and dense vectors from Eigen's own allocator.
  test.each([
    ["building a matrix", (options) => solve(poisson(1000, "cg"), options)],
    ["growing a basis", (options) => solve(growing(100), options)],
    [
      "copying in a file",
      (options) => describe({ matrix: new Uint8Array(most).fill(32) }, options),
    ],
    ["copying in a vector", (options) => describe({ matrix: new Float64Array(2e6) }, options)],
    ["keeping a run for its analysis", (options) => analyse(growing(100), "identities", options)],
  ])("%s is refused, and the same engine goes on with all its memory", async (_, call) => {
    const error = await call({}).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(KrylovError);
    expect(error).toMatchObject(outOfMemory);
    expect(await solve(small)).toEqual(before);
    expect((await solve(growing(15))).residuals).toEqual(fitting.residuals);
    expect(memories).toHaveLength(1);
  });

  test.each([
    ["en", "The engine ran out of memory. Try a smaller problem."],
    ["es", "El motor se ha quedado sin memoria. Prueba con un problema más pequeño."],
  ])("it is said in %s", async (language, message) => {
    await expect(solve(poisson(1000, "cg"), { language })).rejects.toMatchObject({ message });
  });
});

async function cappedCore() {
  const core = await loadCompiledCore();
  cap(memories.at(-1), most);
  return core;
}

/** Opens ever smaller problems until none fits, and gives what closes them. */
function fill(core) {
  const held = [];
  for (let size = 2 ** 16; size >= 2; size /= 2) {
    const { problem } = onlyRequest({ ...small, problem: { name: "poisson1d", size } });
    for (;;) {
      const outcome = core.loadProblem(problem);
      if (outcome.error) {
        expect(outcome.error).toEqual(outOfMemory);
        break;
      }
      held.push(outcome.value);
    }
  }
  return () => {
    for (const handle of held) handle.delete();
  };
}

test("a run that ran out of memory in a step is closed, and the others are untouched", async () => {
  const core = await cappedCore();
  const engine = new Engine(async ({ receive }) => {
    const service = new Service(Promise.resolve(core), receive);
    return { send: (message) => void service.receive(message), close() {} };
  });
  const request = onlyRequest(small);
  const [failing, other] = [await engine.open(request, 0), await engine.open(request, 0)];
  const analysis = await engine.openAnalysis(request, 0);
  const frame = await other.frame(50);

  for (const call of [
    () => failing.frame(50),
    () => analysis.view("identities", { position: 50 }),
  ]) {
    const release = fill(core);
    await expect(call()).rejects.toMatchObject(outOfMemory);
    release();
  }

  const closed = { code: "engine-failed" };
  await expect(failing.frame(50)).rejects.toMatchObject(closed);
  await expect(analysis.view("identities", { position: 50 })).rejects.toMatchObject(closed);
  expect(await other.frame(50)).toEqual(frame);
});
