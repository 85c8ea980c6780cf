import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readCourse, readLesson } from "../../web/site/course/lessons.ts";
import { evaluate } from "../../web/site/lesson-data/formula.ts";
import { LessonRunner } from "../../web/site/lesson-data/lesson-runner.ts";
import { readCatalogues } from "../../web/site/project/catalogues.ts";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";
import { inProject } from "../../web/site/project/paths.ts";

const runner = new LessonRunner(await loadCompiledCore(), readCatalogues());
const same = (text) => text;

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "lesson-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function copySample(version, folder, files, edit) {
  cpSync(inProject(`tests/samples/lesson-v${version}`), folder, { recursive: true });
  for (const file of files.split(" ")) {
    writeFileSync(join(folder, file), edit(readFileSync(join(folder, file), "utf8")));
  }
  return folder;
}

const lessonWith = (version, files, edit) =>
  readLesson(copySample(version, scratch(), files, edit), runner);

test("a lesson of format version 1 builds, and newer syntax in it is plain text", async () => {
  const { es } = (await lessonWith(1, "es.md", (text) => text.replace("muestra", "muestra {{cg}}")))
    .texts;
  expect(es.title).toBe("Una muestra {{cg}}");
  for (const part of [
    '<krylov-lab id="first"',
    "&quot;position&quot;:3",
    "Figura 1.",
    "<math",
    "<details",
    '<aside role="note">',
    "{{cg}}",
  ]) {
    expect(es.html).toContain(part);
  }
});

test("a lesson of format version 2 quotes the core, in each language's own notation", async () => {
  const { texts, exercises } = await lessonWith(2, "en.md", same);
  expect(texts.en.summary).toContain('CG takes 36 products in <a href="#plate">Figure&nbsp;1</a>');
  expect(texts.en.summary).toContain("q = {11.4}");
  expect(texts.es.summary).toContain("q = {11{,}4}");
  expect(texts.es.html).toContain("<li data-right");
  expect(exercises.get("budget").spec.solutions).toEqual([{ "method.restart": 16 }]);
});

test.each([
  ["with a mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["as UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["as Windows-1252", (text) => Buffer.from(text, "latin1")],
])("a lesson saved %s reads as the clean one", async (_, save) => {
  const html = async (edit) =>
    (await lessonWith(2, "es.md experiments.json", edit)).texts.es.html.replace(
      /data-key="[^/]*/g,
      "",
    );
  expect(await html(save)).toBe(await html(same));
});

test("markup in a lesson stays text", async () => {
  const { en } = (await lessonWith(2, "en.md", (text) => text.replace("heated", "<img src=x>")))
    .texts;
  expect(en.html).toContain("&lt;img");
});

const data = "experiments.json";
const both = "en.md es.md";
test.each([
  ["en.md", "m + 2", "\\frac{", /en\.md: KaTeX parse error/],
  [
    "es.md",
    "::: figure cycles",
    "## Otra\n\n::: figure cycles",
    /es\.md: block 4, at line 9, is not of the same kind/,
  ],
  ["es.md", "{{cg}}", "36", /es\.md: block 2.*facts/],
  ["es.md", "> Aproximadamente el doble.", "", /es\.md: block 7/],
  ["es.md", /\[ \](.*)\[x\]/s, "[x]$1[ ]", /es\.md: block 6/],
  ["es.md", /::: exercise budget.*/s, "", /exercise "budget": it must be placed/],
  ["en.md", "figure plate", "figure second", /no figure "second"/],
  ["en.md", "(#plate)", "(#dish)", /no figure or exercise is placed as "#dish"/],
  [both, "{{cg}}", "{{gc}}", /no fact "gc"/],
  [both, "[x]", "[ ]", /exactly one marked/],
  ["en.md", "  > That only makes the products cheap.\n", "", /choice 1 needs one quoted paragraph/],
  [data, '"name": "cg"', '"name": "gc"', /figure "plate": There is no method “gc”/],
  [
    data,
    "cg < restarted",
    "cg > restarted",
    /"CG needs fewer products than GMRES\(5\)" is false.*cg = 36, restarted = 409/,
  ],
  [data, "cg < restarted", "1 < 2", /compares no facts/],
  [
    data,
    '"measure": "products"',
    '"measure": "produkts"',
    /fact "cg": "produkts" leads to no number/,
  ],
  [data, '"method": 1', '"method": 2', /"method" counts from 0/],
  [data, '"panels"', '"pannels"', /figures\.plate: .*pannels/],
  [data, "[10, 20]", "[10, 30]", /does not start on one of the values/],
  [data, "[10, 20]", "[-1, 20]", /figure "plate": .*size/],
  [data, '"results"', '"spaces"', /cg has no panel "spaces"/],
  [data, '"results"', '"products"', /only for a sweep/],
  [data, '"line": "alpha"', '"line": "omega"', /exercise "step": The method has no line “omega”/],
  [data, '"definite" }', '"diagonal", "largest": 2 }', /exercise "step": None of/],
  [data, '"products": 100', '"products": 10', /no position of the controls reaches the goal/],
  [data, '"products": 100', '"products": 1000', /reached before anything is changed/],
  [data, '"version": 2', '"version": 3', /"version" must be 1 or 2/],
])("a fault in %s fails the build: %s", async (files, from, to, message) => {
  await expect(lessonWith(2, files, (text) => text.replace(from, to))).rejects.toThrow(message);
});

test("a prediction's marked choice must be the one that the run bears out", async () => {
  const predicting = (outcomes) =>
    lessonWith(2, data, (text) =>
      text.replace(
        '"kind": "choice"',
        `"kind": "predict", "figure": "plate", "measure": "status", "outcomes": ${JSON.stringify(outcomes)}`,
      ),
    );
  await expect(predicting(["limit", "converged"])).resolves.toBeDefined();
  await expect(predicting(["converged", "limit"])).rejects.toThrow("bears out choice 1");
});

test("a link to a lesson that is not in the course fails the build", async () => {
  const folder = scratch();
  mkdirSync(join(folder, "home"));
  copySample(1, join(folder, "home"), both, same);
  copySample(2, join(folder, "01-sample"), both, (text) => `${text}\n[x](gone.html)\n`);
  await expect(readCourse(folder, runner)).rejects.toThrow('"sample" links to gone.html');
});

test("claims have the usual precedence, and refuse what would mislead", () => {
  const value = (formula) => evaluate(formula, (name) => ({ a: 2, b: 8, end: "limit" })[name]);
  expect(value("-a + b / 4 * sqrt(a * b)")).toBe(6);
  expect(value("a < b && end == 'limit'")).toBe(true);
  expect(value("a < b && end != 'limit'")).toBe(false);
  for (const formula of ["a < b < 3", "end != 2", "end < 2", "a = b", "a / 0 > 1", "exit(a)"]) {
    expect(() => value(formula), formula).toThrow();
  }
});
