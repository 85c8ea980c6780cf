import { readFileSync } from "node:fs";
import { inProject } from "../../web/site/project/paths.ts";
import { catalogues, expect, labIn, onDisk, openLesson, test } from "./support.ts";

test("a loop that goes on past its estimate shows the true residual, and says why", async ({
  page,
}) => {
  const lab = await openLesson(page, "es", "preconditioning", "sides");
  const goTo = (iteration) =>
    lab.root.evaluate((element, iteration) => {
      element.state = { iteration };
      return element.settled();
    }, iteration);
  await goTo(25);
  await expect(lab.value("true")).toHaveCount(0);
  await expect(lab.find(".explanation")).not.toContainText(catalogues.es.math.goesOn);
  await goTo(26);
  await lab.atLine("test");
  await expect(lab.value("true")).toBeVisible();
  await expect(lab.find(".explanation")).toContainText(catalogues.es.math.goesOn);
});

test("a link of the first release opens at its line, and a new one keeps its own", async ({
  page,
}) => {
  const link = readFileSync(inProject("tests/samples/link-v2-edition-1.txt"), "utf8").trim();
  await page.goto(onDisk("en/preconditioning.html") + link);
  const lab = labIn(page.locator("#sides"));
  await lab.atLine("omega");
  await lab.press("previousLine", 2);
  await lab.atLine("second-precondition");
  await expect.poll(() => decodeURIComponent(page.url())).toContain('"position":36,"edition":2');
  await page.reload();
  await lab.atLine("second-precondition");
  await lab.showCpp();
  await expect(lab.find(".source [aria-current]").first()).toContainText("M^-1 s");
});
