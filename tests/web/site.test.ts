import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { indexSlot } from "../../web/i18n/catalogue.ts";
import { catalogueFaults, readCatalogues } from "../../web/site/catalogues.ts";
import { loadCompiledCore } from "../../web/site/compiled-core.ts";
import { readLesson } from "../../web/site/lessons.ts";
import { inProject } from "../../web/site/paths.ts";
import { typesetElement } from "../../web/site/typeset.ts";

const core = await loadCompiledCore();

function lessonWith(file, edit) {
  const folder = mkdtempSync(join(tmpdir(), "lesson-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(inProject("tests/samples/lesson-v1"), folder, { recursive: true });
  writeFileSync(join(folder, file), edit(readFileSync(join(folder, file), "utf8")));
  return readLesson(folder, "sample", core, readCatalogues());
}

test("a lesson of format version 1 builds, however it was saved", () => {
  const { es } = lessonWith("es.md", (text) => text).texts;
  expect(es.title).toBe("Una muestra");
  for (const part of [
    '<krylov-lab id="first"',
    "&quot;position&quot;:3",
    "Figura 1.",
    "<math",
    "<details>",
    "<aside>",
  ]) {
    expect(es.html).toContain(part);
  }
  expect(lessonWith("es.md", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`).texts.es).toEqual(
    es,
  );
});

test("markup in a lesson stays text", () => {
  expect(
    lessonWith("en.md", (text) => text.replace("Folded", "<img src=x>")).texts.en.html,
  ).toContain("&lt;img");
});

test.each([
  ["en.md", "Ax = b", "\\frac{", /en\.md: KaTeX parse error/],
  ["es.md", "::: key", "Otro párrafo.\n\n::: key", /es\.md: block 5/],
  ["en.md", "figure first", "figure second", /no figure "second"/],
  ["experiments.json", '"cg"', '"gc"', /figure "first": There is no method “gc”/],
])("a fault in %s fails the build: %s", (file, from, to, message) => {
  expect(() => lessonWith(file, (text) => text.replace(from, to))).toThrow(message);
});

test("every subscript of an identity survives typesetting, on screen and in MathML", () => {
  const registry = core.registry();
  const { formulas, languages } = typesetElement(registry, readCatalogues());
  for (const { name, identities } of registry.methods) {
    for (const [i, { left }] of identities.entries()) {
      const markup = formulas[languages.en.methods[name].identities[i].left];
      expect(markup.split(indexSlot(0)).length - 1).toBe(2 * (left.split("\\I").length - 1));
    }
  }
});

test("a gap in a catalogue fails the build", () => {
  const catalogues = readCatalogues();
  const registry = core.registry();
  expect(catalogueFaults(catalogues, registry)).toEqual([]);

  registry.errors.push("brand-new");
  catalogues.es.errors["zero-pivot"] = "Pivote nulo.";
  expect(catalogueFaults(catalogues, registry)).toEqual([
    "en.json lacks errors.brand-new",
    "es.json: other placeholders in errors.zero-pivot",
    "es.json lacks errors.brand-new",
  ]);
  delete catalogues.es.methods.cg.lines.alpha;
  expect(() => typesetElement(registry, catalogues)).toThrow('does not explain line "alpha" of cg');
});
