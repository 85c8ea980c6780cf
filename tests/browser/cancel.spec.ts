import { expect, labIn, openEmbedded, test } from "./support.ts";

const small = { problem: { name: "poisson1d", size: 10 }, method: { name: "cg" } };
/** Its start alone takes a minute, in one call of the core. */
const endless = {
  problem: { name: "poisson1d", size: 20_000, rhs: { name: "random", columns: 1000 } },
  method: { name: "block-gmres" },
};

test("a set-up that cannot pause is cancelled, and another lab goes on stepping", async ({
  page,
}) => {
  const other = await openEmbedded(page, small);
  await other.press("nextLine");
  await other.atPosition(1);
  const [worker] = page.workers();
  const ended = new Promise((resolve) => worker.on("close", resolve));
  await page.evaluate((experiment) => {
    document.body.append(
      Object.assign(document.createElement("krylov-lab"), { id: "stuck", experiment }),
    );
  }, endless);
  const stuck = labIn(page.locator("#stuck"));
  await stuck.root.scrollIntoViewIfNeeded();
  await stuck.press("cancel");
  await expect(stuck.root.getByRole("alert")).toContainText("The computation was cancelled.");

  const first = labIn(page.locator("#lab"));
  await first.press("nextLine");
  await first.atPosition(2);
  await expect(first.root.getByRole("alert")).toHaveCount(0);
  await ended;
  expect(page.workers()).toHaveLength(1);
});

test("without workers, a sweep of short runs still hears a cancel", async ({ page }) => {
  await page.addInitScript(() => {
    window.Worker = undefined;
  });
  const lab = await openEmbedded(page, small);
  await lab.atPosition(0);
  const code = await page.evaluate((problem) => {
    const sweep = { over: "method.s", values: new Array(64).fill(2), seeds: 101 };
    const signal = AbortSignal.timeout(1);
    return KrylovLab.sweep({ problem, method: { name: "idrs" }, sweep }, { signal }).then(
      () => "finished",
      (error) => error.code,
    );
  }, small.problem);
  expect(code).toBe("cancelled");
});
