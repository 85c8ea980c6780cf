import { expect, test } from "vitest";
import { Engine } from "../../web/engine/client.ts";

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
