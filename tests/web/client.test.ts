import { expect, test, vi } from "vitest";
import { Engine } from "../../web/engine/client.ts";
import { onlyRequest } from "../../web/engine/request.ts";
import { Service } from "../../web/engine/service.ts";
import { AnalysisController } from "../../web/model/analysis-controller.ts";
import { Playback } from "../../web/model/playback.ts";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";

const core = await loadCompiledCore();
const cancelled = { code: "cancelled" };
const experiment = { problem: { name: "poisson2d", size: 8 }, method: { name: "gmres" } };
const request = onlyRequest(experiment);

/**
 * An engine whose workers are the real service, but for one thing: the next call of the kind given
 * to `stickOn` takes the thread, and nothing more is heard from that worker until `release`.
 */
function engineThatSticks() {
  const workers = [];
  let trap = null;
  const engine = new Engine(async ({ receive }) => {
    const worker = { closed: false, calls: [], held: null };
    const post = (reply) => (worker.held ? worker.held.push(() => receive(reply)) : receive(reply));
    const service = new Service(Promise.resolve(core), post, true);
    workers.push(worker);
    worker.release = () => {
      const { held } = worker;
      worker.held = null;
      for (const act of held) act();
    };
    const send = (message) => {
      worker.calls.push(message.op);
      if (!worker.held && message.op === trap?.op) {
        worker.held = [];
        receive({ id: message.id, working: true });
        trap.sprung();
        trap = null;
      }
      if (worker.held) worker.held.push(() => service.receive(message));
      else void service.receive(message);
    };
    const close = () => {
      worker.closed = true;
      service.close();
    };
    return { send, close, closableIn: () => (worker.held ? 0 : 1e6) };
  });
  const stickOn = (op) =>
    new Promise((sprung) => {
      trap = { op, sprung };
    });
  const cancelStuck = async () => {
    const stop = new AbortController();
    const stuck = stickOn("describe");
    const call = engine.describe(request.problem, stop);
    await stuck;
    stop.abort();
    await expect(call).rejects.toMatchObject(cancelled);
  };
  return { engine, workers, stickOn, cancelStuck };
}

test("a service that dies fails its calls and is replaced", async () => {
  let started = 0;
  let closed = 0;
  const engine = new Engine(async (listener) => {
    const doomed = ++started === 1;
    return {
      send: ({ id }) => (doomed ? listener.crash() : listener.receive({ id, value: { rows: 2 } })),
      close: () => closed++,
    };
  });
  await expect(engine.describe({})).rejects.toMatchObject({ code: "engine-failed" });
  expect(await engine.describe({})).toEqual({ rows: 2 });
  expect([started, closed]).toEqual([2, 1]);
});

test("a worker that ignores a cancel is ended, and what was open in it goes on", async () => {
  const { engine, workers, cancelStuck } = engineThatSticks();
  const twoColumns = onlyRequest({
    problem: { matrix: "[1 0 0;0 2 0;0 0 3]", rhs: "[1 1;0 1;0 1]" },
    method: { name: "cg" },
  });
  const { run, open } = await engine.solveAndOpen(twoColumns);
  const analysis = await engine.openAnalysis(twoColumns, run.slowestColumn);
  const look = () => Promise.all([open.frame(12), analysis.view("identities", { iteration: 2 })]);
  const before = await look();
  expect(run.slowestColumn).toBe(1);
  for (let round = 0; round < 2; round++) {
    await cancelStuck();
    expect(await look()).toEqual(before);
  }
  expect(workers.map(({ closed }) => closed)).toEqual([true, true, false]);
});

test("a call that has lost its work once is out of reach of later cancels", async () => {
  const { engine, workers, cancelStuck } = engineThatSticks();
  const long = onlyRequest({
    problem: { name: "poisson2d", size: 100 },
    method: { name: "steepest-descent" },
    maxIterations: 10_000,
  });
  let survivor = null;
  await new Promise((onProgress) => {
    survivor = engine.solve(long, { onProgress });
  });
  for (let round = 0; round < 2; round++) {
    await cancelStuck();
    await engine.solve(request);
  }
  const run = await survivor;
  expect(workers.map(({ closed }) => closed)).toEqual([true, true, true, false]);
  expect(workers[1].calls).toEqual(["solve"]);
  expect(run).toEqual(await engine.solve(long));
});

test("cancelling a call that only waits does not end the one that works", async () => {
  const { engine, workers, stickOn } = engineThatSticks();
  const stuck = stickOn("describe");
  const working = engine.describe(request.problem);
  await stuck;
  const stop = new AbortController();
  const waiting = engine.solve(request, stop);
  await vi.waitUntil(() => workers[0].calls.includes("solve"));
  stop.abort();
  await expect(waiting).rejects.toMatchObject(cancelled);
  await new Promise((resolve) => setTimeout(resolve, 60));
  workers[0].release();
  expect(await working).toMatchObject({ rows: 64 });
  expect(workers.map(({ closed }) => closed)).toEqual([false]);
});

test("a lab can be cancelled before any progress, and while it waits for a frame", async () => {
  for (const op of ["solveAndOpen", "frame"]) {
    const { engine, stickOn } = engineThatSticks();
    const playback = new Playback(engine, () => {});
    void stickOn(op);
    const loading = playback.load(() => experiment, 0, { position: 0 });
    await vi.waitUntil(() => playback.slow);
    playback.cancel();
    await loading;
    expect(playback).toMatchObject({ error: cancelled, slow: false });
    await playback.load(() => experiment, 0, { position: 3 });
    expect(playback.frame.position).toBe(3);
  }
});

test("a view that is no longer wanted does not hold up the next", async () => {
  for (const op of ["openAnalysis", "view"]) {
    const { engine, stickOn } = engineThatSticks();
    const loaded = { request, run: { slowestColumn: 0 } };
    const controller = new AnalysisController(engine, () => {});
    const ask = () => controller.ask("spectrum", loaded, { position: 20, iteration: 2 });
    const stuck = stickOn(op);
    ask();
    await stuck;
    controller.close();
    await vi.waitUntil(() => !ask().pending);
    expect(ask().error).toBeUndefined();
    expect(ask().value).toBeDefined();
  }
});
