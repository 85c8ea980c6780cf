import { expect, test } from "vitest";
import { indexSlot } from "../../web/i18n/catalogue.ts";
import { typesetElement } from "../../web/site/assets/typeset.ts";
import { catalogueFaults, readCatalogues } from "../../web/site/project/catalogues.ts";
import { loadCompiledCore } from "../../web/site/project/compiled-core.ts";

const core = await loadCompiledCore();

test("every subscript of an identity survives typesetting, on screen and in MathML", () => {
  const registry = core.registry();
  const { formulas, languages } = typesetElement(registry, readCatalogues());
  let subscripts = 0;
  for (const { name, identities } of registry.methods) {
    for (const [i, identity] of identities.entries()) {
      for (const side of ["left", "right"]) {
        const markup = formulas[languages.en.methods[name].identities[i][side]];
        for (const [place, macro] of [/\\I\b/, /\\J\b/, /\\K\b/].entries()) {
          const count = identity[side].split(macro).length - 1;
          expect(markup.split(indexSlot(place)).length - 1, identity[side]).toBe(2 * count);
          subscripts += count;
        }
      }
    }
  }
  expect(subscripts).toBeGreaterThan(50);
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
