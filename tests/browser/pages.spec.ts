import { readdirSync, readFileSync } from "node:fs";
import { inProject } from "../../web/site/paths.ts";
import { catalogues, expect, labIn, onDisk, openLesson, test } from "./support.ts";

for (const language of Object.keys(catalogues)) {
  for (const file of readdirSync(inProject("dist", language))) {
    test(`${language}/${file}: every figure runs, and fits a laptop and a phone`, async ({
      page,
    }) => {
      await page.goto(onDisk(`${language}/${file}`));
      const labs = await page.locator("krylov-lab").all();
      expect(labs.length).toBeGreaterThan(0);
      for (const root of labs) {
        const lab = labIn(root, language);
        await lab.press("end");
        await lab.atLine("verify");
        await root.evaluate((element) => element.scrollIntoView());
        for (const part of [".controls", ".listing", ".picture", ".chart"]) {
          await expect(lab.find(part)).toBeInViewport({ ratio: 0.99 });
        }
        await expect(lab.find("li[aria-current]")).toBeInViewport();
        expect(await lab.find(".lab").innerText()).not.toMatch(/NaN|undefined|\{\w+\}\s/);
      }
      expect(await page.locator("main").innerText()).not.toMatch(/\$|:::/);
      for (const width of [1024, 700, 375]) {
        await page.setViewportSize({ width, height: 700 });
        await expect
          .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
          .toBe(width);
      }
    });
  }
}

test("switching language keeps the place and the state, and so does Back", async ({ page }) => {
  const english = await openLesson(page, "en", "gmres", "restarts");
  await english.root.getByRole("button", { name: "GMRES(15)" }).click();
  await english.set("restart", "7");
  await expect(english.root.getByRole("button", { name: "GMRES(7)" })).toBeVisible();
  await english.press("nextIteration", 3);
  await english.press("iterations");
  await english.root.evaluate((element) => element.scrollIntoView());

  await page.getByRole("link", { name: "Español" }).click();
  const spanish = labIn(page.locator("#restarts"), "es");
  await expect(spanish.find(".where")).toHaveText(/^Iteración 3 de/);
  await expect(spanish.find('[aria-pressed="true"]')).toHaveText([
    "GMRES(7)",
    "Matriz de Hessenberg",
    "Iteraciones",
  ]);
  await expect.poll(async () => Math.abs((await spanish.root.boundingBox()).y)).toBeLessThan(20);

  await page.goBack();
  await expect(english.find(".where")).toHaveText(/^Iteration 3 of/);
});

test("a link of format version 1 opens on its line", async ({ page }) => {
  const fragment = readFileSync(inProject("tests/samples/link-v1.txt"), "utf8").trim();
  await page.goto(onDisk("en/conjugate-gradient.html") + fragment);
  const lab = labIn(page.locator("#by-hand"));
  await lab.atLine("move");
  await expect(lab.value("x")).toHaveText("(2/3, 1/3)");
  await expect(lab.find(".lab")).toHaveAttribute("data-theme", "dark");
});

test("the theme follows the system until the reader chooses one", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const lab = await openLesson(page, "en", "gmres", "four-unknowns");
  await expect(lab.find(".lab")).toHaveCSS("background-color", "rgb(28, 31, 37)");
  await page.getByRole("button", { name: "Dark theme" }).click();
  await expect(lab.find(".lab")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(251, 250, 247)");
});
