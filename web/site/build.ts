/** Writes dist/ from the compiled core, web/ and lessons/. */

import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cppScript } from "../model/cpp-sources.ts";
import { bundleScripts, minifiedCss } from "./assets/bundle.ts";
import { generatedModules } from "./assets/generated-modules.ts";
import { noticesFor } from "./assets/notices.ts";
import { mathStyles } from "./assets/typeset.ts";
import { readCourse } from "./course/lessons.ts";
import { sitePages } from "./course/pages.ts";
import { siteFiles, writeFiles } from "./course/site-files.ts";
import { cppScriptText, cppSources } from "./cpp/script.ts";
import { LessonRunner } from "./lesson-data/lesson-runner.ts";
import { catalogueFaults, readCatalogues } from "./project/catalogues.ts";
import { loadCompiledCore } from "./project/compiled-core.ts";
import { dist, inProject } from "./project/paths.ts";

async function buildSite(): Promise<void> {
  const core = await loadCompiledCore();
  const registry = core.registry();
  const catalogues = readCatalogues();
  const faults = catalogueFaults(catalogues, registry);
  if (faults.length > 0) throw new Error(faults.join("\n"));
  const cpp = cppSources(registry);
  const course = await readCourse(inProject("lessons"), new LessonRunner(core, catalogues));

  rmSync(dist, { recursive: true, force: true });
  const sheets = ["tokens", "site", "exercises", "embedding", "print"].map((name) =>
    minifiedCss(inProject(`web/styles/${name}.css`)),
  );
  const pages = [...sitePages(course, catalogues).values()].join("");
  const inputs = await bundleScripts(await generatedModules(registry, catalogues, pages));
  const written = {
    "site.css": mathStyles() + sheets.join(""),
    "NOTICES.txt": noticesFor([...inputs, "node_modules/@fontsource-variable/source-serif-4"]),
    [cppScript]: cppScriptText(cpp),
    "krylov-lab.d.mts": 'export * from "./types/api.js";\n',
  };
  writeFiles(dist, new Map(Object.entries(written)));
  writeFiles(
    dist,
    siteFiles(course, catalogues, (name) => readFileSync(join(dist, name), "utf8")),
  );

  execFileSync(inProject("node_modules/.bin/tsc"), ["-p", inProject("web/tsconfig.api.json")], {
    stdio: "inherit",
  });
}

await buildSite().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
