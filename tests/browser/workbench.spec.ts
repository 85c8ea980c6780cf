import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inProject } from "../../web/site/project/paths.ts";
import { expect, labIn, onDisk, test } from "./support.ts";
import { openWorkbench } from "./workbench.ts";

const slow = {
  problem: { name: "poisson2d", size: 500 },
  methods: [{ name: "steepest-descent" }, { name: "richardson" }],
};

/** Too irregular for a link, or for the browser's history. */
function largeFile(order) {
  const lines = Array.from({ length: order }, (_, i) => `${i + 1} ${i + 1} ${2 + Math.sin(i)}`);
  return `%%MatrixMarket matrix coordinate real general\n${order} ${order} ${order}\n${lines.join("\n")}`;
}

test("pasted text is described at once, and a slip is named while the text stays", async ({
  page,
}) => {
  const workbench = await openWorkbench(page, undefined, "es");
  await workbench.paste("2,5;-1\n-1;2,5");
  await expect(workbench.fact("size")).toHaveText("2 × 2, 4 no nulos");
  await expect(workbench.fact("definiteness")).toContainText("definida positiva");
  await expect(page.locator(".advice").first()).toContainText("CG");

  await page.keyboard.insertText("\n3;<b>");
  await expect(page.locator(".system-summary").getByRole("alert")).toContainText(/línea 3\. «<b>»/);
  await expect(page.locator("textarea[name=matrix]")).toHaveValue("2,5;-1\n-1;2,5\n3;<b>");
});

test("advice calls a Hermitian matrix Hermitian, and a real one symmetric", async ({ page }) => {
  for (const [matrix, said] of [
    ["[4 1i;-1i 3]", "The matrix is Hermitian and positive definite"],
    ["[4 1i;-1i -3]", "The matrix is Hermitian, so"],
    ["[4 1;1 3]", "The matrix is symmetric and positive definite"],
  ]) {
    await openWorkbench(page, { problem: { matrix }, method: { name: "minres" } });
    await expect(page.locator(".advice").first()).toContainText(said);
  }
});

test("text with two readings offers both", async ({ page }) => {
  const workbench = await openWorkbench(page);
  await workbench.paste("1,1,4\n2,2,5\n3,3,6\n1,2,7");
  const choices = page.getByRole("button", { name: /^Read it/ });
  await expect(choices).toHaveCount(2);
  await choices.last().click();
  await expect(workbench.fact("size")).toHaveText("4 × 3, 12 nonzeros");
});

test("the grid is edited cell by cell", async ({ page }) => {
  const workbench = await openWorkbench(page);
  await workbench.button("grid").click();
  await expect(workbench.fact("symmetry")).toHaveText("symmetric");
  await page.locator(".grid input").nth(2).fill("1/3");
  await expect(workbench.fact("symmetry")).toHaveText("not symmetric");
});

test("dropped files become the matrix and its right-hand side", async ({ page }) => {
  const workbench = await openWorkbench(page);
  const matrix = gzipSync(readFileSync(inProject("tests/fuzz/seeds/archive.tar")));
  await workbench.drop({ "mine_b.csv": "2\n3\n6", "<img src=x>.tar.gz": matrix });
  await expect(workbench.fact("size")).toHaveText("3 × 3, 6 nonzeros");
  await expect(workbench.fact("rhs")).toContainText("3 × 1, norm 7");
  await expect(page.locator(".file b").first()).toHaveText("<img src=x>.tar.gz");
});

test("eight runs are compared in several workers, and a failure says what to try", async ({
  page,
}) => {
  const methods = [
    { name: "gmres" },
    { name: "bicgstab" },
    { name: "bicg" },
    { name: "cg" },
    ...[2, 4, 8].map((s) => ({ name: "idrs", s })),
  ];
  const workbench = await openWorkbench(page, {
    problem: { name: "cdr3d" },
    methods,
    maxProducts: 600,
  });
  await workbench.finished(7);
  await page.getByRole("button", { name: "+ Add a run" }).click();
  await page.locator(".method-list select[name=preconditioner]").last().selectOption("ilu0");
  await expect(workbench.rows.filter({ hasText: "ILU(0)" })).toContainText("Not run");
  await workbench.button("compare").click();
  await workbench.finished(8);
  await expect(page.getByRole("button", { name: "+ Add a run" })).toHaveCount(0);
  await expect(workbench.row("GMRES").locator("td")).toHaveText([
    "Converged",
    "123",
    "123",
    /×10⁻⁹/,
    /ms/,
    /kB/,
    "Step through",
  ]);
  await expect(page.locator(".remarks")).toContainText(/BiCGSTAB\..*Another iteration could/);
  await expect(page.locator(".remarks > div", { hasText: "BiCGSTAB." })).toContainText("Use GMRES");
  expect(page.workers().length).toBeGreaterThanOrEqual(3);

  const range = page.locator("[data-range]");
  const box = await page.locator(".outcomes canvas").evaluate((canvas) => {
    canvas.scrollIntoView({ block: "center" });
    return canvas.getBoundingClientRect().toJSON();
  });
  await page.mouse.move(box.x + 0.3 * box.width, box.y + 100);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.6 * box.width, box.y + 120, { steps: 3 });
  await page.mouse.up();
  await expect(range).toHaveAttribute("data-range", /^1\d\d 3\d\d$/);
  await workbench.button("zoomReset").click();
  await expect(range).toHaveAttribute("data-range", "0 600");
});

