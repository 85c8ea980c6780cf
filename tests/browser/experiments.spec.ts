import { catalogues, expect, openEmbedded, openLesson, test } from "./support.ts";

const cg = { name: "cg" };

test("a bad setting is named in the reader's language, and nothing is lost", async ({ page }) => {
  const lab = await openLesson(page, "es", "idrs", "cycles");
  await lab.press("nextIteration");
  await lab.set("kappa", "1,5");
  await expect(lab.root.getByRole("alert")).toContainText(
    "debe estar entre 0 y 1; no puede valer 1,5",
  );
  await expect(lab.find('input[name="kappa"]')).toHaveValue("1,5");
  await expect(lab.find(".where")).toHaveText("Iteración 1 de 8");

  await lab.set("kappa", "0,5");
  await lab.set("s", "99");
  await expect(lab.root.getByRole("alert")).toHaveCount(0);
  await expect(lab.find(".note")).toContainText("se ha reducido de 99 a 6");
  await expect(lab.find(".title")).toHaveText("IDR(6)");
});

test("a breakdown is explained", async ({ page }) => {
  const lab = await openLesson(page, "es", "conjugate-gradient", "saddle");
  await lab.press("end");
  await expect(lab.find(".outcome")).toContainText(catalogues.es.reasons["not-positive-definite"]);
});

test("choosing another method shows its listing", async ({ page }) => {
  const lab = await openLesson(page, "en", "gmres", "restarts");
  await expect(lab.find('[data-line="restart-move"]')).toHaveCount(0);
  await lab.root.getByRole("button", { name: "GMRES(5)" }).click();
  await expect(lab.find('[data-line="restart-move"]')).toHaveCount(1);
  await lab.press("nextIteration", 6);
  await expect(lab.find('[data-matrix="H"] .entry')).toHaveCount(2);
});

test("b = 0 shows nothing undefined, for any method", async ({ page }) => {
  const lab = await openEmbedded(page, { problem: { name: "spd2x2", rhs: [0, 0] }, method: cg });
  await lab.atPosition(0);
  await lab.press("end");
  for (const [name, text] of Object.entries(catalogues.en.methods)) {
    await lab.pickMethod(name);
    await expect(lab.find(".title")).toContainText(text.name.slice(0, 4));
    await expect(lab.find(".outcome b")).toHaveText("Converged");
    expect(await lab.find(".lab").evaluate((element) => element.innerHTML)).not.toMatch(
      /NaN|undefined|Infinity/,
    );
  }
});

test("what a link says stays text", async ({ page }) => {
  const lab = await openEmbedded(page, { problem: { name: "<img src=x>" }, method: cg });
  await expect(lab.root.getByRole("alert")).toContainText("There is no problem “<img src=x>”");
  await expect(lab.find("img")).toHaveCount(0);
});

test("a long solve runs in a worker, shows progress and can be cancelled", async ({ page }) => {
  const lab = await openEmbedded(page, { problem: { name: "poisson1d", size: 10 }, method: cg });
  await lab.set("size", "500000");
  await expect(lab.find(".status")).toContainText(/Computing CG: iteration \d/);
  expect(page.workers()).toHaveLength(1);
  await lab.press("nextLine");
  await lab.atLine("residual");

  await lab.press("cancel");
  await expect(lab.root.getByRole("alert")).toContainText("The computation was cancelled.");
  await lab.set("size", "20");
  await expect(lab.find(".facts")).toContainText("N = 20");
});

test("a page can set the experiment and use the API", async ({ page }) => {
  const lab = await openEmbedded(page, { problem: { name: "spd2x2" }, method: cg });
  await lab.press("nextLine");
  await lab.root.evaluate((element) => {
    element.experiment = { problem: { name: "stokes" }, method: { name: "gmres" } };
  });
  await expect(lab.find(".facts")).toHaveText("Stokes flow · N = 243");
  await lab.atPosition(0);
  await lab.press("fields");
  await expect(lab.find(".field canvas")).toHaveCount(6);

  const iterations = await page.evaluate(async () => {
    const run = await KrylovLab.solve({ problem: { name: "cdr3d" }, method: { name: "gmres" } });
    return run.iterations;
  });
  expect(iterations).toBe(123);
});
