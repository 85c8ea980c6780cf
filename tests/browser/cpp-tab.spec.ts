import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";
import { inProject } from "../../web/site/project/paths.ts";
import { test } from "./hosting.ts";
import { catalogues, expect, labIn, openEmbedded, openLesson } from "./support.ts";

const cg = { problem: { name: "spd2x2" }, method: { name: "cg" } };
const shownFile = (lab) => lab.find(".source-files [aria-pressed=true]");
const lit = (lab) => lab.find(".source [aria-current]");
const scriptRequests = (page) => {
  const asked = [];
  page.on(
    "request",
    (request) => request.url().endsWith("cpp-sources.js") && asked.push(request.url()),
  );
  return asked;
};

test("every method shows its file as it is in the repository, and lights each line that runs", async ({
  page,
}) => {
  const lab = await openEmbedded(page, cg);
  await lab.showCpp();
  for (const { name, like } of (await loadCompiledCore()).registry().methods) {
    const { steps, texts } = await lab.root.evaluate(async (element, name) => {
      const problem = { name: "poisson1d", size: 6, rhs: [1, 2, 0, 0, 0, 3] };
      element.experiment = { problem, method: { name }, maxIterations: 2 };
      element.state = { listing: "cpp", identities: false };
      const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
      const nextStep = () =>
        new Promise((resolve) =>
          element.addEventListener("krylov-step", ({ detail }) => resolve(detail), { once: true }),
        );
      const [steps, texts] = [[], {}];
      for (;;) {
        const { line, position, lines } = await nextStep();
        const [source] = all(".source");
        const rows = all(".source [aria-current]");
        const [outer, inner] = [source, rows[0] ?? source].map((each) =>
          each.getBoundingClientRect(),
        );
        texts[source.dataset.file] = source.textContent;
        steps.push({
          line,
          code: rows.map((row) => row.textContent).join(""),
          visible: inner.top >= outer.top && inner.bottom <= outer.bottom,
        });
        if (position === lines - 1) return { steps, texts };
        all("button.nextLine")[0].click();
      }
    }, name);

    const [own] = Object.keys(texts);
    expect([name, like].map((each) => `${each.replaceAll("-", "_")}.hpp`)).toContain(basename(own));
    for (const [file, text] of Object.entries(texts))
      expect(text, file).toBe(readFileSync(inProject(file), "utf8"));
    expect(steps.length, name).toBeGreaterThan(4);
    // The first step shows the method's own file, where "given" has no statement.
    const wrong = steps
      .slice(1)
      .filter(
        ({ line, code, visible }) => !visible || !new RegExp(`\\.line\\([^;]*"${line}"`).test(code),
      );
    expect(wrong, name).toEqual([]);
  }
});

test("the lit statement follows the steps both ways, into the shared loop and back", async ({
  page,
}) => {
  const lab = await openEmbedded(page, cg);
  await lab.showCpp();
  await expect(shownFile(lab)).toHaveText("cg.hpp");
  await expect(lit(lab)).toHaveCount(0);

  // After a click on the tab, the arrow keys step.
  for (let i = 0; i < 3; i++) await page.keyboard.press("ArrowRight");
  await expect(shownFile(lab)).toHaveText("run.cpp");
  await expect(lit(lab).last()).toContainText('.line("test")');
  await lab.root.getByRole("button", { name: "cg.hpp" }).click();
  await expect(lab.find(".source")).toContainText('.line("alpha")');
  await expect(lab.find(".source-place")).toContainText("Current statement: run.cpp");

  await lab.press("nextLine", 2);
  await expect(lit(lab).last()).toContainText('.line("alpha")');
  const file = readFileSync(inProject(await lab.find(".source").getAttribute("data-file")), "utf8");
  const number = file.split("\n").findIndex((line) => line.includes('.line("alpha")')) + 1;
  await expect(lit(lab).last()).toHaveAttribute("data-number", String(number));
  await expect(lab.find("[aria-live]")).toContainText(
    new RegExp(`cg.hpp, lines \\d+–${number}.*alpha =`),
  );
  await lab.press("previousLine");
  await expect(lit(lab).last()).toContainText('.line("product")');
  await lab.press("previousLine");
  await expect(shownFile(lab)).toHaveText("run.cpp");
});

test("the tabs work by the keyboard, without stepping", async ({ page }) => {
  const lab = await openEmbedded(page, cg, "es");
  const tab = (name) => lab.root.getByRole("tab", { name });
  await tab("Algoritmo").press("ArrowRight");
  await expect(tab("C++")).toBeFocused();
  await expect(tab("C++")).toHaveAttribute("aria-selected", "true");
  await expect(lab.root.getByRole("tabpanel", { name: "C++" })).toContainText("namespace krylov");
  await page.keyboard.press("ArrowRight");
  await expect(tab("Algoritmo")).toBeFocused();
  await lab.atLine("given");
});

test("a lesson fetches the text on first use, once, and keeps the tab in its link", async ({
  page,
}) => {
  const asked = scriptRequests(page);
  const lab = await openLesson(page, "en", "conjugate-gradient", "by-hand");
  await lab.press("nextLine");
  await lab.atLine("residual");
  expect(asked).toEqual([]);
  await lab.showCpp();
  const other = labIn(page.locator("#plate"));
  await other.root.scrollIntoViewIfNeeded();
  await other.press("expand");
  await other.showCpp();
  expect(asked).toHaveLength(1);

  await page.getByRole("link", { name: "Español" }).click();
  await expect(lit(lab).last()).toContainText('.line("residual")');
});

test("a failure to load is explained, and can be tried again", async ({ page, host }) => {
  await page.route("**/cpp-sources.js", (route) => route.abort(), { times: 1 });
  await page.goto(`${await host()}/lab/embed.html#lang=es`);
  const lab = labIn(page.locator("krylov-lab"), "es");
  await lab.root.getByRole("tab", { name: "C++" }).click();
  await expect(lab.root.getByRole("alert")).toHaveText(
    catalogues.es.lab.cppFailed.replace("{file}", "cpp-sources.js"),
  );
  await lab.press("cppRetry");
  await expect(shownFile(lab)).toHaveText("cg.hpp");
  await page.keyboard.press("ArrowRight");
  await lab.atPosition(1);
});

test("the text comes from the lab's own site, to a script tag and to a sandboxed frame", async ({
  page,
  host,
}) => {
  const asked = scriptRequests(page);
  const site = `${await host({}, { "Content-Security-Policy": "connect-src 'none'" })}/lab`;
  const course = `<script defer src="${site}/krylov-lab.js"></script><krylov-lab></krylov-lab>
    <iframe sandbox="allow-scripts" src="${site}/embed.html" width="1200" height="700"></iframe>`;
  await page.goto(`${await host({ "course.html": course })}/course.html`);
  for (const root of [page, page.frameLocator("iframe")])
    await labIn(root.locator("krylov-lab")).showCpp();
  expect(asked).toEqual([`${site}/cpp-sources.js`, `${site}/cpp-sources.js`]);
});

test("a phone scrolls nothing sideways, and paper gets the whole file", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const lab = await openEmbedded(page, { ...cg, method: { name: "gmres" } }, "es");
  await lab.showCpp();
  const hidden = (locator) =>
    locator.evaluate((each) => [
      each.scrollWidth > each.clientWidth,
      each.scrollHeight > each.clientHeight,
    ]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(await hidden(lab.find(".source"))).toEqual([false, true]);
  await page.emulateMedia({ media: "print" });
  expect(await hidden(lab.find(".source"))).toEqual([false, false]);
});