test("a long comparison shows its progress and can be cancelled", async ({ page }) => {
  const workbench = await openWorkbench(page, slow);
  await expect(workbench.row("Steepest descent")).toContainText(/Iteration [\d,]+, residual/);
  await workbench.button("cancel").click();
  await expect(workbench.rows).toHaveText([/Cancelled/, /Cancelled/]);
  await page.locator("input[name=maxIterations]").fill("3");
  await workbench.button("compare").click();
  await workbench.finished(2);
});

test("a worker that dies is replaced, and the page says so", async ({ page }) => {
  const workbench = await openWorkbench(page, { ...slow, methods: [{ name: "steepest-descent" }] });
  await expect(workbench.rows).toContainText("residual");
  for (const worker of page.workers()) worker.evaluate(() => self.close()).catch(() => {});
  await expect(page.locator(".remarks")).toContainText("It has been replaced");
  await page.locator("input[name=maxIterations]").fill("3");
  await workbench.button("compare").click();
  await workbench.finished(1);
});

test("a student's numbers are checked against a run", async ({ page }) => {
  const workbench = await openWorkbench(page, {
    problem: { name: "poisson1d", size: 8, rhs: [2, 0, 0, 0, 0, 0, 0, 0] },
    method: { name: "cg" },
  });
  await workbench.finished(1);
  const [numbers, finding] = [page.locator("textarea[name=numbers]"), page.locator(".finding")];
  await numbers.fill("[1.0, 0.66667, 0.5, 0.4]");
  await expect(finding).toContainText(
    /agree with the lab’s up to iteration 4.*absolute norms.*first residual is left out/s,
  );
  await numbers.fill("1\n0,5\n0,33333\n0,3");
  await expect(finding).toContainText(
    "They part at iteration 3: you have 0.3, and the lab has 0.25.",
  );
});

test("a link restores the experiment and the very line", async ({ page, context }) => {
  const workbench = await openWorkbench(page);
  await workbench.paste("[2 -1; -1 3]");
  await workbench.button("compare").click();
  await workbench.finished(3);
  await page.getByRole("button", { name: "Step through BiCGSTAB" }).click();
  const lab = labIn(page.locator("krylov-lab"));
  await lab.atPosition(0);
  await lab.press("nextLine", 5);
  await lab.atPosition(5);
  await workbench.button("copyLink").click();

  const other = await context.newPage();
  await other.goto(await page.locator(".link").inputValue());
  await labIn(other.locator("krylov-lab")).atPosition(5);
  await expect(other.locator("krylov-lab .header")).toContainText("BiCGSTAB");
  await other.getByRole("link", { name: "Español" }).click();
  await labIn(other.locator("krylov-lab"), "es").atPosition(5);
  await expect(other.locator("textarea[name=matrix]")).toHaveValue("[2 -1; -1 3]");
});

test("Reload, Back and Forward lose nothing, not even a file too large for a link", async ({
  page,
}) => {
  const workbench = await openWorkbench(page);
  await workbench.paste("[1 2; 3");
  await workbench.drop({ "large.mtx": largeFile(20_000) });
  await expect(page.locator(".too-large")).toBeVisible();
  await expect(page).toHaveURL(/#kept=/);
  await page.reload();
  await expect(workbench.fact("size")).toContainText("20,000 × 20,000");
  await page.goBack();
  await expect(page.locator("textarea[name=matrix]")).toHaveValue("[1 2; 3");
  await page.goForward();
  await expect(workbench.fact("size")).toContainText("20,000 × 20,000");

  const saved = await workbench.save("experiment");
  await workbench.button("builtIn").click();
  await expect(workbench.fact("size")).toContainText("400 × 400");
  await workbench.drop({ "experiment.json": saved });
  await expect(page.locator(".file b")).toHaveText("large.mtx");
  await expect(workbench.fact("size")).toContainText("20,000 × 20,000");
});

test("a damaged link is named, and the page still works", async ({ page }) => {
  await page.goto(`${onDisk("en/workbench.html")}#workbench=1.abc`);
  await expect(page.getByRole("alert")).toContainText("link");
  await expect(page.locator("tr[data-state=done]")).toHaveCount(3);
});
