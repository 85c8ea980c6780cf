import fc from "fast-check";
import { expect, test } from "vitest";
import { destination } from "../../web/model/timeline.ts";
import { fromFragment, toFragment } from "../../web/page/address/link.ts";
import { decadesOf, pointsOf } from "../../web/views/charts/chart-data.ts";
import { sample } from "./support.ts";

test("a link of format version 1 opens whole", () => {
  const state = fromFragment(sample("link-v1.txt").trim(), "conjugate-gradient");
  expect(state).toEqual({
    theme: "dark",
    place: ["by-hand", 0, 0.02],
    labs: {
      "by-hand": {
        experiment: { version: 1, problem: { name: "spd2x2" }, method: { name: "cg" }, x0: [0, 1] },
        method: 0,
        position: 6,
        axis: "products",
        curves: ["errors"],
        picture: "method",
      },
    },
  });
  expect(fromFragment(toFragment(state))).toEqual(state);
});

test("its place moves to the nearest figure, except in a lecturer's own lesson", () => {
  const fragment = '#state={"version":1,"place":[21,0.5]}';
  expect(fromFragment(fragment, "gmres").place).toEqual(["restarts", 0, 0]);
  expect(fromFragment(fragment, "my-lesson").place).toEqual(["", 21, 0.5]);
});

test("a link of format version 2 opens whole", () => {
  const experiment = { problem: { name: "poisson2d", size: 10 }, method: { name: "cg" } };
  expect(fromFragment(sample("link-v2.txt").trim())).toEqual({
    place: ["plate", 0, 0.1],
    labs: { plate: { experiment, iteration: 3, compact: true } },
  });
});

test("a damaged link gives a usable state", () => {
  for (const fragment of [
    "",
    "#text",
    "#state=%",
    "#state=null",
    '#state={"version":1,"labs":7}',
  ]) {
    expect(fromFragment(fragment)).toEqual({ labs: {} });
  }
  const kept = (position) => fromFragment(toFragment({ labs: { a: { position } } })).labs.a;
  for (const position of [0, 7]) expect(kept(position)).toEqual({ position });
  const notAnIndex = fc.oneof(
    fc.jsonValue().filter((value) => typeof value !== "number"),
    fc.integer({ max: -1 }),
    fc.nat().map((whole) => whole + 0.5),
    fc.constant(1e300),
  );
  fc.assert(
    fc.property(notAnIndex, (position) => {
      expect(kept(position)).toEqual({});
    }),
    { seed: 1 },
  );
});

test("moves by iteration land on stopping tests, and no move leaves the timeline", () => {
  const timeline = { length: 19, stops: [3, 10, 17] };
  const from = (move) =>
    [0, 3, 5, 10, 17, 18].map((position) => destination(move, position, timeline));
  expect(from("nextIteration")).toEqual([10, 10, 10, 17, 18, 18]);
  expect(from("previousIteration")).toEqual([0, 0, 3, 3, 10, 17]);
  expect(from("nextLine").at(-1)).toBe(18);
  expect(from("previousLine")[0]).toBe(0);
});

test("a zero lies on a floor of its own in the chart", () => {
  const run = { residuals: [1, 0.5, 0], productCounts: [0, 2, 4] };
  const decades = decadesOf([run.residuals]);
  expect(decades).toEqual({ bottom: -2, top: 0, step: 1, hasZero: true });
  expect(pointsOf(run, "residuals", "products", decades).at(-1)).toEqual({
    x: 4,
    y: 0.01,
    iteration: 2,
    value: 0,
  });
});

test("thinning a long history keeps its ends and its peak", () => {
  const residuals = Array.from({ length: 100_001 }, (_, k) => (k === 54_321 ? 1e6 : 0.9999 ** k));
  const points = pointsOf({ residuals }, "residuals", "iterations", decadesOf([residuals]));
  expect(points.length).toBeLessThan(4100);
  expect(points.map(({ x }) => x)).toEqual(expect.arrayContaining([0, 54_321, 100_000]));
});

test("a link keeps the open tab of the listing, and drops one that does not exist", () => {
  const labs = { a: { listing: "cpp" }, b: { listing: "fortran" } };
  expect(fromFragment(toFragment({ labs })).labs).toEqual({ a: { listing: "cpp" }, b: {} });
});
