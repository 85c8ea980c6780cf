import { expect, test } from "vitest";
import { unwrap } from "../../web/engine/core.ts";
import { onlyRequest } from "../../web/engine/request.ts";
import { momentOf, stateFrom } from "../../web/model/state.ts";
import { positionOf } from "../../web/model/timeline.ts";
import { unconfirmedAt } from "../../web/model/unconfirmed.ts";
import { fromFragment, toFragment } from "../../web/page/address/link.ts";
import { suspendedFrom } from "../../web/page/hosts/suspend-data.ts";
import { typesetElement } from "../../web/site/assets/typeset.ts";
import { readCatalogues } from "../../web/site/project/catalogues.ts";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";
import { workbenchInFragment } from "../../web/workbench/state/link.ts";
import { sample } from "./support.ts";

const core = await loadCompiledCore();

function stepping(experiment, look) {
  const stepper = unwrap(core.openStepper(onlyRequest(experiment), 0));
  try {
    while (unwrap(stepper.advance(1000)));
    return look(unwrap(stepper.outline()), (position) => unwrap(stepper.frame(position)));
  } finally {
    stepper.delete();
  }
}

const openedAt = (state) =>
  stepping(state.experiment, (outline, frameAt) => {
    const { iteration, line } = frameAt(positionOf(momentOf(stateFrom(state)), outline));
    return [iteration, line];
  });

test("a position that the first release saved opens at the same line of the same iteration", () => {
  for (const { experiment, steps } of JSON.parse(sample("positions-edition-1.json"))) {
    for (const [position, ...place] of steps)
      expect(openedAt({ experiment, position }), JSON.stringify(experiment)).toEqual(place);
  }
});

test("so does one in its links and its SCORM state, also once it has been saved again", async () => {
  const linked = fromFragment(sample("link-v2-edition-1.txt").trim());
  const { experiment } = linked.labs.sides;
  const workbench = await workbenchInFragment(sample("workbench-link-v1-edition-1.txt").trim());
  for (const state of [
    linked.labs.sides,
    fromFragment(toFragment(linked)).labs.sides,
    suspendedFrom(sample("scorm-v1-edition-1.json")).page.labs.sides,
    { experiment, ...workbench.view.open.state },
  ])
    expect(openedAt(state)).toEqual([2, "omega"]);
});

test("a position of the second edition counts the solves with M", () => {
  const { experiment } = fromFragment(sample("link-v2-edition-1.txt").trim()).labs.sides;
  const labs = { a: { experiment, position: 5, edition: 2 } };
  expect(openedAt(fromFragment(toFragment({ labs })).labs.a)).toEqual([0, "first-precondition"]);
  expect(openedAt({ experiment, position: 5 })).toEqual([0, "first-product"]);
});

test("the sentence on an unconfirmed test comes only while the two residuals disagree", () => {
  const atEachTest = (experiment, warnings = []) =>
    stepping(experiment, (outline, frameAt) =>
      outline.stops.map((stop) => unconfirmedAt(frameAt(stop), outline, { warnings })),
    );
  const flow = (side) => ({
    problem: { name: "cdr3d", size: 9 },
    method: { name: "gmres" },
    preconditioner: { name: "ssor", side },
  });
  const left = atEachTest(flow("left"));
  expect(left.findIndex(Boolean)).toBe(26);
  expect(left[26]).toEqual({ goesOn: true, cause: "gapByLeft" });
  expect(left.at(-1)).toBeUndefined();
  expect(atEachTest(flow("right")).filter(Boolean)).toEqual([]);

  const single = { problem: { name: "poisson2d", size: 9 }, method: { name: "cg" } };
  expect(atEachTest({ ...single, precision: "single" }).at(-1)).toEqual({
    goesOn: false,
    cause: "gapByRounding",
  });
});

test("rounding alone is not blamed for the gap of MINRES on a matrix without symmetry", () => {
  // At iteration 2 its own residual is 2/sqrt(21), and the true one 10/21.
  const experiment = {
    problem: { matrix: "A=[1 2;0 1]; b=[1;1]" },
    method: { name: "minres" },
    tolerance: 0.44,
    maxIterations: 2,
  };
  const warnings = [{ code: "needs-symmetric" }];
  stepping(experiment, (outline, frameAt) => {
    const gap = unconfirmedAt(frameAt(outline.stops[2]), outline, { warnings });
    expect(gap.cause).toBe("gapByAsymmetry");
  });
});

test("it also comes at the half test of BiCGSTAB, and at no line that is not a test", () => {
  const experiment = {
    problem: {
      matrix: [
        [1e6, 1e3],
        [0, 1],
      ],
      rhs: [0, 1],
    },
    method: { name: "bicgstab" },
    preconditioner: { name: "jacobi", side: "left" },
    tolerance: 0.01,
  };
  stepping(experiment, (outline, frameAt) => {
    const at = (frame) => unconfirmedAt(frame, outline, { warnings: [] });
    expect(at(frameAt(8))).toEqual({ goesOn: true, cause: "gapByLeft" });
    expect(at(frameAt(9))).toBeUndefined();
    expect(at({ ...frameAt(8), line: "solve" })).toBeUndefined();
  });
});

test("a sentence that M would make false has a form for each side, in both languages", () => {
  const registry = core.registry();
  const { formulas, languages } = typesetElement(registry, readCatalogues());
  const { listing } = registry.methods.find(({ name }) => name === "bicgstab");
  const textOf = (sentence) =>
    sentence.map((part) => formulas[part]?.replace(/<[^>]*>/g, "") ?? part).join("");
  for (const { methods } of Object.values(languages)) {
    const line = methods.bicgstab.listing[listing.findIndex(({ id }) => id === "direction")];
    expect(textOf(line.sentence)).not.toContain("M");
    expect(textOf(line.left)).toContain("M−1A");
    expect(textOf(line.right)).toContain("AM−1");
  }
});
