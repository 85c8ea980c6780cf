/** What the prose of the lessons says of their figures. */

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inProject } from "../../web/site/paths.ts";
import { compare } from "./support.ts";

function figure(lesson, id, changes = {}) {
  const { figures } = JSON.parse(
    readFileSync(inProject("lessons", lesson, "experiments.json"), "utf8"),
  );
  return compare({ ...figures[id].experiment, ...changes });
}

test("conjugate gradients", async () => {
  const lesson = "01-conjugate-gradient";
  const [plate] = await figure(lesson, "plate");
  expect(plate.residuals[1]).toBeGreaterThan(1);
  const [finer] = await figure(lesson, "plate", { problem: { name: "poisson2d", size: 40 } });
  expect(Math.round(finer.iterations / plate.iterations)).toBe(2);
  expect((await figure(lesson, "by-hand", { x0: [1, 0] }))[0].iterations).toBe(1);
  expect((await figure(lesson, "saddle"))[0]).toMatchObject({
    reason: "not-positive-definite",
    iterations: 1,
  });
});

test("GMRES", async () => {
  const lesson = "02-gmres";
  const [small] = await figure(lesson, "four-unknowns");
  expect([small.residuals[1], small.residuals[4]]).toEqual([0.8, 0]);
  const [full, longer, shorter] = await figure(lesson, "restarts");
  expect(longer.products).toBeGreaterThan(2 * full.products);
  expect(shorter.products).toBeGreaterThan(2 * longer.products);
  for (const run of await figure(lesson, "restarts", { tolerance: 1e-16 }))
    expect(run.status).toBe("stagnated");
  const [lucky, stuck] = await figure(lesson, "shift");
  expect(lucky.residuals).toEqual([1, 1, 1, 1, 0]);
  expect(stuck.reason).toBe("restart-stalled");
});

test("BiCGSTAB", async () => {
  const lesson = "03-bicgstab";
  expect((await figure(lesson, "two-halves"))[0].products).toBe(5);
  const [bicgstab, gmres] = await figure(lesson, "against-gmres");
  expect(bicgstab.products).toBeGreaterThan(gmres.products);
  expect(bicgstab.iterations).toBeLessThan(gmres.iterations);
  const [failed, solved] = await figure(lesson, "failure");
  expect(failed.trueResidual).toBeGreaterThan(1);
  expect(solved.status).toBe("converged");
  expect(
    (await figure(lesson, "failure", { problem: { name: "cdr3d", eps: 0.2 } }))[0].status,
  ).toBe("converged");
});

test("IDR(s)", async () => {
  const lesson = "04-idrs";
  for (const run of await figure(lesson, "termination")) {
    expect(run.status).toBe("converged");
    expect(run.products).toBeLessThanOrEqual(60 + (run.options.s ? 60 / run.options.s : 0));
  }
  const [one, two, eight, gmres, bicgstab] = await figure(lesson, "hard-flow");
  expect([one, two, eight, bicgstab].map(({ status }) => status === "converged")).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(eight.products).toBeLessThan(1.5 * gmres.products);
});
