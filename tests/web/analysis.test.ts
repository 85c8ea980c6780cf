import { expect, test } from "vitest";
import { analyse } from "./support.ts";

// Here and not in the core's tests, whose unoptimised builds are slow on a dense matrix of order 900.
test("rounding does not split the multiple eigenvalues of a large matrix", async () => {
  const experiment = { problem: { name: "poisson2d", size: 30 }, method: { name: "cg" } };
  const checks = await analyse(experiment, "identities", { iteration: 1 });
  expect(checks.find(({ id }) => id === "distinct-eigenvalues")).toMatchObject({
    right: 451,
    holds: false,
    verdict: "undecided",
    remark: "unsolved",
  });
});
