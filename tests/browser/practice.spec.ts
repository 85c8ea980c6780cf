import { readFileSync } from "node:fs";
import { inProject } from "../../web/site/project/paths.ts";
import { blanksOf, check } from "./answers.ts";
import { catalogues, expect, onDisk, test } from "./support.ts";

const lesson = onDisk("en/conjugate-gradient.html");
const counter = (page) => page.locator(".progress [data-counts]");

async function solveChoice(page) {
  await page.locator("#what-holds").getByRole("radio").first().check();
  await check(page.locator("#what-holds"), "right");
}

test("feedback names the first wrong quantity, then hints, then works the step", async ({
  page,
}) => {
  await page.goto(lesson);
  const exercise = page.locator("#first-step");
  const feedback = exercise.locator(".feedback");
  const blanks = await blanksOf(exercise);
  const alpha = blanks[2];
  await blanks[0].input.fill("<b>");
  await check(exercise, "open");
  await expect(feedback).toContainText("“<b>” is not a number");

  // What follows a mistake may be wrong too, or not yet filled in.
  for (const { input, value } of blanks.slice(0, 2)) await input.fill(String(value));
  await alpha.input.fill(String(-alpha.value));
  await blanks[3].input.fill("99");
  await blanks[3].input.press("Enter");
  await expect(feedback).toContainText(
    /first quantity that is wrong: α.*line 6.*Look at its sign/s,
  );
  await expect(exercise.locator("[aria-invalid=true]")).toHaveCount(1);
  await expect(exercise.locator(".hint, .worked")).toHaveCount(0);

  await exercise.getByRole("button", { name: "Give me a hint" }).click();
  await expect(exercise.locator(".hint")).toContainText("Line 6");
  await expect(exercise.locator(".worked")).toHaveCount(0);
  await exercise.getByRole("button", { name: "Show the worked step" }).click();
  const shown = await exercise.locator(".worked .equation").allInnerTexts();
  const [top, bottom, result] = shown.map((text) =>
    text
      .split("=")
      .at(-1)
      .trim()
      .split("/")
      .reduce((a, b) => a / b),
  );
  expect([top / bottom, Number(result)]).toEqual([alpha.value, alpha.value]);
});

test("a seed gives the same numbers in both languages and in the answer key", async ({ page }) => {
  const data = () => page.locator("#first-step .data").first();
  await page.goto(lesson);
  const first = await data().innerText();
  await page.locator("#first-step").getByRole("button", { name: "New numbers" }).click();
  await expect(page.locator("#first-step .seed")).toHaveText("Seed 2");
  const second = await data().innerText();
  expect(second).not.toBe(first);

  await page.getByText("For lecturers:").click();
  await page.getByRole("textbox", { name: "Seed" }).fill("two");
  await expect(page.getByRole("alert")).toContainText("whole number");
  await page.getByRole("textbox", { name: "Seed" }).fill("2");
  await page.getByRole("link", { name: "Show the answer key" }).click();
  await page.getByRole("link", { name: "Español" }).click();
  await expect(page.locator(".key-heading")).toContainText("Solucionario · Semilla 2");
  await expect(data()).toHaveText(second, { useInnerText: true });
  await expect(page.locator("#first-step .verdict")).toHaveCount(6);
  await expect(page.locator("#what-holds .accepted")).toHaveCount(1);
  await expect(page.locator("#three-unknowns")).toContainText("La ejecución da 3.");
  await expect(page.locator("figure:visible, input:visible")).toHaveCount(0);
});

test("progress is kept, shown on the home page, saved and loaded", async ({ page }) => {
  await page.goto(lesson);
  await expect(page.locator(".progress")).toContainText("not tamper-proof");
  await solveChoice(page);
  await page.goto(onDisk("es/index.html"));
  await expect(page.locator('.contents [href="conjugate-gradient.html"]')).toContainText(
    "1 de 5 resueltos",
  );

  await page.locator("input[type=file]").setInputFiles(inProject("package.json"));
  await expect(page.locator(".progress")).toContainText(catalogues.es.progress["not-progress"]);
  await page.locator("input[type=file]").setInputFiles(inProject("tests/samples/progress-v1.json"));
  await expect(page.locator('.contents [href="conjugate-gradient.html"]')).toContainText(
    "2 de 5 resueltos",
  );

  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Guardar en un archivo" }).click();
  const { exercises } = JSON.parse(readFileSync(await (await saving).path(), "utf8"));
  expect(Object.values(exercises).map(({ solved }) => solved)).toEqual([true, true, true, true]);
});

test("without storage the exercises work, and the page says that nothing is kept", async ({
  page,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await page.goto(lesson);
  await solveChoice(page);
  await expect(counter(page)).toHaveText("Exercises solved: 1 of 5.");
  await expect(page.locator(".progress")).toContainText(catalogues.en.progress.notKept);
});

test("the handout has every figure and proof, in dark ink, and no answers or buttons", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.addInitScript(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
  });
  await page.goto(lesson);
  await solveChoice(page);
  await page.getByRole("button", { name: "Print the handout" }).click();
  await expect(page.locator("body")).toHaveAttribute("data-printed");
  expect(
    await page
      .locator(".lab:not([data-position]), .lab[data-theme=dark], .proof:not([open])")
      .count(),
  ).toBe(0);

  await page.emulateMedia({ media: "print" });
  await expect(page.locator("body")).toHaveCSS("color", "rgb(31, 35, 40)");
  await expect(
    page.locator(
      ".feedback:visible, .masthead:visible, .progress:visible, .check:visible, .controls:visible",
    ),
  ).toHaveCount(0);
  await expect(page.locator("#first-step .blanks")).toBeVisible();

  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.locator("#versus .lab")).toHaveAttribute("data-theme", "dark");
  await expect(page.locator(".proof[open]")).toHaveCount(0);
});
