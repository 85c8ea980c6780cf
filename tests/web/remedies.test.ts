import { expect, test } from "vitest";
import { describe, remedies, solve } from "./support.ts";

const typed = (matrix, name, more = {}) => ({ problem: { matrix }, method: { name }, ...more });
const named = (problem, method, more = {}) => ({ problem, method, ...more });
const ic0 = { preconditioner: { name: "ic0" } };

const scaled = typed("A=[1e12 -1 0 0;-1 2 -1 0;0 -1 2 -1;0 0 -1 2]; b=[0;1;1;1]", "gmres");
const negative = "A=[-2 1;1 -2]; b=[1;0]";
const peaked = named({ name: "convection2d", size: 40, peclet: [0.9, 0.9] }, { name: "bicgstab" });
const rod = { name: "poisson1d", size: 10 };

test.each([
  ["scale-rows", scaled],
  ["scale-rows", typed("A=[1e9 -1 0;-1 2 -1;0 -1 1e9]; b=[0;0;1e9]", "gmres")],
  ["scale-rows-and-method", typed("A=[1e9 -1 0;-1 2 -1;0 -1 1e9]; b=[0;0;1e9]", "cg")],
  ["negate", typed(negative, "cg")],
  ["negate", typed(negative, "cg", ic0)],
  ["restart", peaked],
  ["consistent-rhs", typed("[1 -1;-1 1]", "cg")],
  ["double-precision", named(rod, { name: "gmres" }, { precision: "single" })],
  ["larger-tolerance", named(rod, { name: "gmres" }, { tolerance: 1e-18 })],
  ["more-iterations", named(rod, { name: "cg" }, { maxIterations: 2 })],
  ["other-preconditioner", typed("[3 -2 0 2;-2 3 -2 0;0 -2 3 -2;2 0 -2 3]", "cg", ic0)],
  ["no-preconditioner", typed("A=[1 -1;-1 1]; b=[1;-1]", "cg", ic0)],
  ["no-restarts", named({ name: "cyclic-shift", size: 6 }, { name: "gmres", restart: 3 })],
  ["method", named({ name: "stokes" }, { name: "cg" })],
  ["go-on", named({ name: "stokes" }, { name: "cg" })],
])("%s is offered, and every remedy that is offered does as it says", async (kind, experiment) => {
  const offered = await remedies(experiment);
  expect(offered.map((remedy) => remedy.kind)).toContain(kind);
  for (const { experiment: cured, iterations, message } of offered) {
    expect(await solve(cured)).toMatchObject({ status: "converged", iterations });
    expect(message).not.toMatch(/[{}]|undefined/);
  }
});

test("a remedy that cannot work is not offered", async () => {
  const kinds = async (experiment) => (await remedies(experiment)).map(({ kind }) => kind);
  expect(await kinds(typed(negative, "cg", ic0))).toEqual(["negate"]);
  expect(await kinds(typed("[1 2;3 1]", "gauss-seidel"))).toEqual(["method"]);
  expect(await kinds(typed("A=[1 1;1 1]; b=[1;0]", "cg"))).toEqual(["least-squares"]);
  expect(await kinds(typed("A=[1 1;1 1]; b=[1;0]", "cgnr"))).toEqual([]);
  expect(await kinds(named(rod, { name: "cg" }))).toEqual([]);
});

test("bad input is still refused", async () => {
  await expect(remedies(typed("[1 2", "cg"))).rejects.toMatchObject({ code: "unclosed" });
  await expect(describe({ matrix: "[1]", negate: "yes" })).rejects.toMatchObject({
    code: "not-a-flag",
  });
});

test("negating and scaling keep the solution", async () => {
  const matrix = "A=[4 1;100 300]; b=[1;200]";
  for (const change of [{ negate: true }, { scaleRows: true }]) {
    const { x } = await solve({ problem: { matrix, ...change }, method: { name: "gmres" } });
    expect([...x]).toEqual([expect.closeTo(1 / 11, 12), expect.closeTo(7 / 11, 12)]);
  }
  expect((await describe({ matrix, scaleRows: true })).rhsNorm).toBeCloseTo(
    Math.hypot(1 / 4, 2 / 3),
  );
});

test("the message gives the cause with its figures, in both languages", async () => {
  expect((await solve(scaled)).message).toMatch(/badly scaled, not singular.*Jacobi.*1\.7×10¹²/);
  expect((await solve(scaled, { language: "es" })).message).toMatch(/mal escalada.*1,7×10¹²/);
  expect((await solve(peaked)).message).toMatch(/peaked at \d\.\d×10⁹.*Starting again/);
  await expect(solve(typed(negative, "cg", ic0))).rejects.toMatchObject({
    code: "negative-pivot",
    message: expect.stringMatching(/row 1\. A is negative definite\. Negate A and b/),
  });
});
