import { catalogues, expect, openEmbedded, test } from "./support.ts";
import { openWorkbench } from "./workbench.ts";

const negative = { matrix: "A=[-2 1;1 -2]; b=[1;0]" };
const remedy = (root, kind) => root.locator(`[data-remedy="${kind}"]`);

test("a lab says that it chose to stop, and a button negates the system", async ({ page }) => {
  const lab = await openEmbedded(page, { problem: negative, method: { name: "cg" } }, "es");
  await lab.atPosition(0);
  await expect(lab.find(".remedies")).toHaveCount(0);
  await lab.press("end");
  await expect(lab.find(".outcome b")).toHaveText(catalogues.es.statuses.stopped);
  await remedy(lab.root, "negate").click();
  await expect(lab.find(".outcome")).toHaveAttribute("data-status", "converged");
  await expect(lab.find(".facts")).toContainText(catalogues.es.lab.negate);
  await expect(lab.find(".remedies")).toHaveCount(0);
});

test("a refused preconditioner has its remedy too", async ({ page }) => {
  const experiment = { problem: negative, method: { name: "cg" }, preconditioner: { name: "ic0" } };
  const lab = await openEmbedded(page, experiment);
  await expect(lab.find(".status")).toContainText("A is negative definite");
  await remedy(lab.root, "negate").click();
  await lab.press("end");
  await expect(lab.find(".outcome")).toHaveAttribute("data-status", "converged");
});

test("the workbench starts again from x, keeps that start, and goes back", async ({ page }) => {
  const bench = await openWorkbench(page, {
    problem: { name: "convection2d", size: 40, peclet: [0.9, 0.9] },
    methods: [{ name: "gmres", preconditioner: { name: "ilu0" } }, { name: "bicgstab" }],
  });
  const { converged, stagnated } = catalogues.en.statuses;
  await expect(page.locator(".remarks")).toContainText("peaked at");
  await remedy(page, "restart").click();
  await expect(bench.row("BiCGSTAB")).toContainText(converged);
  await expect(page.locator(".file")).toContainText("x0.mtx");
  await expect(bench.rows.first()).toContainText("ILU");

  await page.goBack();
  await expect(bench.row("BiCGSTAB")).toContainText(stagnated);
  await page.goForward();
  await expect(bench.row("BiCGSTAB")).toContainText(converged);
});

test("the workbench scales the rows, and shows that it has", async ({ page }) => {
  const matrix = "A=[1e12 -1 0 0;-1 2 -1 0;0 -1 2 -1;0 0 -1 2]; b=[0;1;1;1]";
  const bench = await openWorkbench(page, { problem: { matrix }, method: { name: "gmres" } });
  await remedy(page, "scale-rows").click();
  await expect(bench.rows).toContainText(catalogues.en.statuses.converged);
  await expect(page.locator("input[name=scaleRows]")).toBeChecked();
});

test("a long remedy wraps on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  const problem = { matrix: "A=[1 2 3;4 5 6;7 8 9]; b=[1;0;0]" };
  await openWorkbench(page, { problem, method: { name: "bicgstab" } }, "es");
  const { x, width } = await remedy(page, "least-squares").boundingBox();
  expect(x + width).toBeLessThanOrEqual(320);
});
